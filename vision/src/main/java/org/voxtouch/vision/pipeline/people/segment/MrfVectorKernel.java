package org.voxtouch.vision.pipeline.people.segment;

import static org.voxtouch.vision.pipeline.people.segment.CellVectors.FLOATS;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.INTS;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.LANES;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER_BITS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.voxtouch.vision.pipeline.cells.CellFrame;

/** The parts of {@link MrfSegmenter} in which the cells of a row do not wait for each other. See {@link CellVectors}. */
final class MrfVectorKernel {
    private MrfVectorKernel() {}

    /** The bonds of stereo's cells to those that lie some cells before them. */
    static int bind(CellFrame frame, int back, int[] bonds, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            bind(frame, back, bonds, i);
        }
        return i;
    }

    private static void bind(CellFrame frame, int back, int[] bonds, int i) {
        FloatVector own = FloatVector.fromArray(FLOATS, frame.brightness, i);
        FloatVector tint = FloatVector.fromArray(FLOATS, frame.blue, i)
                .sub(FloatVector.fromArray(FLOATS, frame.blue, i - back))
                .abs()
                .add(FloatVector.fromArray(FLOATS, frame.red, i)
                        .sub(FloatVector.fromArray(FLOATS, frame.red, i - back))
                        .abs());
        FloatVector edge = own.sub(FloatVector.fromArray(FLOATS, frame.brightness, i - back))
                .abs()
                .add(tint.mul(CellFrame.TINT_WEIGHT).mul(own.add(CellFrame.DARK_LEVELS)))
                .mul(1 / MrfSegmenter.EDGE_LEVELS);
        FloatVector.broadcast(FLOATS, MrfSegmenter.PLAIN_BOND - MrfSegmenter.EDGE_BOND)
                .div(edge.mul(edge).mul(edge).add(1))
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS)
                .add(MrfSegmenter.EDGE_BOND)
                .intoArray(bonds, i);
    }

    /** Passes messages into a row from the one above it. */
    static int passDown(MrfSegmenter mrf, int[] odds, int width, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            passDown(mrf, odds, width, i);
        }
        return i;
    }

    private static void passDown(MrfSegmenter mrf, int[] odds, int width, int i) {
        IntVector bond = IntVector.fromArray(INTS, mrf.upperBonds, i);
        IntVector.fromArray(INTS, mrf.alongColumns, i - width)
                .add(IntVector.fromArray(INTS, odds, i - width))
                .add(IntVector.fromArray(INTS, mrf.alongRows, i - width))
                .min(bond)
                .max(bond.neg())
                .intoArray(mrf.alongColumns, i);
    }

    /** Passes messages from some columns of a row into the one above it. */
    static int passUp(MrfSegmenter mrf, int[] odds, int row, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            passUp(mrf, odds, row + i, i);
        }
        return i;
    }

    private static void passUp(MrfSegmenter mrf, int[] odds, int i, int x) {
        int above = i - mrf.messages.length;
        IntVector bond = IntVector.fromArray(INTS, mrf.upperBonds, i);
        IntVector message = IntVector.fromArray(INTS, mrf.messages, x)
                .add(IntVector.fromArray(INTS, odds, i))
                .add(IntVector.fromArray(INTS, mrf.alongRows, i))
                .min(bond)
                .max(bond.neg());
        message.intoArray(mrf.messages, x);
        message.add(IntVector.fromArray(INTS, mrf.alongColumns, above)).intoArray(mrf.alongColumns, above);
    }
}
