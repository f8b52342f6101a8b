package org.voxtouch.vision.pipeline.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.voxtouch.engine.depth.Intrinsics;

class ViewColorsTest {
    @Property(seed = "3", tries = 300)
    void eachPixelHasTheColourOfTheMatchedOneThatCoversIt(@ForAll long seed) {
        Random random = new Random(seed);
        int scale = 1 << random.nextInt(3);
        int width = random.nextInt(8, 40);
        int height = random.nextInt(8, 20);
        int step = random.nextInt(1, 9);
        int u = random.nextInt(width);
        int v = random.nextInt(height);
        int count = random.nextInt(1, (width - 1 - u) / step + 2);
        ViewColors.Source indices = (first, apart, out, from, to) ->
                IntStream.range(from, to).forEach(i -> out[i] = first + apart * (i - from));
        int[] colors = new int[count + 2];

        new ViewColors(indices, new Intrinsics(width, height, 10, 10, 4, 4), scale)
                .colors(v * width + u, step, colors, 1, count + 1);

        int row = Math.min(height / scale - 1, v / scale) * (width / scale);
        assertThat(colors)
                .containsExactly(IntStream.range(-1, count + 1)
                        .map(i -> i < 0 || i == count ? 0 : row + Math.min(width / scale - 1, (u + step * i) / scale))
                        .toArray());
    }
}
