package org.voxtouch.vision.pipeline.people.segment;

import static org.voxtouch.vision.pipeline.people.segment.CellVectors.FLOATS;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.INTS;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.LANES;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER_BITS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The parts of {@link Outline} in which the cells of a row do not wait for each other. See {@link CellVectors}. */
final class OutlineVectorKernel {
    private OutlineVectorKernel() {}

    /** The bonds of stereo's cells to those that lie some cells before them. */
    static int bind(Scene scene, int back, int[] bonds, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            bind(scene, back, bonds, i);
        }
        return i;
    }

    private static void bind(Scene scene, int back, int[] bonds, int i) {
        FloatVector own = FloatVector.fromArray(FLOATS, scene.brightness, i);
        FloatVector tint = FloatVector.fromArray(FLOATS, scene.blue, i)
                .sub(FloatVector.fromArray(FLOATS, scene.blue, i - back))
                .abs()
                .add(FloatVector.fromArray(FLOATS, scene.red, i)
                        .sub(FloatVector.fromArray(FLOATS, scene.red, i - back))
                        .abs());
        FloatVector edge = own.sub(FloatVector.fromArray(FLOATS, scene.brightness, i - back))
                .abs()
                .add(tint.mul(Scene.TINT_WEIGHT).mul(own.add(Scene.DARK_LEVELS)))
                .mul(1 / Outline.EDGE_LEVELS);
        FloatVector.broadcast(FLOATS, Outline.PLAIN_BOND - Outline.EDGE_BOND)
                .div(edge.mul(edge).mul(edge).add(1))
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS)
                .add(Outline.EDGE_BOND)
                .intoArray(bonds, i);
    }

    /** Passes messages into a row from the one above it. */
    static int passDown(Outline outline, int[] weights, int width, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            passDown(outline, weights, width, i);
        }
        return i;
    }

    private static void passDown(Outline outline, int[] weights, int width, int i) {
        IntVector bond = IntVector.fromArray(INTS, outline.upperBonds, i);
        IntVector.fromArray(INTS, outline.alongColumns, i - width)
                .add(IntVector.fromArray(INTS, weights, i - width))
                .add(IntVector.fromArray(INTS, outline.alongRows, i - width))
                .min(bond)
                .max(bond.neg())
                .intoArray(outline.alongColumns, i);
    }

    /** Passes messages from some columns of a row into the one above it. */
    static int passUp(Outline outline, int[] weights, int row, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            passUp(outline, weights, row + i, i);
        }
        return i;
    }

    private static void passUp(Outline outline, int[] weights, int i, int x) {
        int above = i - outline.messages.length;
        IntVector bond = IntVector.fromArray(INTS, outline.upperBonds, i);
        IntVector message = IntVector.fromArray(INTS, outline.messages, x)
                .add(IntVector.fromArray(INTS, weights, i))
                .add(IntVector.fromArray(INTS, outline.alongRows, i))
                .min(bond)
                .max(bond.neg());
        message.intoArray(outline.messages, x);
        message.add(IntVector.fromArray(INTS, outline.alongColumns, above)).intoArray(outline.alongColumns, above);
    }
}
