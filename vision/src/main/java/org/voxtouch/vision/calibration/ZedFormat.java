package org.voxtouch.vision.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.pipeline.read.text.Node;

/** Stereolabs' factory file: a section for each camera at each resolution, and one for the pair. */
final class ZedFormat implements RigFormat {
    private record Mode(String name, int width, int height) {}

    private static final List<Mode> MODES = List.of(
            new Mode("HD", 1280, 720),
            new Mode("FHD", 1920, 1080),
            new Mode("2K", 2208, 1242),
            new Mode("VGA", 672, 376),
            new Mode("FHD1200", 1920, 1200),
            new Mode("SVGA", 960, 600));

    @Override
    public boolean matches(List<Node> documents) {
        return MODES.stream().anyMatch(mode -> documents.get(0).has("LEFT_CAM_" + mode.name()));
    }

    @Override
    public LengthUnit unit() {
        return LengthUnit.MM;
    }

    @Override
    public Map<String, StereoRig> read(List<Node> documents) {
        Map<String, StereoRig> rigs = new LinkedHashMap<>();
        for (Mode mode : MODES) {
            if (documents.get(0).has("LEFT_CAM_" + mode.name())) {
                rigs.put(mode.name(), rig(documents.get(0), mode));
            }
        }
        return rigs;
    }

    private static StereoRig rig(Node document, Mode mode) {
        Node stereo = document.get("STEREO");
        String suffix = "_" + mode.name();
        Vector3d turn = new Vector3d(
                Fields.optional(stereo, "RX" + suffix),
                Fields.optional(stereo, "CV" + suffix),
                Fields.optional(stereo, "RZ" + suffix));
        Vector3d offset = new Vector3d(
                stereo.get("Baseline").number(),
                Fields.optional(stereo, "TY" + suffix, "TY"),
                Fields.optional(stereo, "TZ" + suffix, "TZ"));
        return Fields.rig(
                stereo,
                lens(document.get("LEFT_CAM" + suffix), mode),
                lens(document.get("RIGHT_CAM" + suffix), mode),
                Fields.rotation(turn),
                offset.negate());
    }

    private static Lens lens(Node section, Mode mode) {
        double[] terms = Stream.of("k1", "k2", "p1", "p2", "k3", "k4", "k5", "k6")
                .mapToDouble(key -> Fields.optional(section, key))
                .toArray();
        return Fields.namedLens(
                section,
                new Fields.Size(mode.width(), mode.height()),
                Distortion.of(Distortion.Model.RADIAL_TANGENTIAL, terms));
    }
}
