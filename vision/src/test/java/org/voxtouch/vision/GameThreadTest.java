package org.voxtouch.vision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.settings.VisionSettings;

/** A game asks a source that another thread reads. */
@Timeout(value = 1, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GameThreadTest {
    private static final int WIDTH = 160;
    private static final int HEIGHT = 120;
    private static final int MIDDLE = WIDTH * HEIGHT / 2 + WIDTH / 2;

    /** Refills both pictures with a new grey for each pair, and can stall between the two. */
    private static final class Cameras implements StereoSource {
        final RgbImage left = new RgbImage(WIDTH, HEIGHT);
        final RgbImage right = new RgbImage(WIDTH, HEIGHT);
        final Semaphore stalled = new Semaphore(0);
        final Semaphore resumed = new Semaphore(0);
        volatile boolean stalls;
        private int next;

        @Override
        public StereoPair read() {
            Arrays.fill(left.bytes(), (byte) next);
            if (stalls) {
                stalled.release();
                resumed.acquireUninterruptibly();
            }
            Arrays.fill(right.bytes(), (byte) next);
            return new StereoPair(left, right, next / 15.0, next++);
        }

        @Override
        public void close() {}
    }

    private final Cameras cameras = new Cameras();
    private final Lens lens = new Lens(WIDTH, HEIGHT, 130, 130, 79.5, 59.5, 0, Distortion.NONE);
    private final AvatarSource source = AvatarSource.fromStereo(
            cameras,
            Calibration.of(new StereoRig(lens, lens, new Matrix3d(), new Vector3d(-0.14, 0, 0))),
            VisionSettings.DEFAULT.withNotices(Notices.IGNORED).withThreads(1),
            null);
    private final int[] left = new int[WIDTH * HEIGHT];
    private final int[] right = new int[WIDTH * HEIGHT];

    @AfterEach
    void close() {
        source.close();
    }

    @Test
    void readingThreadGetsTheSourcesOwnPictures() {
        source.read();

        assertThat(source.stereo().pair().left()).isSameAs(cameras.left);
    }

    @Test
    void picturesAreWholeAndStaySoWhileAnotherThreadReads() {
        CompletableFuture<Void> reading = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 30; i++) {
                source.read();
            }
        });
        List<StereoPair> pairs = new ArrayList<>();
        do {
            StereoPair pair = source.stereo().pair();
            if (pairs.isEmpty() || pairs.get(pairs.size() - 1).number() != pair.number()) {
                pairs.add(pair);
            }
            source.stereo().paintViews(left, right);
            assertThat(left[MIDDLE]).isEqualTo(right[MIDDLE]);
        } while (!reading.isDone());
        reading.join();

        for (StereoPair pair : pairs) {
            assertThat(pair.left().rgb(MIDDLE))
                    .isEqualTo(pair.right().rgb(MIDDLE))
                    .isEqualTo(0x010101 * (int) pair.number());
        }
        assertThat(source.stereo().pair().number()).isEqualTo(cameras.next - 1);
    }

    @Test
    void stalledCamerasHoldNoCallUp() {
        source.read();
        float[] room = source.roomScan().depth();
        Map<String, Long> stages = source.stageNanos();
        Volume volume = new Volume(new Vector3f(0, 0, -2), 2);
        cameras.stalls = true;
        CompletableFuture<Void> reading = CompletableFuture.runAsync(source::read);
        cameras.stalled.acquireUninterruptibly();

        StereoPair pair = source.stereo().pair();
        source.stereo().paintViews(left, right);
        source.setVolume(volume);

        assertThat(pair.left().bytes()).isEqualTo(pair.right().bytes());
        assertThat(left[MIDDLE]).isEqualTo(right[MIDDLE]);
        assertThat(source.roomScan().depth()).isEqualTo(room);
        assertThat(source.stageNanos()).isNotEmpty().isEqualTo(stages);
        assertThat(source.layout().volume()).isEqualTo(volume);

        cameras.resumed.release();
        reading.join();

        assertThat(source.layout().volume()).isEqualTo(volume);
    }
}
