package org.voxtouch.performer.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.vision.stereo.RectifiedRig;

/**
 * The players' exact depth, colours, skeletons and owners from frame 0 on, as the rectified left camera would see them. A
 * player has a skeleton from the frame in which they first show, and keeps it while they are hidden.
 */
public final class TrueDepthSource implements DepthSource {
    private final double framesPerSecond;
    private final TrueBody body;
    private final TrueSkeletons skeletons;
    private long next;

    public TrueDepthSource(PerformerSettings settings) {
        framesPerSecond = settings.framesPerSecond();
        body = new TrueBody(settings, new RectifiedRig(Performer.rigOf(settings)).intrinsics());
        skeletons = new TrueSkeletons(settings);
    }

    @Override
    public DepthFrame read() {
        long number = next++;
        double now = number / framesPerSecond;
        DepthFrame frame = body.inColor(now).setNumber(number);
        byte[] owners = requireNonNull(frame.owners());
        List<Skeleton> present = new ArrayList<>();
        for (Skeleton skeleton : skeletons.at(now, (number - 1) / framesPerSecond, now)) {
            boolean shows = relabel(owners, skeleton.id(), present.size() + 1);
            if (shows || isInView(skeleton.position(BodyJoint.PELVIS), frame.intrinsics())) {
                present.add(skeleton);
            }
        }
        return frame.setSkeletons(present);
    }

    /** Turns a player's id into their place in the frame's list. Returns whether they own any pixel. */
    private static boolean relabel(byte[] owners, int id, int place) {
        boolean any = false;
        for (int i = 0; i < owners.length; i++) {
            if (owners[i] == id) {
                owners[i] = (byte) place;
                any = true;
            }
        }
        return any;
    }

    private static boolean isInView(Vector3fc point, Intrinsics camera) {
        float column = camera.cx() + camera.fx() * point.x() / -point.z();
        return column >= 0 && column < camera.width();
    }

    @Override
    public void close() {}
}
