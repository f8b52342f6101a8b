package org.voxtouch.vision.pipeline.people.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;
import org.voxtouch.vision.pipeline.cells.DepthNoise;
import org.voxtouch.vision.pipeline.cells.Picture;

class PatchFlowTest {
    private static final Intrinsics CAMERA = StickFigure.CAMERA;
    private static final Vector3fc CENTER = new Vector3f(0, 0, -2);
    private static final float PIXEL = 2 / CAMERA.fx();

    /** A plate at a depth, wherever a test of the pixel's offset from the centre holds. */
    private static BodyImage plate(float depth, BiPredicate<Integer, Integer> covers, Picture picture) {
        DepthFrame frame = new DepthFrame(CAMERA);
        for (int i = 0; i < CAMERA.pixelCount(); i++) {
            frame.depth()[i] = covers.test(i % CAMERA.width() - 160, i / CAMERA.width() - 120) ? depth : 0;
        }
        BodyImage image = new BodyImage(CAMERA, 1, DepthNoise.DEPTH_CAMERA);
        image.fill(frame, picture, null);
        return image;
    }

    private static PatchFlow.Shift measure(BodyImage before, BodyImage now) {
        Capsule skin =
                new Capsule(Bone.LEFT_HAND, BodyJoint.LEFT_HAND, BodyJoint.LEFT_HAND).place(CENTER, CENTER, 0.06f);
        return new PatchFlow().measure(before, now, CENTER, 0.11f, List.of(skin), List.of(), new Vector3f(), 0.25f);
    }

    @Test
    void discThatJumpsFurtherThanItIsWideIsFoundWithItsChangeOfDepth() {
        PatchFlow.Shift shift = measure(
                plate(2, (x, y) -> x * x + y * y < 49, null),
                plate(1.9f, (x, y) -> (x - 17) * (x - 17) + (y + 9) * (y + 9) < 49, null));
        assertThat(shift.move().distance(17 * PIXEL * 0.95f, 9 * PIXEL * 0.95f, 0.1f))
                .isLessThan(PIXEL);
    }

    @Test
    void barIsSharpAcrossItselfAndVagueAlongItself() {
        PatchFlow.Shift shift =
                measure(plate(2, (x, y) -> Math.abs(x) < 5, null), plate(2, (x, y) -> Math.abs(x - 3) < 5, null));
        assertThat(Math.abs(shift.sharp().x())).isGreaterThan(0.95f);
        assertThat(shift.move().x()).isCloseTo(3 * PIXEL, within(PIXEL / 2));
        assertThat(shift.vagueError()).isGreaterThan(3 * shift.sharpError());
    }

    @Test
    void slideThatTheDepthCannotShowIsFoundByColour() {
        IntFunction<Picture> blots = right -> (first, step, out) -> Arrays.setAll(
                out,
                x -> 0x010101
                        * (int) (128
                                + 50 * Math.sin((x - right) / 5.0)
                                + 50 * Math.sin(first / (6.0 * CAMERA.width()))));
        PatchFlow.Shift shift =
                measure(plate(2, (x, y) -> true, blots.apply(0)), plate(2, (x, y) -> true, blots.apply(4)));
        assertThat(shift.move().distance(4 * PIXEL, 0, 0)).isLessThan(PIXEL / 2);
    }

    @Test
    void skinThatHasGoneHasNoShift() {
        assertThat(measure(plate(2, (x, y) -> x * x + y * y < 49, null), plate(2, (x, y) -> false, null)))
                .isNull();
    }
}
