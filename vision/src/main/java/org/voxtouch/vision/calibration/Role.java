package org.voxtouch.vision.calibration;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.read.text.Node;

/** What a value in a calibration is, told by the words of its key and by the shape of its numbers. */
enum Role {
    CAMERA_MATRIX("a camera matrix"),
    FX("a focal length"),
    FY("a focal length"),
    CX("an optical centre"),
    CY("an optical centre"),
    FOCAL("a focal length"),
    CENTRE("an optical centre"),
    SKEW("a skew"),
    DISTORTION("distortion terms"),
    RADIAL("distortion terms"),
    TANGENTIAL("distortion terms"),
    /** One radial term, k1 to k6. */
    K_TERM("distortion terms"),
    /** One tangential term, p1 or p2. */
    P_TERM("distortion terms"),
    MODEL("a lens model"),
    SIZE("an image size"),
    WIDTH("an image size"),
    HEIGHT("an image size"),
    ROTATION("a rotation"),
    TRANSLATION("a translation"),
    TRANSFORM("a rotation with a translation"),
    PROJECTION("a projection matrix"),
    BASELINE("a baseline"),
    UNIT("a unit"),
    DISPARITY_OFFSET("a disparity offset"),
    SCALE("a depth scale"),
    RATE("a frame rate"),
    RECTIFYING_MAP("rectification maps"),
    REPROJECTION("a reprojection matrix Q");

    private static final Map<Word, Role> SINGLE_VALUES = new EnumMap<>(Map.of(
            Word.FX,
            FX,
            Word.FY,
            FY,
            Word.CX,
            CX,
            Word.CY,
            CY,
            Word.SKEW,
            SKEW,
            Word.WIDTH,
            WIDTH,
            Word.HEIGHT,
            HEIGHT,
            Word.BASELINE,
            BASELINE,
            Word.BF,
            BASELINE,
            Word.DOFFS,
            DISPARITY_OFFSET));

    final String words;

    Role(String words) {
        this.words = words;
    }

    /**
     * A value that is named as a part but is malformed still gets that role, so that reading it names the fault.
     *
     * @param numbers null if it holds anything else
     * @param numbered whether the key ends in a digit
     * @return null if it is no part of a calibration
     */
    static @Nullable Role of(Set<Word> key, boolean numbered, Node node, double @Nullable [] numbers) {
        boolean single = node.kind() == Node.Kind.SCALAR
                && (!node.text().strip().contains(" ")
                        || (numbers == null && node.text().split(" ", 3).length < 3));
        if (single || (numbers != null && numbers.length == 1)) {
            return ofSingle(key, numbered, numbers != null);
        }
        Role shaped = numbers == null ? null : byShape(key, numbers);
        return shaped != null ? shaped : byName(key, numbers == null ? -1 : numbers.length);
    }

    private static @Nullable Role ofSingle(Set<Word> key, boolean numbered, boolean numeric) {
        if (key.contains(Word.MODEL) || (key.contains(Word.FISHEYE) && key.size() == 1)) {
            return MODEL;
        }
        if (key.contains(Word.UNIT) || key.contains(Word.SCALE)) {
            return numeric || key.contains(Word.SCALE) ? SCALE : UNIT;
        }
        if (key.contains(Word.FOCAL) || key.contains(Word.CENTRE)) {
            boolean focal = key.contains(Word.FOCAL);
            return key.contains(Word.X)
                    ? focal ? FX : CX
                    : key.contains(Word.Y) ? focal ? FY : CY : focal ? FOCAL : null;
        }
        if (numbered && (key.contains(Word.K) || key.contains(Word.P) || key.contains(Word.TRANSLATION))) {
            return key.contains(Word.K) ? K_TERM : P_TERM;
        }
        if (key.contains(Word.RATE) || (key.contains(Word.SIZE) && !numeric)) {
            return key.contains(Word.RATE) ? RATE : SIZE;
        }
        return key.stream()
                .map(SINGLE_VALUES::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Role byShape(Set<Word> key, double[] m) {
        if (m.length == 9 && isCameraMatrix(m)) {
            return key.contains(Word.RECTIFYING) ? null : CAMERA_MATRIX;
        }
        if (m.length != 12 && m.length != 16) {
            return null;
        }
        double[] corner = Fields.withoutLastColumn(m);
        if (isCameraMatrix(corner)) {
            return m.length == 12 || key.contains(Word.P) ? PROJECTION : CAMERA_MATRIX;
        }
        return Fields.isRotation(corner) ? TRANSFORM : key.contains(Word.Q) ? REPROJECTION : null;
    }

    /** By rows or by columns. */
    static boolean isCameraMatrix(double[] m) {
        return m[0] > 2
                && m[4] > 2
                && m[8] == 1
                && ((m[3] == 0 && m[6] == 0 && m[7] == 0) || (m[1] == 0 && m[2] == 0 && m[5] == 0));
    }

    /** @param count of its numbers; -1 if it holds anything else */
    private static @Nullable Role byName(Set<Word> key, int count) {
        if (key.contains(Word.MAP)) {
            return RECTIFYING_MAP;
        }
        if (key.contains(Word.MODEL) || key.contains(Word.UNIT)) {
            return count >= 0 ? null : key.contains(Word.MODEL) ? MODEL : UNIT;
        }
        if (key.contains(Word.RADIAL) != key.contains(Word.TANGENTIAL)) {
            return key.contains(Word.RADIAL) ? RADIAL : TANGENTIAL;
        }
        if (key.contains(Word.DISTORTION)) {
            return DISTORTION;
        }
        if (key.contains(Word.SIZE) || (count == 2 && (key.contains(Word.FOCAL) || key.contains(Word.CENTRE)))) {
            return key.contains(Word.SIZE) ? SIZE : key.contains(Word.FOCAL) ? FOCAL : CENTRE;
        }
        if (key.contains(Word.TRANSLATION)
                || (count == 3 && (key.contains(Word.POSE) || key.contains(Word.BASELINE)))) {
            return count == 16 ? TRANSFORM : TRANSLATION;
        }
        if (key.contains(Word.P)) {
            return PROJECTION;
        }
        boolean camera = key.contains(Word.K) || key.contains(Word.M);
        if (key.contains(Word.ROTATION) || key.contains(Word.RECTIFYING) || (key.contains(Word.R) && !camera)) {
            return ROTATION;
        }
        return camera || key.contains(Word.MATRIX) ? CAMERA_MATRIX : null;
    }
}
