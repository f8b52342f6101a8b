package org.voxtouch.demo.performer;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;

/** The body's exact geometry at any moment, for tests to compare with. */
final class TrueBody {
    private final Choreography choreography;
    private final Mannequin mannequin;
    private final Intrinsics camera;
    private @Nullable Eye eye;
    private List<Limb> limbs = List.of();
    private double posedAt = Double.NaN;

    TrueBody(Choreography choreography, Outfit outfit, Intrinsics camera) {
        this.choreography = choreography;
        this.camera = camera;
        mannequin = new Mannequin(outfit);
    }

    private List<Limb> at(double seconds) {
        if (seconds != posedAt) {
            limbs = mannequin.take(choreography.at(Math.max(0, seconds)));
            posedAt = seconds;
        }
        return limbs;
    }

    Limb nearest(Vector3fc point, double seconds) {
        Limb nearest = at(seconds).get(0);
        float least = Float.POSITIVE_INFINITY;
        for (Limb limb : at(seconds)) {
            float toEnd = Math.min(point.distance(limb.start), point.distance(limb.end));
            boolean mayBeNearer = toEnd - limb.start.distance(limb.end) / 2 - limb.widest() < least;
            float distance = mayBeNearer ? limb.distance(point) : least;
            if (distance < least) {
                least = distance;
                nearest = limb;
            }
        }
        return nearest;
    }

    DepthFrame depth(double seconds) {
        if (eye == null) {
            Lens ideal = new Lens(
                    camera.width(),
                    camera.height(),
                    camera.fx(),
                    camera.fy(),
                    camera.cx(),
                    camera.cy(),
                    0,
                    Distortion.NONE);
            eye = new Eye(ideal, new Matrix3d(), 0);
        }
        float[] depth = new float[camera.pixelCount()];
        byte[] parts = new byte[depth.length];
        Arrays.fill(depth, Float.POSITIVE_INFINITY);
        eye.trace(seconds < 0 ? List.of() : at(seconds), depth, parts);
        for (int i = 0; i < depth.length; i++) {
            depth[i] = parts[i] == 0 ? 0 : depth[i];
        }
        return new DepthFrame(camera, depth).setParts(parts).setTime(seconds);
    }
}
