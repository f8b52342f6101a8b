package org.voxtouch.vision.pipeline.people.body;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.person.Sighting.Landmark;

/** A sighting's landmarks as the joints of a skeleton, in the pixels of a {@link BodyImage}. */
final class Landmarks {
    /** The palm is this share of the way from the wrist to the knuckles. */
    private static final float PALM_SHARE = 0.85f;

    /** The head's middle is this share of the way from the ears to the nose. */
    private static final float FACE_SHARE = 0.15f;

    private final Map<Joint, Landmark> seen;
    private final Map<BodyJoint, Landmark> joints = new EnumMap<>(BodyJoint.class);

    /** From ear to ear, in pixels. */
    final float headWidth;

    private Landmarks(Map<Joint, Landmark> seen) {
        this.seen = seen;
        for (BodyJoint joint : BodyState.JOINTS) {
            if (joint.compareTo(BodyJoint.LEFT_SHOULDER) >= 0) {
                joints.put(joint, seen.get(Joint.valueOf(joint.name())));
            }
        }
        Landmark left = requireNonNull(seen.get(Joint.LEFT_EAR));
        Landmark right = requireNonNull(seen.get(Joint.RIGHT_EAR));
        headWidth = Vector2f.length(left.x() - right.x(), left.y() - right.y());
        joints.put(
                BodyJoint.HEAD, between(between(left, right, 0.5f), requireNonNull(seen.get(Joint.NOSE)), FACE_SHARE));
        joints.put(BodyJoint.NECK, between(of(BodyJoint.LEFT_SHOULDER), of(BodyJoint.RIGHT_SHOULDER), 0.5f));
        joints.put(BodyJoint.PELVIS, between(of(BodyJoint.LEFT_HIP), of(BodyJoint.RIGHT_HIP), 0.5f));
        for (Side side : Side.BOTH) {
            joints.put(side.hand, between(of(side.wrist), of(side.hand), PALM_SHARE));
        }
    }

    /** Null unless the model has placed the shoulders. Any other joint that it lacks is taken to be hidden there. */
    static @Nullable Landmarks of(Sighting sighting) {
        Map<Joint, Landmark> seen = new EnumMap<>(Joint.class);
        seen.putAll(sighting.landmarks());
        seen.values().removeIf(mark -> !Float.isFinite(mark.x() + mark.y() + mark.visibility()));
        Landmark left = seen.get(Joint.LEFT_SHOULDER);
        Landmark right = seen.get(Joint.RIGHT_SHOULDER);
        if (left == null || right == null) {
            return null;
        }
        Landmark neck = between(left, right, 0.5f);
        for (Joint joint : Joint.values()) {
            seen.putIfAbsent(joint, new Landmark(neck.x(), neck.y(), 0));
        }
        return new Landmarks(seen);
    }

    Landmarks mirrored() {
        Map<Joint, Landmark> other = new EnumMap<>(Joint.class);
        seen.forEach((joint, mark) -> {
            String name = joint.name();
            other.put(
                    Joint.valueOf(
                            name.startsWith("LEFT") ? name.replace("LEFT", "RIGHT") : name.replace("RIGHT", "LEFT")),
                    mark);
        });
        return new Landmarks(other);
    }

    Landmark of(BodyJoint joint) {
        return requireNonNull(joints.get(joint));
    }

    /** In pixels. */
    float distance(BodyJoint from, BodyJoint to) {
        return Vector2f.length(of(from).x() - of(to).x(), of(from).y() - of(to).y());
    }

    static Landmark between(Landmark from, Landmark to, float share) {
        return new Landmark(
                from.x() + share * (to.x() - from.x()),
                from.y() + share * (to.y() - from.y()),
                from.visibility() + share * (to.visibility() - from.visibility()));
    }
}
