package org.voxtouch.vision.pipeline.room.fit;

/** An untrimmed surface, as the camera sees it. It reaches past the points that it was fitted to. */
public sealed interface Form permits PlaneForm, CylinderForm, SplineForm {
    /** Its nearness at a place on the grid; not positive where the ray meets it behind the camera. */
    double nearness(double x, double y);
}
