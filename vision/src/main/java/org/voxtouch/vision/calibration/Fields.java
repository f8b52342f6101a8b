package org.voxtouch.vision.calibration;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.pipeline.read.text.Node;

/** The values that all calibration formats hold, read and checked in one way. */
final class Fields {
    private static final double LARGEST_PIXELS = 1e6;

    /** An image size; 0 by 0 if it is not stated. */
    record Size(int width, int height) {
        static final Size UNKNOWN = new Size(0, 0);
    }

    private Fields() {}

    static Size size(Node pair) {
        return size(pair, pair.numbers(2));
    }

    static Size size(Node pair, double[] numbers) {
        double[] sides = Arrays.copyOf(numbers, 2);
        if (Arrays.stream(sides).anyMatch(side -> side != Math.rint(side) || side < 2 || side > Intrinsics.MAX_SIDE)) {
            throw pair.error("must be a width and a height of 2 to " + Intrinsics.MAX_SIDE + " pixels.");
        }
        return new Size((int) sides[0], (int) sides[1]);
    }

    static Size size(@Nullable Node width, @Nullable Node height) {
        return width == null || height == null
                ? Size.UNKNOWN
                : new Size(width.integer(2, Intrinsics.MAX_SIDE), height.integer(2, Intrinsics.MAX_SIDE));
    }

    /** From a camera matrix by rows or by columns, from the corner of a 3x4 or 4x4 matrix, or from fx, fy, cx and cy. */
    static Lens lens(Node matrix, Size size, Distortion distortion) {
        double[] all = matrix.numbers();
        if (all.length == 4) {
            return lens(matrix, size, all[0], all[1], all[2], all[3], 0, distortion);
        }
        double[] m = all.length == 12 || all.length == 16 ? withoutLastColumn(all) : matrix.numbers(9);
        boolean byColumns = m[2] == 0 && m[5] == 0;
        if (m[8] != 1 || (byColumns ? m[1] != 0 : m[3] != 0 || m[6] != 0 || m[7] != 0)) {
            throw matrix.error("is not a camera matrix, which reads fx 0 cx, 0 fy cy, 0 0 1.");
        }
        return byColumns
                ? lens(matrix, size, m[0], m[4], m[6], m[7], m[3], distortion)
                : lens(matrix, size, m[0], m[4], m[2], m[5], m[1], distortion);
    }

    /** From a map with fx, fy, cx and cy. */
    static Lens namedLens(Node map, Size size, Distortion distortion) {
        return lens(
                map,
                size,
                map.get("fx").number(),
                map.get("fy").number(),
                map.get("cx", "ppx").number(),
                map.get("cy", "ppy").number(),
                optional(map, "skew"),
                distortion);
    }

    static Lens lens(
            Node where, Size size, double fx, double fy, double cx, double cy, double skew, Distortion distortion) {
        if (fx < 10
                || fy < 10
                || DoubleStream.of(fx, fy, cx, cy, skew).anyMatch(value -> Math.abs(value) > LARGEST_PIXELS)) {
            throw where.error("has focal lengths of " + fx + " and " + fy + " and its centre at " + cx + ", " + cy
                    + ". They must be in pixels, and the focal lengths 10 or more.");
        }
        return new Lens(size.width(), size.height(), fx, fy, cx, cy, skew, distortion);
    }

    static double optional(Node map, String... keys) {
        Node value = map.find(keys);
        return value == null ? 0 : value.number();
    }

    static Distortion distortion(Node terms, Distortion.Model model) {
        double[] values = terms.numbers();
        if (model == Distortion.Model.FISHEYE) {
            // Some writers fill every model's terms up with zeros.
            boolean padded = values.length > 4 && Arrays.stream(values).skip(4).allMatch(term -> term == 0);
            return Distortion.of(model, padded ? Arrays.copyOf(values, 4) : terms.numbers(4));
        }
        if (values.length > 14 || (values.length > 0 && values.length < 4)) {
            throw terms.error("has " + values.length + " terms, but a lens has 4 to 14: k1, k2, p1, p2 and so on.");
        }
        return Distortion.of(Distortion.Model.RADIAL_TANGENTIAL, values);
    }

    /** From a matrix by rows, or from a rotation vector. */
    static Matrix3d rotation(Node node) {
        return node.numbers().length == 3 ? rotation(vector(node)) : rotation(node, node.numbers(9));
    }

    static Matrix3d rotation(Node where, double[] rows) {
        if (!isRotation(rows)) {
            throw where.error("is not a rotation matrix. Look for a wrong digit or sign in it.");
        }
        return new Matrix3d().set(rows).transpose();
    }

    static boolean isRotation(double[] rows) {
        Matrix3d matrix = new Matrix3d().set(rows);
        return new Matrix3d(matrix).transpose().mul(matrix).equals(new Matrix3d(), 0.01) && matrix.determinant() > 0;
    }

    /** From a 3x4 or 4x4 matrix by rows, or a 4x4 one by columns, which has its translation last. */
    static Matrix4d transform(Node node) {
        double[] m = node.numbers().length == 12 ? Arrays.copyOf(node.numbers(), 16) : node.numbers(16);
        Matrix3d rotation = rotation(node, withoutLastColumn(m));
        return m[12] == 0 && m[13] == 0 && m[14] == 0
                ? new Matrix4d().set(rotation).setTranslation(m[3], m[7], m[11])
                : new Matrix4d().set(rotation.transpose()).setTranslation(m[12], m[13], m[14]);
    }

    static Matrix3d rotation(Vector3dc axisTimesAngle) {
        double angle = axisTimesAngle.length();
        return angle < 1e-12
                ? new Matrix3d()
                : new Matrix3d().rotation(angle, axisTimesAngle.normalize(new Vector3d()));
    }

    static Vector3d vector(Node node) {
        return Leaf.isVector(node)
                ? new Vector3d(
                        node.get("x").number(),
                        node.get("y").number(),
                        node.get("z").number())
                : new Vector3d(node.numbers(3));
    }

    /** The first three columns of the first three rows of a matrix with four columns. */
    static double[] withoutLastColumn(double[] m) {
        return new double[] {m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10]};
    }

    static StereoRig rig(Node where, Lens left, Lens right, Matrix3dc rotation, Vector3dc translation) {
        if (!(translation.length() > 1e-9 && translation.length() < 1e9) || !rotation.isFinite()) {
            throw where.error(
                    "gives the two cameras no usable distance from each other. Calibrate them together, as a stereo pair.");
        }
        return new StereoRig(left, right, rotation, translation);
    }

    /** From what rectifies each camera: a rotation, and a projection matrix whose last column holds the baseline. */
    static StereoRig rigFromProjections(
            Lens left, Lens right, Matrix3dc leftTurn, Matrix3dc rightTurn, Node leftProjection, Node rightProjection) {
        double[] first = leftProjection.numbers(12);
        double[] second = rightProjection.numbers(12);
        Matrix3d back = rightTurn.transpose(new Matrix3d());
        Vector3d translation = back.transform(new Vector3d(second[3] / second[0] - first[3] / first[0], 0, 0));
        return rig(rightProjection, left, right, back.mul(leftTurn), translation);
    }
}
