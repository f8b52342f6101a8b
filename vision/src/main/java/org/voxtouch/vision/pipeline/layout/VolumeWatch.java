package org.voxtouch.vision.pipeline.layout;

import java.util.Locale;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.input.Notices;

/** Tells the user when someone is outside the volume, where nothing touches them. */
public final class VolumeWatch {
    private static final int SAMPLE_STEP = 8;

    /** About half a person. Less is a limb that sticks out, unless it is most of what is seen. */
    private static final float SOMEONE_SQUARE_METRES = 0.3f;

    private final Volume volume;
    private final Notices notices;
    private final Vector3f point = new Vector3f();
    private final Vector3f sum = new Vector3f();
    private boolean hasTold;

    public VolumeWatch(Volume volume, Notices notices) {
        this.volume = volume;
        this.notices = notices;
    }

    public void watch(DepthFrame frame) {
        Intrinsics camera = frame.intrinsics();
        float inside = 0;
        float outside = 0;
        sum.zero();
        for (int v = 0; v < camera.height() && !hasTold; v += SAMPLE_STEP) {
            for (int u = 0; u < camera.width(); u += SAMPLE_STEP) {
                float depth = frame.depth()[v * camera.width() + u];
                if (depth > 0) {
                    float area = SAMPLE_STEP * SAMPLE_STEP * depth * depth / (camera.fx() * camera.fy());
                    camera.unproject(u, v, depth, point);
                    if (volume.contains(point.x, point.y, point.z)) {
                        inside += area;
                    } else {
                        outside += area;
                        sum.fma(area, point);
                    }
                }
            }
        }
        if (outside > Math.min(inside, SOMEONE_SQUARE_METRES)) {
            hasTold = true;
            notices.note("Someone at " + place(sum.div(outside)) + " is outside the volume, which is "
                    + describe(volume) + ", and touches nothing there. Enlarge the volume, or set none.");
        }
    }

    public static String describe(Volume volume) {
        return String.format(Locale.ROOT, "%.2f m around ", volume.size()) + place(volume.center());
    }

    private static String place(Vector3fc point) {
        return String.format(Locale.ROOT, "(%.2f, %.2f, %.2f)", point.x(), point.y(), point.z());
    }
}
