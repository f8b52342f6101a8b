package org.voxtouch.vision.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.person.Proposal;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.handoff.Background;
import org.voxtouch.vision.pipeline.layout.Mounting;
import org.voxtouch.vision.pipeline.people.body.BodyTracker;
import org.voxtouch.vision.pipeline.people.body.Upright;
import org.voxtouch.vision.pipeline.people.segment.PoseMask;
import org.voxtouch.vision.pipeline.sensor.View;

/**
 * Runs a person model beside the frames, on a thread of its own. A live frame never waits for it. Any other takes a look up
 * a fixed time after its picture, and waits if it must, so that the result does not depend on timing.
 */
final class ModelRunner implements AutoCloseable {
    /**
     * From a picture to the frame that takes its look up: two frames at 20 or 30 a second, which is time enough for it. It is
     * also the time from picture to picture while the number of people changes, or there are none.
     */
    private static final double LAG_SECONDS = 0.06;

    /** From picture to picture while the model keeps seeing the same people. The tracker carries them on meanwhile. */
    private static final double CALM_SECONDS = 0.16;

    /** The same while they also keep still. */
    private static final double RESTING_SECONDS = 0.48;

    /** The least time from picture to picture on a machine that is short of time. */
    private static final double SPARING_SECONDS = 0.22;

    /** What a look is for. */
    enum Aim {
        /** Everyone, in a frame that follows no other. The result is the caller's to keep. */
        AFRESH,
        EVERYONE,
        /** Only those who are known, which is quicker. */
        KNOWN
    }

    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(task -> Background.thread("voxtouch-person-model", task));
    private final CompletableFuture<Optional<PersonModel>> model;
    private final Notices notices;
    private @Nullable CompletableFuture<PoseResult> pending;
    private @Nullable RgbImage picture;
    private @Nullable RgbImage turnedPicture;
    private Mounting mounting = Mounting.UPRIGHT;

    /** Two go round: one is being made, and the other is the newest. */
    private final @Nullable PoseMask[] masks = new PoseMask[2];

    private int maskCount;
    private double pictureTime = Double.NaN;
    private int peopleSeen;
    private boolean isCalm;
    private boolean hasFailed;

    /** Starts to open the model, while the caller opens its input. */
    ModelRunner(Supplier<@Nullable PersonModel> opener, Notices notices) {
        this.notices = notices;
        model = CompletableFuture.supplyAsync(() -> Optional.ofNullable(opener.get()), thread);
    }

    /** False once it is known that there is no model that works. */
    boolean isPresent() {
        return !hasFailed
                && !(model.isDone()
                        && !model.isCompletedExceptionally()
                        && model.join().isEmpty());
    }

    /** Has the pictures of later looks turned upright. */
    void setMounting(Mounting next) {
        mounting = next;
    }

    /** Waits until it is known whether there is a model. */
    void awaitOpening() {
        model.exceptionally(toldByTheFirstLook -> Optional.empty()).join();
    }

    /** Looks at a view that follows no other, and waits for that. Null if it has no picture. */
    @Nullable
    PoseResult lookAfresh(View view, boolean wantsMask) {
        collect();
        if (view.picture() != null) {
            start(view, wantsMask, image -> ModelPictures.paint(view, null, image), List.of(), Aim.AFRESH);
        }
        return collect();
    }

    /**
     * Returns the look at an earlier frame, if one is new.
     *
     * @param mayWait false for a live frame
     */
    @Nullable
    PoseResult take(double time, boolean mayWait) {
        return pending != null && (mayWait ? age(time) >= LAG_SECONDS : pending.isDone()) ? collect() : null;
    }

    boolean isIdle() {
        return pending == null;
    }

    boolean isDue(double time, BodyTracker tracker) {
        double pause =
                !isCalm || !tracker.tracksAnyone() ? LAG_SECONDS : tracker.isAtRest() ? RESTING_SECONDS : CALM_SECONDS;
        return pending == null && !(age(time) < pause);
    }

    /** Whether a machine that is short of time should do without a look for now. Each also has some frames tracked again. */
    boolean hasLookedLately(double time) {
        return age(time) < SPARING_SECONDS;
    }

    /** The time of the frame that is being looked at; infinite if none is. */
    double pendingTime() {
        return pending == null ? Double.POSITIVE_INFINITY : pictureTime;
    }

    private double age(double time) {
        return Math.abs(time - pictureTime);
    }

    /**
     * Starts a look at a view.
     *
     * @param wantsMask whether the look is to be evidence for finding people
     * @param painter fills the model's picture
     */
    void start(View view, boolean wantsMask, Consumer<RgbImage> painter, List<Proposal> proposals, Aim aim) {
        if (!isPresent()) {
            return;
        }
        Intrinsics camera = view.intrinsics();
        int step = ModelPictures.step(camera);
        RgbImage image =
                RgbImage.reuse(picture, Math.max(1, camera.width() / step), Math.max(1, camera.height() / step));
        picture = image;
        painter.accept(image);
        Upright upright = new Upright(mounting, image.width(), image.height());
        RgbImage turned = upright.turn(image, turnedPicture);
        turnedPicture = mounting == Mounting.UPRIGHT ? null : turned;
        double time = view.time();
        pictureTime = time;
        PoseMask mask = wantsMask ? nextMask(view.cells().grid, step, aim).begin(view.cells()) : null;
        pending = model.thenApplyAsync(
                opened -> {
                    List<Sighting> seen =
                            opened.map(present -> see(present, turned, proposals, aim)).orElse(List.of()).stream()
                                    .map(upright::turnBack)
                                    .toList();
                    return new PoseResult(time, mask == null ? seen : mask.finish(seen), mask);
                },
                thread);
    }

    private PoseMask nextMask(Grid grid, int step, Aim aim) {
        if (aim == Aim.AFRESH) {
            return new PoseMask(grid, step);
        }
        PoseMask mask = masks[++maskCount % masks.length];
        if (mask == null || mask.grid() != grid) {
            mask = new PoseMask(grid, step);
            masks[maskCount % masks.length] = mask;
        }
        return mask;
    }

    private static List<Sighting> see(PersonModel model, RgbImage picture, List<Proposal> proposals, Aim aim) {
        if (aim == Aim.AFRESH) {
            model.forget();
        }
        return aim == Aim.KNOWN ? model.follow(picture) : model.look(picture, proposals);
    }

    /** Waits for the look that was started, if there is one. */
    @Nullable
    PoseResult collect() {
        CompletableFuture<PoseResult> started = pending;
        pending = null;
        if (started == null) {
            return null;
        }
        try {
            PoseResult result = started.join();
            isCalm = peopleSeen > 0 && result.sightings().size() == peopleSeen;
            peopleSeen = result.sightings().size();
            return result;
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            hasFailed = true;
            notices.warn(
                    "The person model failed (" + e.getCause() + "), so geometry alone finds people from here on.");
            return null;
        }
    }

    @Override
    public void close() {
        if (!thread.isShutdown()) {
            model.thenAcceptAsync(opened -> opened.ifPresent(PersonModel::close), thread)
                    .exceptionally(failure -> null)
                    .join();
            thread.shutdown();
        }
    }
}
