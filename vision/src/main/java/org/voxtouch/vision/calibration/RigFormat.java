package org.voxtouch.vision.calibration;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.text.Node;

/** One family of calibration files. */
interface RigFormat {
    /** Whether these documents, taken together, are of this family. */
    boolean matches(List<Node> documents);

    /** The rigs in them by name, the usual one first, with the translation in the files' own unit. */
    Map<String, StereoRig> read(List<Node> documents);

    /** The unit of the translation, if the format fixes it. */
    @Nullable
    LengthUnit unit();
}
