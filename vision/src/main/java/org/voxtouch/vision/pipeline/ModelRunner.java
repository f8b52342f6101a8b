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
import org.voxtouch.vision.pipeline.people.segment.Grid;
import org.voxtouch.vision.pipeline.people.segment.Look;
import org.voxtouch.vision.pipeline.people.segment.Scene;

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

    /**
     * What the model saw in the frame of a time.
     *
     * @param look the same as evidence for finding people, if it was asked for
     */
    record Result(
            double time, List<Sighting> sightings, @Nullable Look look) {}

    /** What a look is for. */
    enum Aim {
        /** Everyone, in a frame that follows no other. The result is the caller's to keep. */
        AFRESH,
        EVERYONE,
        /** Only those who are known, which is quicker. */
        KNOWN
    }

    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread daemon = new Thread(task, "voxtouch-person-model");
        daemon.setDaemon(true);
        return daemon;
    });
    private final CompletableFuture<Optional<PersonModel>> model;
    private final Notices notices;
    private @Nullable CompletableFuture<Result> pending;
    private @Nullable RgbImage picture;

    /** Two go round: one is being made, and the other is the newest. */
    private final @Nullable Look[] looks = new Look[2];

    private int lookCount;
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

    /** The side of a pixel of the model's pictures, in the frame's pixels. */
    static int pictureStep(Intrinsics camera) {
        return Grid.usualStep(camera);
    }

    /** Waits until it is known whether there is a model. */
    void awaitOpening() {
        model.exceptionally(toldByTheFirstLook -> Optional.empty()).join();
    }

    /** Looks at the frame seen, which follows no other, and waits for that. Null if it has no picture. */
    @Nullable
    Result lookAfresh(Sensor sensor, @Nullable Scene scene) {
        collect();
        if (sensor.hasPicture()) {
            start(sensor, scene, image -> reduce(sensor, image), List.of(), Aim.AFRESH);
        }
        return collect();
    }

    /**
     * Returns the look at an earlier frame, if one is new.
     *
     * @param mayWait false for a live frame
     */
    @Nullable
    Result take(Sensor sensor, boolean mayWait) {
        return pending != null && (mayWait ? age(sensor) >= LAG_SECONDS : pending.isDone()) ? collect() : null;
    }

    boolean isIdle() {
        return pending == null;
    }

    /** @param isAtRest whether everyone is known and keeps still */
    boolean isDue(Sensor sensor, boolean isAtRest) {
        return pending == null && !(age(sensor) < (!isCalm ? LAG_SECONDS : isAtRest ? RESTING_SECONDS : CALM_SECONDS));
    }

    /** The time of the frame that is being looked at; infinite if none is. */
    double pendingTime() {
        return pending == null ? Double.POSITIVE_INFINITY : pictureTime;
    }

    private double age(Sensor sensor) {
        return Math.abs(sensor.time() - pictureTime);
    }

    /**
     * Starts a look at the frame seen.
     *
     * @param scene of that frame, if the look is to be evidence for finding people
     * @param painter fills the model's picture
     */
    void start(Sensor sensor, @Nullable Scene scene, Consumer<RgbImage> painter, List<Proposal> proposals, Aim aim) {
        if (!isPresent()) {
            return;
        }
        Intrinsics camera = sensor.intrinsics();
        int step = pictureStep(camera);
        RgbImage image =
                RgbImage.reuse(picture, Math.max(1, camera.width() / step), Math.max(1, camera.height() / step));
        picture = image;
        painter.accept(image);
        double time = sensor.time();
        pictureTime = time;
        Look look = scene == null
                ? null
                : (aim == Aim.AFRESH ? new Look(scene.grid, step) : nextLook(scene, step)).begin(scene);
        pending = model.thenApplyAsync(
                opened -> {
                    List<Sighting> seen = opened.map(present -> see(present, image, proposals, aim))
                            .orElse(List.of());
                    return new Result(time, seen, look == null ? null : look.finish(seen));
                },
                thread);
    }

    private Look nextLook(Scene scene, int step) {
        Look look = looks[++lookCount % 2];
        if (look == null) {
            look = new Look(scene.grid, step);
            looks[lookCount % 2] = look;
        }
        return look;
    }

    private static List<Sighting> see(PersonModel model, RgbImage picture, List<Proposal> proposals, Aim aim) {
        if (aim == Aim.AFRESH) {
            model.forget();
        }
        return aim == Aim.KNOWN ? model.follow(picture) : model.look(picture, proposals);
    }

    /** Fills the model's picture with that of the frame seen. */
    static void reduce(Sensor sensor, RgbImage dest) {
        Intrinsics camera = sensor.intrinsics();
        int step = pictureStep(camera);
        int[] row = new int[dest.width()];
        for (int y = 0; y < dest.height(); y++) {
            sensor.colors(step * y * camera.width(), step, row);
            for (int x = 0; x < row.length; x++) {
                dest.setRgb(y * row.length + x, row[x]);
            }
        }
    }

    /** Waits for the look that was started, if there is one. */
    @Nullable
    Result collect() {
        CompletableFuture<Result> started = pending;
        pending = null;
        if (started == null) {
            return null;
        }
        try {
            Result result = started.join();
            isCalm = peopleSeen > 0 && result.sightings.size() == peopleSeen;
            peopleSeen = result.sightings.size();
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
