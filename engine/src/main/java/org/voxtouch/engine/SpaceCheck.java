package org.voxtouch.engine;

import java.util.Locale;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;

/**
 * Notices a volume that was meant for the camera's own space, in a world whose camera stands elsewhere: the avatar would be
 * inside it, but the pose carries it out. It warns once.
 */
final class SpaceCheck {
    /** Every so many pixels are looked at, each way. */
    private static final int PITCH = 8;

    /** A fair share of the avatar must be lost for this many frames in a row, which is more than a stray frame. */
    private static final int FRAMES = 5;

    private static final float LOST_SHARE = 1 / 3f;

    private final Matrix4f toWorld = new Matrix4f();
    private final Vector3f point = new Vector3f();
    private CameraPose provenPose = CameraPose.ORIGIN;
    private Volume provenVolume = Volume.DEFAULT;
    private int lostFrames;

    void check(DepthFrame frame, CameraPose pose, Volume volume) {
        boolean proven = pose.equals(provenPose) && volume.equals(provenVolume);
        if (proven || lostFrames >= FRAMES) {
            return;
        }
        float lost = lostShare(frame, pose, volume);
        lostFrames = lost > LOST_SHARE ? lostFrames + 1 : 0;
        if (lost == 0) {
            // Someone has been in this volume. If they walk out of it later, that is no mistake.
            provenPose = pose;
            provenVolume = volume;
        } else if (lostFrames == FRAMES) {
            System.getLogger(World.class.getName()).log(System.Logger.Level.WARNING, message(lost, pose, volume));
        }
    }

    /** The share of the avatar that is outside the volume only because of the pose; NaN if nobody is seen. */
    private float lostShare(DepthFrame frame, CameraPose pose, Volume volume) {
        Intrinsics camera = frame.intrinsics();
        pose.toWorld(toWorld);
        int kept = 0;
        int lost = 0;
        for (int v = 0; v < camera.height(); v += PITCH) {
            for (int u = 0; u < camera.width(); u += PITCH) {
                float depth = frame.depth()[v * camera.width() + u];
                if (depth > 0) {
                    boolean unposed = holds(volume, camera.unproject(u, v, depth, point));
                    boolean posed = holds(volume, toWorld.transformPosition(point));
                    kept += posed ? 1 : 0;
                    lost += unposed && !posed ? 1 : 0;
                }
            }
        }
        return (float) lost / (kept + lost);
    }

    private static boolean holds(Volume volume, Vector3fc point) {
        return volume.contains(point.x(), point.y(), point.z());
    }

    private static String message(float lost, CameraPose pose, Volume volume) {
        return String.format(
                Locale.ROOT,
                "%.0f%% of the avatar touches nothing: with the camera at %s it is outside the volume, %.2f m around %s."
                        + " setVolume takes the world's space, and a source's layout is in the camera's."
                        + " Call source.layout().applyTo(world) after setCameraPose, or move the volume with the camera.",
                100 * lost,
                text(pose.position()),
                volume.size(),
                text(volume.center()));
    }

    private static String text(Vector3fc point) {
        return String.format(Locale.ROOT, "(%.2f, %.2f, %.2f)", point.x(), point.y(), point.z());
    }
}
