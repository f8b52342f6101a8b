package org.voxtouch.pose;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The network that finds faces, and guesses from each where the body is. */
final class Detector implements AutoCloseable {
    private static final int SIDE = 224;

    /** The anchors are the cells' centres of these grids, each given as cells a side and anchors a cell. */
    private static final int[][] GRIDS = {{28, 2}, {14, 2}, {7, 6}};

    /** The face's centre and size, the hips' centre, the top of the body's circle, and two points that go unused. */
    private static final int VALUES_PER_ANCHOR = 12;

    /** A face, in the picture's pixels, and the crop for its body. */
    record Detection(float score, float faceX, float faceY, float faceSize, Crop body) {
        boolean sharesFaceWith(Detection other) {
            return Math.hypot(faceX - other.faceX, faceY - other.faceY) < Math.max(faceSize, other.faceSize) / 2;
        }
    }

    private final Network network;
    private final FloatBuffer offsets;
    private final FloatBuffer logits;
    private final float[] input = new float[3 * SIDE * SIDE];

    Detector(byte[] weights) {
        network = new Network(weights);
        offsets = network.output(0);
        logits = network.output(1);
    }

    /** One detection for each face in a window of the picture, the likeliest first. */
    List<Detection> detect(Canvas canvas, Crop window) {
        canvas.cut(window, SIDE, Canvas.Border.BLACK, -1, input);
        network.run(input);
        List<Detection> all = new ArrayList<>();
        int anchor = 0;
        for (int[] grid : GRIDS) {
            int cells = grid[0];
            for (int i = 0; i < cells * cells * grid[1]; i++, anchor++) {
                if (logits.get(anchor) > 0) {
                    int column = i / grid[1] % cells;
                    int row = i / grid[1] / cells;
                    all.add(decode(anchor, (column + 0.5f) / cells, (row + 0.5f) / cells, window));
                }
            }
        }
        all.sort(Comparator.comparingDouble(Detection::score).reversed());
        List<Detection> best = new ArrayList<>();
        for (Detection detection : all) {
            if (best.stream().noneMatch(detection::sharesFaceWith)) {
                best.add(detection);
            }
        }
        return best;
    }

    private Detection decode(int anchor, float u, float v, Crop window) {
        int at = anchor * VALUES_PER_ANCHOR;
        float[] xy = new float[8];
        for (int i = 0; i < xy.length; i += 2) {
            float pointU = u + offsets.get(at + i) / SIDE;
            float pointV = v + offsets.get(at + i + 1) / SIDE;
            xy[i] = window.pictureX(pointU, pointV);
            xy[i + 1] = window.pictureY(pointU, pointV);
        }
        return new Detection(
                Network.sigmoid(logits.get(anchor)),
                xy[0],
                xy[1],
                offsets.get(at + 2) / SIDE * window.side(),
                Crop.around(xy[4], xy[5], xy[6], xy[7]));
    }

    @Override
    public void close() {
        network.close();
    }
}
