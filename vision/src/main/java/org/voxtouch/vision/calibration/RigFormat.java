package org.voxtouch.vision.calibration;

import java.util.List;
import java.util.Map;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.pipeline.read.text.Node;

/** A maker's table of several cameras or modes, whose layout says more than its keys do. */
interface RigFormat {
    /** Whether these documents, taken together, are of this family. */
    boolean matches(List<Node> documents);

    /** The rigs in them by name, the usual one first, with the translation in the files' own unit. */
    Map<String, StereoRig> read(List<Node> documents);

    /** The unit of the translation. */
    LengthUnit unit();
}
