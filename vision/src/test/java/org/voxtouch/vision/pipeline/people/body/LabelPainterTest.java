package org.voxtouch.vision.pipeline.people.body;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.cells.DepthNoise;

class LabelPainterTest {
    private static final Intrinsics CAMERA = new Intrinsics(67, 45, 400, 400, 33, 22);

    @Property(tries = 30, seed = "1")
    void pixelTakesTheLabelOfTheNearestOfItsFourSamples(@ForAll long seed) {
        Random random = new Random(seed);
        DepthFrame frame = new DepthFrame(CAMERA);
        for (int i = 0; i < CAMERA.pixelCount(); i++) {
            frame.depth()[i] = random.nextInt(4) == 0 ? 0 : random.nextFloat(2, 2.1f);
        }
        int step = 1 + random.nextInt(2);
        BodyImage image = new BodyImage(CAMERA, step, DepthNoise.DEPTH_CAMERA);
        image.fill(frame, null, null);
        Samples samples = image.samples;
        int[] labels = random.ints(samples.count, 1, 3)
                .map(owner -> owner << Byte.SIZE | (owner + 4))
                .toArray();
        new LabelPainter(CAMERA).paint(samples, step, labels, frame);

        int side = step * samples.stride;
        for (int pixel = 0; pixel < CAMERA.pixelCount(); pixel++) {
            int x = pixel % CAMERA.width();
            int y = pixel / CAMERA.width();
            int expected = 0;
            float least = Float.POSITIVE_INFINITY;
            for (int i = 0; i < samples.count && frame.depth()[pixel] > 0; i++) {
                int right = samples.nodes[i] % samples.columns * side - x;
                int down = samples.nodes[i] / samples.columns * side - y;
                float deeper = (frame.depth()[pixel] + samples.zs[i]) * (CAMERA.fx() / frame.depth()[pixel]);
                float distance = right * right + down * down + deeper * deeper;
                if (right > -side && right <= side && down > -side && down <= side && distance < least) {
                    least = distance;
                    expected = labels[i];
                }
            }
            if (frame.depth()[pixel] > 0) {
                assertThat(frame.owners()[pixel] << Byte.SIZE | frame.parts()[pixel])
                        .isEqualTo(expected);
            }
        }
    }
}
