package org.voxtouch.performer.simulation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.performer.body.Cast;
import org.voxtouch.performer.script.PerformerSettings;

/** The players' exact skeletons, with the ids 1 and 2. There are none before time 0. */
final class TrueSkeletons {
    /** The velocity at a moment is taken over this time before and after it. */
    private static final double INSTANT_SECONDS = 0.002;

    private final Cast cast;

    TrueSkeletons(PerformerSettings settings) {
        cast = new Cast(settings);
    }

    /** With the velocities of that moment. */
    List<Skeleton> at(double seconds) {
        return at(seconds, seconds - INSTANT_SECONDS, seconds + INSTANT_SECONDS);
    }

    /** With the mean velocities between two other moments. */
    List<Skeleton> at(double seconds, double from, double to) {
        return IntStream.range(0, seconds < 0 ? 0 : cast.size())
                .mapToObj(player -> skeleton(player, seconds, from, to))
                .toList();
    }

    private Skeleton skeleton(int player, double seconds, double from, double to) {
        Map<BodyJoint, Vector3fc> before = cast.joints(player, from);
        Map<BodyJoint, Vector3fc> after = cast.joints(player, to);
        Skeleton.Builder builder =
                Skeleton.builder(player + 1).height(cast.choreography(player).height());
        cast.joints(player, seconds).forEach((joint, position) -> {
            Vector3f way =
                    after.getOrDefault(joint, position).sub(before.getOrDefault(joint, position), new Vector3f());
            builder.joint(joint, position, way.div((float) (to - from)), 1);
        });
        return builder.build();
    }
}
