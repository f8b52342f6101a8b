package org.voxtouch.vision.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/** Finds the size of the images that a lens was calibrated with, and fits a lens to the images at hand. */
final class ImageSizes {
    private static final double SHAPE_TOLERANCE = 0.01;

    /** An optical centre is within about this share of the middle's distance from the corner. */
    private static final double CENTRE_TOLERANCE = 0.1;

    private static final int[] USUAL_WIDTHS = {
        160, 192, 240, 256, 320, 360, 424, 480, 512, 640, 720, 800, 848, 960, 1024, 1080, 1280, 1440, 1600, 1920, 2048,
        2560, 3840, 4096
    };
    private static final Pattern WRITTEN = Pattern.compile("\\h*+(\\d{1,9})\\h*+[x,\u00d7]\\h*+(\\d{1,9})\\h*+");

    private ImageSizes() {}

    /** A size under a key that could mean something else, like window_size, counts only if the optical centre fits it. */
    static Fields.Size find(Survey survey, Part camera, Lens lens, Notices notices) {
        Predicate<Part> fits = part -> {
            double[] sides = sides(part, heightBeside(survey, part));
            return sides.length >= 2 && (isCentred(lens, sides[0], sides[1]) || isCentred(lens, sides[1], sides[0]));
        };
        Predicate<Part> certain = part -> camera.tags().containsAll(part.tags());
        Part best = Stream.concat(survey.of(camera, Role.SIZE), survey.of(camera, Role.WIDTH))
                .filter(part ->
                        part.role() == Role.WIDTH ? heightBeside(survey, part) != null : sides(part, null).length >= 2)
                .filter(certain.or(fits))
                .min(Comparator.comparing((Part part) -> !part.hasOwnerOf(camera))
                        .thenComparing(certain.negate()::test)
                        .thenComparing(fits.negate()::test))
                .map(survey::unique)
                .orElse(null);
        if (best == null) {
            return Fields.Size.UNKNOWN;
        }
        Fields.Size stated = best.role() == Role.WIDTH
                ? Fields.size(best.node(), heightBeside(survey, best))
                : Fields.size(best.node(), sides(best, null));
        return oriented(stated, lens, survey.files, notices);
    }

    /** The height whose key is most like a width's: dh for dw, and h for w. */
    private static @Nullable Node heightBeside(Survey survey, Part width) {
        return survey.all(Role.HEIGHT)
                .filter(width::hasOwnerOf)
                .min(Comparator.comparingInt(
                        height -> Math.abs(height.words().size() - width.words().size())))
                .map(height -> survey.unique(height).node())
                .orElse(null);
    }

    /** Empty if it is no size. A NumPy shape has the channels as well. */
    private static double[] sides(Part part, @Nullable Node height) {
        Node node = part.node();
        Matcher written = WRITTEN.matcher(node.kind() == Node.Kind.SCALAR ? node.text() : "");
        if (part.role() == Role.SIZE && written.matches()) {
            return new double[] {Numbers.parse(written.group(1)), Numbers.parse(written.group(2))};
        }
        double[] sides = Stream.of(node, part.role() == Role.WIDTH ? height : null)
                .filter(Objects::nonNull)
                .map(Node::numbersIfAny)
                .filter(Objects::nonNull)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return sides.length > 3 ? new double[0] : sides;
    }

    /** MATLAB and NumPy give the rows first, and some give the frame that holds both views. */
    private static Fields.Size oriented(Fields.Size stated, Lens lens, String files, Notices notices) {
        Fields.Size meant = Stream.of(
                        stated,
                        new Fields.Size(stated.height(), stated.width()),
                        new Fields.Size(stated.width() / 2, stated.height()))
                .filter(size -> isCentred(lens, size.width(), size.height()))
                .filter(size -> size.equals(stated)
                        || stated.height() > stated.width()
                        || offCentre(lens, size) < CENTRE_TOLERANCE)
                .min(Comparator.comparingDouble(
                        size -> offCentre(lens, size) + (size.equals(stated) ? 0 : CENTRE_TOLERANCE)))
                .orElse(stated);
        if (!meant.equals(stated)) {
            notices.note(files + " gives a size of " + stated.width() + " by " + stated.height()
                    + ". By its optical centre that means images of " + meant.width() + "x" + meant.height()
                    + "; give one view's width and then its height to be rid of this note.");
        }
        return meant;
    }

    private static double offCentre(Lens lens, Fields.Size size) {
        return Math.abs(lens.cx() / size.width() - 0.5) + Math.abs(lens.cy() / size.height() - 0.5);
    }

    private static boolean isCentred(Lens lens, double width, double height) {
        return Plausibility.isCentered(lens, (int) width, (int) height);
    }

    /**
     * The lens with the size that it was made for, from which it can be scaled to the images'. Tells if it will be.
     *
     * @throws InputException if it cannot be fitted to them
     */
    static Lens madeFor(Lens lens, int width, int height, String source, String mend, Notices notices) {
        String images = width + "x" + height;
        boolean outside = lens.cx() < 0 || lens.cx() > lens.width() || lens.cy() < 0 || lens.cy() > lens.height();
        if (!lens.hasSize() || outside) {
            Fields.Size made =
                    isCentred(lens, width, height) ? new Fields.Size(width, height) : likely(lens, width, height);
            String fault = source
                    + (lens.hasSize() ? " has its optical centre outside its image size" : " gives no image size");
            if (made == null) {
                throw new InputException(fault + ", but its optical centre suggests about " + Math.round(2 * lens.cx())
                        + "x" + Math.round(2 * lens.cy()) + ", and the images are " + images + ". " + mend);
            }
            if (made.width() != width || lens.hasSize()) {
                notices.warn(fault + ". By that centre it was made for " + made.width() + "x" + made.height()
                        + ", and is scaled to the images' " + images
                        + ". If that is wrong, give a file with image_width and image_height.");
            }
            return withSize(lens, made.width(), made.height());
        }
        String made = lens.width() + "x" + lens.height();
        if (Math.abs((double) width * lens.height() / height / lens.width() - 1) > SHAPE_TOLERANCE) {
            throw new InputException(source + " was made for " + made + ", but the images are " + images
                    + ", which is another shape. " + mend);
        }
        if (!made.equals(images)) {
            notices.note(source + " was made for " + made + ", and is scaled to the images' " + images + ".");
        }
        return lens;
    }

    /** The usual size, of the images' shape, whose middle the optical centre is at; or null. */
    static Fields.@Nullable Size likely(Lens lens, int width, int height) {
        return IntStream.concat(Arrays.stream(USUAL_WIDTHS), IntStream.of(width / 2, 2 * width, 4 * width))
                .mapToObj(usual -> new Fields.Size(usual, (int) Math.round((double) usual * height / width)))
                .filter(size -> Math.abs(2 * lens.cx() / size.width() - 1) < CENTRE_TOLERANCE
                        && Math.abs(2 * lens.cy() / size.height() - 1) < CENTRE_TOLERANCE)
                .min(Comparator.comparingDouble(size -> offCentre(lens, size)))
                .orElse(null);
    }

    static Lens withSize(Lens lens, int width, int height) {
        return new Lens(width, height, lens.fx(), lens.fy(), lens.cx(), lens.cy(), lens.skew(), lens.distortion());
    }
}
