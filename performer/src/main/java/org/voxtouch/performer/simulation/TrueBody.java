package org.voxtouch.performer.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.performer.body.Cast;
import org.voxtouch.performer.body.Choreography;
import org.voxtouch.performer.body.Limb;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.webcam.Eye;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;

/** The players' exact geometry at any moment. */
final class TrueBody {
    private final Cast cast;
    private final Intrinsics camera;
    private @Nullable Eye eye;
    private @Nullable DepthFrame colored;

    TrueBody(PerformerSettings settings, Intrinsics camera) {
        cast = new Cast(settings);
        this.camera = camera;
    }

    Choreography choreography(int player) {
        return cast.choreography(player);
    }

    private List<Limb> at(double seconds) {
        return cast.limbs(Math.max(0, seconds));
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

    private Eye eye() {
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
        return eye;
    }

    /** The depth, the parts, and the id of each pixel's owner, in a frame of their own. */
    DepthFrame depth(double seconds) {
        return trace(
                seconds,
                new DepthFrame(camera)
                        .setParts(new byte[camera.pixelCount()])
                        .setOwners(new byte[camera.pixelCount()]));
    }

    /** The same with colours, in a frame that is valid until the next is asked for. Its reader may take arrays off it. */
    DepthFrame inColor(double seconds) {
        colored = colored == null ? depth(seconds).setColors(new int[camera.pixelCount()]) : trace(seconds, colored);
        eye().paint(at(seconds), colored.depth(), requireNonNull(colored.colors()));
        return new DepthFrame(camera, colored.depth())
                .setColors(colored.colors())
                .setParts(colored.parts())
                .setOwners(colored.owners())
                .setTime(seconds);
    }

    private DepthFrame trace(double seconds, DepthFrame frame) {
        float[] depth = frame.depth();
        byte[] parts = requireNonNull(frame.parts());
        byte[] owners = requireNonNull(frame.owners());
        Arrays.fill(depth, Float.POSITIVE_INFINITY);
        Arrays.fill(parts, (byte) 0);
        Arrays.fill(owners, (byte) 0);
        for (int player = 0; seconds >= 0 && player < cast.size(); player++) {
            eye().trace(cast.limbs(player, seconds), player + 1, depth, parts, owners);
        }
        for (int i = 0; i < depth.length; i++) {
            depth[i] = parts[i] == 0 ? 0 : depth[i];
        }
        return frame.setTime(seconds);
    }
}
