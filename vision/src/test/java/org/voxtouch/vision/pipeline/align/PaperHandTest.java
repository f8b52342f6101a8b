package org.voxtouch.vision.pipeline.align;

import static org.assertj.core.api.Assertions.assertThat;

import org.joml.Vector2d;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.settings.VisionSettings;

/** A grey hand with no arm, which looks much like the wall behind it, through the whole pipeline. */
class PaperHandTest {
    private static final int EMPTY_FRAMES = 10;
    private static final int FIRST_JUDGED = EMPTY_FRAMES + 30;
    private static final int JUDGED = 60;

    private static StereoSource cameras(PaperFilm film, double offset) {
        return new StereoSource() {
            private int next;

            @Override
            public StereoPair read() {
                int number = next++;
                return film.frame(number, number / 30.0, number / 30.0 + offset);
            }

            @Override
            public void close() {}
        };
    }

    @ParameterizedTest
    @CsvSource({"0, 0.012", "30, -0.016"})
    void handIsAvatarWithinTenCentimetresAfterItsFirstSecond(double degrees, double offset) {
        PaperFilm film = new PaperFilm(seconds -> 30 * seconds < EMPTY_FRAMES - 0.7
                ? new Vector2d(9, 0)
                : PaperFilm.swing(degrees).apply(seconds));
        int inPlace = 0;

        try (AvatarSource avatar = AvatarSource.fromStereo(
                cameras(film, offset),
                Calibration.of(PaperFilm.rig()),
                VisionSettings.DEFAULT.withNotices(Notices.IGNORED),
                null)) {
            for (DepthFrame frame = avatar.read(); frame.number() < FIRST_JUDGED + JUDGED; frame = avatar.read()) {
                Vector2d place = PaperFilm.swing(degrees).apply(frame.time());
                Vector3f truth = new Vector3f((float) place.x, (float) -place.y, (float) -PaperFilm.HAND_DEPTH);
                inPlace += frame.number() >= FIRST_JUDGED && middle(frame).distance(truth) < 0.1 ? 1 : 0;
            }
        }

        assertThat((double) inPlace / JUDGED).isGreaterThanOrEqualTo(0.95);
    }

    /** NaN if there is no avatar. */
    private static Vector3f middle(DepthFrame frame) {
        Intrinsics camera = frame.intrinsics();
        Vector3f sum = new Vector3f();
        Vector3f point = new Vector3f();
        int count = 0;
        for (int i = 0; i < camera.pixelCount(); i++) {
            if (frame.depth()[i] > 0) {
                int row = i / camera.width();
                sum.add(camera.unproject(i % camera.width(), row, frame.depth()[i], point));
                count++;
            }
        }
        return sum.div(count);
    }
}
