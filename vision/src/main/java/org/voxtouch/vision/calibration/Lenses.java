package org.voxtouch.vision.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Node;

/** Puts a camera's lens together from the parts that a survey found. */
final class Lenses {
    private static final Pattern FISHEYE = Pattern.compile(".*(equidistant|fisheye|kannala).*|(.*\\W)?equi|kb4?");
    private static final Pattern USUAL =
            Pattern.compile(".*(none|pinhole|plumb|rational|radtan|radial|opencv|brown|perspective|rectified).*");
    private static final Pattern UNSUPPORTED =
            Pattern.compile(".*(omni|double.?sphere|scaramuzza|division|f.?theta).*|ds|e?ucm|mei|fov");

    private final Survey survey;
    private final Notices notices;

    Lenses(Survey survey, Notices notices) {
        this.survey = survey;
        this.notices = notices;
    }

    Lens read(Part camera) {
        Distortion distortion = distortion(camera);
        Lens lens = camera.role() == Role.CAMERA_MATRIX || camera.role() == Role.PROJECTION
                ? Fields.lens(camera.node(), Fields.Size.UNKNOWN, distortion)
                : fromSingleValues(camera, distortion);
        Fields.Size size = ImageSizes.find(survey, camera, lens, notices);
        return lens.resized(size.width(), size.height());
    }

    private Lens fromSingleValues(Part camera, Distortion distortion) {
        double[] focal = camera.role() == Role.FOCAL
                ? camera.node().numbers()
                : new double[] {camera.node().number(), value(camera, Role.FY, "fy")};
        double[] centre = survey.find(camera, Role.CX).isPresent()
                        || survey.find(camera, Role.CENTRE).isEmpty()
                ? new double[] {value(camera, Role.CX, "cx"), value(camera, Role.CY, "cy")}
                : survey.find(camera, Role.CENTRE).orElseThrow().node().numbers(2);
        double skew =
                survey.find(camera, Role.SKEW).map(part -> part.node().number()).orElse(0.0);
        if (focal.length == 0) {
            throw camera.node().error("is empty.");
        }
        return Fields.lens(
                camera.node(),
                Fields.Size.UNKNOWN,
                focal[0],
                focal[focal.length - 1],
                centre[0],
                centre[1],
                skew,
                distortion);
    }

    private double value(Part camera, Role role, String name) {
        return survey.find(camera, role)
                .orElseThrow(() -> survey.missing(
                        name + " beside " + Node.quote(camera.node().name()), "Add it, in pixels."))
                .node()
                .number();
    }

    boolean hasTerms(Part camera) {
        return terms(camera) != null;
    }

    /** Whether it has the four terms that both of OpenCV's models may have, and nothing says which. */
    boolean isModelOpen(Part camera) {
        Part terms = terms(camera);
        return terms != null
                && terms.role() == Role.DISTORTION
                && terms.node().numbers().length == 4
                && model(camera) == null;
    }

    /** One of the parts that hold its terms; the camera's own before any that are shared. */
    private @Nullable Part terms(Part camera) {
        return camera.role() == Role.PROJECTION
                ? null
                : Stream.of(Role.DISTORTION, Role.RADIAL, Role.K_TERM)
                        .flatMap(role -> survey.find(camera, role).stream())
                        .min(Comparator.comparing(part -> part.side() != camera.side()))
                        .orElse(null);
    }

    private Distortion distortion(Part camera) {
        Distortion.Model model = Objects.requireNonNullElse(model(camera), Distortion.Model.RADIAL_TANGENTIAL);
        Part terms = terms(camera);
        if (terms == null) {
            return Distortion.of(model);
        }
        if (terms.role() == Role.DISTORTION) {
            return Fields.distortion(terms.node(), model);
        }
        double[] k = terms.role() == Role.RADIAL ? terms.node().numbers() : singleTerms(camera, Role.K_TERM);
        if (terms.role() == Role.RADIAL && k.length > (model == Distortion.Model.FISHEYE ? 4 : 3) && k.length != 6) {
            throw terms.node()
                    .error("has " + k.length + " radial terms, but at most 3 are supported. Calibrate with 2 or 3.");
        }
        k = Arrays.copyOf(k, 6);
        double[] p = survey.find(camera, Role.TANGENTIAL)
                .map(part -> part.node().numbers(2))
                .orElseGet(() -> singleTerms(camera, Role.P_TERM));
        return model == Distortion.Model.FISHEYE
                ? Distortion.of(model, k[0], k[1], k[2], k[3])
                : Distortion.of(
                        model,
                        Arrays.copyOf(
                                new double[] {k[0], k[1], p[0], p[1], k[2], k[3], k[4], k[5]},
                                k[3] == 0 && k[4] == 0 && k[5] == 0 ? 5 : 8));
    }

    /** k1 to k6, or p1 and p2. Where one is there twice, the likelier is written last. */
    private double[] singleTerms(Part camera, Role role) {
        double[] terms = new double[6];
        List<Part> parts = new ArrayList<>(survey.of(camera, role).toList());
        Collections.reverse(parts);
        for (Part part : parts) {
            String number = part.words().get(Sides.termIndex(part.words()));
            if (number.matches("[1-6]")) {
                terms[Integer.parseInt(number) - 1] = survey.unique(part).node().number();
            }
        }
        return terms;
    }

    /** Null unless a value or a key says. A model may also be the camera's make, which says nothing. */
    Distortion.@Nullable Model model(Part camera) {
        Distortion.Model stated = camera.has(Word.FISHEYE) ? Distortion.Model.FISHEYE : null;
        for (Part part : survey.of(camera, Role.MODEL)
                .filter(part -> part.node().kind() == Node.Kind.SCALAR)
                .toList()) {
            String name = part.node().text().toLowerCase(Locale.ROOT);
            if (name.matches("true|yes|false|no|[\\d.]*+")) {
                boolean flag = Word.split(part.node().name()).contains("fisheye");
                name = !flag ? "?" : name.matches("true|yes|1[.0]*+") ? "fisheye" : "none";
            }
            if (FISHEYE.matcher(name).matches()) {
                stated = Distortion.Model.FISHEYE;
            } else if (UNSUPPORTED.matcher(name).matches()
                    || (part.has(Word.DISTORTION)
                            && !name.equals("?")
                            && !USUAL.matcher(name).matches())) {
                throw part.node()
                        .error(
                                "is " + Node.quote(name)
                                        + ", which is not supported. Calibrate with the radial-tangential or the equidistant model.");
            } else if (stated == null && USUAL.matcher(name).matches()) {
                stated = Distortion.Model.RADIAL_TANGENTIAL;
            }
        }
        return stated;
    }
}
