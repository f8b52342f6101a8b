package org.voxtouch.vision.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.people.segment.Grid;
import org.voxtouch.vision.pipeline.people.segment.Look;
import org.voxtouch.vision.pipeline.people.segment.Scene;

/**
 * Runs a person model beside the frames, on a thread of its own. A live frame never waits for it. Any other takes a look up
 * a fixed time after its picture, and waits if it must, so that the result does not depend on timing.
 */
final class ModelRunner implements AutoCloseable {
    /** From a picture to the frame that takes its look up: two frames at 20 or 30 a second, which is time enough for it. */
    private static final double LAG_SECONDS = 0.06;

    /** From picture to picture while the model keeps seeing the same people. Depth carries a sighting on meanwhile. */
    private static final double CALM_SECONDS = 0.125;
    /** The same while they also stay as they were seen. A sighting is given up after twice this. */
    private static final double RESTING_SECONDS = 0.48;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread daemon = new Thread(task, "voxtouch-person-model");
        daemon.setDaemon(true);
        return daemon;
    });
    private final CompletableFuture<Optional<PersonModel>> model;
    private final Notices notices;
    private @Nullable CompletableFuture<Look> pending;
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

    /** Looks at the frame seen, which follows no other, and waits for that. The result is the caller's to keep. */
    @Nullable
    Look lookAfresh(Sensor sensor, Scene scene) {
        collect();
        start(sensor, scene, new Look(scene.grid, pictureStep(sensor.intrinsics())), true);
        return collect();
    }

    /**
     * Returns the look at an earlier frame, if one is new.
     *
     * @param mayWait false for a live frame
     */
    @Nullable
    Look take(Sensor sensor, boolean mayWait) {
        return pending != null && (mayWait ? age(sensor) >= LAG_SECONDS : pending.isDone()) ? collect() : null;
    }

    /**
     * Starts a look at the frame seen if one is due.
     *
     * @param isAsSighted whether the frame last labelled has everyone where the last look saw them
     */
    void follow(Sensor sensor, Scene scene, boolean isAsSighted) {
        if (pending == null
                && !(age(sensor) < (!isCalm ? LAG_SECONDS : isAsSighted ? RESTING_SECONDS : CALM_SECONDS))) {
            startNext(sensor, scene);
        }
    }

    private double age(Sensor sensor) {
        return Math.abs(sensor.time() - pictureTime);
    }

    private void startNext(Sensor sensor, Scene scene) {
        Look look = looks[++lookCount % 2];
        if (look == null) {
            look = new Look(scene.grid, pictureStep(sensor.intrinsics()));
            looks[lookCount % 2] = look;
        }
        start(sensor, scene, look, false);
    }

    private void start(Sensor sensor, Scene scene, Look look, boolean afresh) {
        if (!isPresent() || !sensor.hasPicture()) {
            return;
        }
        RgbImage reduced = reduce(sensor);
        pictureTime = sensor.time();
        look.begin(scene, pictureTime);
        pending = model.thenApplyAsync(
                opened -> look.finish(
                        opened.map(present -> see(present, reduced, afresh)).orElse(List.of())),
                thread);
    }

    private static List<Sighting> see(PersonModel model, RgbImage picture, boolean afresh) {
        if (afresh) {
            model.forget();
        }
        return model.look(picture);
    }

    private RgbImage reduce(Sensor sensor) {
        Intrinsics camera = sensor.intrinsics();
        int step = pictureStep(camera);
        RgbImage reduced =
                RgbImage.reuse(picture, Math.max(1, camera.width() / step), Math.max(1, camera.height() / step));
        int[] row = new int[reduced.width()];
        for (int y = 0; y < reduced.height(); y++) {
            sensor.colors(step * y * camera.width(), step, row);
            for (int x = 0; x < row.length; x++) {
                reduced.setRgb(y * row.length + x, row[x]);
            }
        }
        picture = reduced;
        return reduced;
    }

    private @Nullable Look collect() {
        CompletableFuture<Look> started = pending;
        pending = null;
        if (started == null) {
            return null;
        }
        try {
            Look look = started.join();
            isCalm = peopleSeen > 0 && look.sightings().size() == peopleSeen;
            peopleSeen = look.sightings().size();
            return look;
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
