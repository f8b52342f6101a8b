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
 * Runs a person model beside the frames, on a thread of its own, and on every second picture at most. A live frame never
 * waits for it. Any other waits for the look at the frame before, so that the result does not depend on timing.
 */
final class ModelRunner implements AutoCloseable {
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
     * Returns the look at an earlier frame if one is new, and otherwise starts one at the frame seen.
     *
     * @param mayWait false for a live frame
     */
    @Nullable
    Look follow(Sensor sensor, Scene scene, boolean mayWait) {
        if (pending != null) {
            return mayWait || pending.isDone() ? collect() : null;
        }
        Look look = looks[++lookCount % 2];
        if (look == null) {
            look = new Look(scene.grid, pictureStep(sensor.intrinsics()));
            looks[lookCount % 2] = look;
        }
        start(sensor, scene, look, false);
        return null;
    }

    private void start(Sensor sensor, Scene scene, Look look, boolean afresh) {
        if (!isPresent() || !sensor.hasPicture()) {
            return;
        }
        RgbImage reduced = reduce(sensor);
        look.begin(scene, sensor.time());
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
        try {
            return started == null ? null : started.join();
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
