package org.voxtouch.vision.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the words in a calibration's keys mean, under all their spellings. */
enum Word {
    LEFT("left l lft"),
    RIGHT("right rgt"),
    /** Right, or a rotation. */
    R("r"),
    MATRIX("matrix mat mats matrices mtx cmtx intrinsic intrinsics intr intrin"),
    /** A camera matrix, or a radial term. */
    K("k"),
    /** A camera matrix, or a unit. */
    M("m cm"),
    DISTORTION("distortion distortions distort dist d dc kc coeffs coeff coefs coef coefficients coefficient cof"),
    RADIAL("radial"),
    TANGENTIAL("tangential"),
    ROTATION("rotation rot rvec rmat om rodrigues"),
    TRANSLATION("translation trans t tvec"),
    /** A projection matrix, or a tangential term. */
    P("projection proj p"),
    RECTIFYING("rectification rectified rectify rect"),
    POSE("pose position"),
    TO("to"),
    /** Kalibr's transform from the camera before. */
    PREVIOUS("previous"),
    FX("fx fu flx"),
    FY("fy fv fly"),
    CX("cx ppx cu px"),
    CY("cy ppy cv py"),
    FOCAL("focal fc f fl"),
    CENTRE("principal centre center cc pp"),
    X("x"),
    Y("y"),
    Z("z"),
    SKEW("skew"),
    WIDTH("width w cols nx"),
    HEIGHT("height h rows ny"),
    SIZE("size resolution shape dim dims dimension dimensions"),
    BASELINE("baseline"),
    /** ORB-SLAM's baseline times focal length. */
    BF("bf"),
    /** Middlebury's offset of the disparities. */
    DOFFS("doffs"),
    MODEL("model type"),
    FISHEYE("fisheye"),
    UNIT("unit units"),
    SCALE("scale factor shift"),
    RATE("fps framerate"),
    MAP("map maps"),
    Q("q"),
    /** Marks what looks like a part and is none: results of undistorting, error figures, the board's own poses. */
    OTHER(
            "new optimal undistorted refined inv inverse error errors err std deviation deviations covariance roi imu gyro accel"
                    + " board chessboard checkerboard pattern square grid rvecs tvecs vectors essential fundamental spec homography"
                    + " points corners num viewer"),
    /** Says nothing about what a value is, or whose. */
    FILLER(
            "camera cam cameras c calibration calib params param parameters parameter image img frame gray stereo vector vec"
                    + " of the length point pinhole lens world extrinsic extrinsics transform transformation data info is use pixels"
                    + " mm meters metres meter metre millimeters millimetres inch inches png");

    private static final Map<String, Word> BY_SPELLING = Arrays.stream(values())
            .flatMap(word -> Arrays.stream(word.spellings.split(" ")).map(spelling -> Map.entry(spelling, word)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** A size like 640x480, a number, a capitalised word, or a run of capitals. */
    private static final Pattern TOKEN = Pattern.compile("\\d++x\\d++|\\d++|[A-Z]?+[a-z]++|[A-Z]+(?![a-z])");

    private static final int LONGEST_KEY = 80;
    private static final int MOST_RUN_TOGETHER = 4;

    private final String spellings;

    Word(String spellings) {
        this.spellings = spellings;
    }

    /** Null for a number or an unknown word. */
    static @Nullable Word of(String token) {
        return BY_SPELLING.get(token);
    }

    /** A key's words and numbers in lower case, however they are joined: leftCameraMatrix, K_02, mtxl. */
    static List<String> split(String key) {
        String plain = key.substring(0, Math.min(key.length(), LONGEST_KEY))
                .replaceAll("(?i)cn_?cnm1", "previous")
                .replaceAll("(?i)(left|right)2(?=left|right)", "$1_to_");
        return TOKEN.matcher(plain)
                .results()
                .map(token -> token.group().toLowerCase(Locale.ROOT))
                .flatMap(token -> Objects.requireNonNullElse(
                        separate(token, MOST_RUN_TOGETHER, token.length() == 2 ? 2 : 1), List.of(token))
                        .stream())
                .toList();
    }

    /** Known words that were run together, longest first. Few may be lone letters, or anything could be spelled. */
    private static @Nullable List<String> separate(String text, int words, int letters) {
        for (int end = text.length(); end > 0 && words > 0; end--) {
            int lettersLeft = letters - (end == 1 ? 1 : 0);
            if (lettersLeft >= 0 && BY_SPELLING.containsKey(text.substring(0, end))) {
                List<String> rest =
                        end == text.length() ? List.of() : separate(text.substring(end), words - 1, lettersLeft);
                if (rest != null) {
                    return Stream.concat(Stream.of(text.substring(0, end)), rest.stream())
                            .toList();
                }
            }
        }
        return null;
    }
}
