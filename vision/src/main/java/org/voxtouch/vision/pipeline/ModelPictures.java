package org.voxtouch.vision.pipeline;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Picture;
import org.voxtouch.vision.pipeline.sensor.View;

/** Paints what the person model is shown of a view that has colours. */
final class ModelPictures {
    private static final int GREY = 0x808080;

    private ModelPictures() {}

    /** The side of a pixel of the model's pictures, in the frame's pixels. */
    static int step(Intrinsics camera) {
        return Grid.usualStep(camera);
    }

    /** @param onlookers the cells to paint out, as the model follows only a few people, and each takes time */
    static void paint(View view, boolean @Nullable [] onlookers, RgbImage dest) {
        Picture picture = requireNonNull(view.picture());
        int step = step(view.intrinsics());
        int[] row = new int[dest.width()];
        for (int y = 0; y < dest.height(); y++) {
            picture.colors(step * y * view.intrinsics().width(), step, row);
            if (onlookers != null) {
                paintOut(view.cells().grid, onlookers, step, y, row);
            }
            for (int x = 0; x < row.length; x++) {
                dest.setRgb(y * row.length + x, row[x]);
            }
        }
    }

    private static void paintOut(Grid grid, boolean[] cells, int step, int y, int[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = cells[grid.nearestCell(x * step / grid.step, y * step / grid.step)] ? GREY : row[x];
        }
    }
}
