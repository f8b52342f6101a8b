package org.voxtouch.engine;

import static org.voxtouch.engine.skeleton.BodyJoint.HEAD;
import static org.voxtouch.engine.skeleton.BodyJoint.NECK;
import static org.voxtouch.engine.skeleton.BodyJoint.PELVIS;
import static org.voxtouch.engine.skeleton.BodyJoint.RIGHT_ELBOW;
import static org.voxtouch.engine.skeleton.BodyJoint.RIGHT_HAND;
import static org.voxtouch.engine.skeleton.BodyJoint.RIGHT_SHOULDER;
import static org.voxtouch.engine.skeleton.BodyJoint.RIGHT_WRIST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;
import org.voxtouch.engine.skeleton.Skeleton;

/** A trunk, a head and a straight right arm, as a skeleton and as the capsules around its bones. */
final class Puppet {
    /** Metres from the shoulder. */
    static final float ELBOW = 0.3f;

    static final float WRIST = 0.55f;
    static final float PALM = 0.63f;

    private final int key;
    private final Map<BodyJoint, Vector3fc> places = new EnumMap<>(BodyJoint.class);
    private final Map<BodyJoint, Vector3fc> velocities = new EnumMap<>(BodyJoint.class);
    private final List<BodyJoint> lost = new ArrayList<>();
    private float height = Skeleton.USUAL_HEIGHT;
    private boolean tracked = true;
    private boolean seen = true;

    /** The shoulder is at (x, 0, z), with the trunk at its +x. The arm points along -x, and nothing has a velocity. */
    Puppet(int key, float x, float z) {
        this.key = key;
        places.put(RIGHT_SHOULDER, new Vector3f(x, 0, z));
        places.put(NECK, new Vector3f(x + 0.18f, 0, z));
        places.put(HEAD, new Vector3f(x + 0.18f, 0.2f, z));
        places.put(PELVIS, new Vector3f(x + 0.18f, -0.5f, z));
        pointing(-1, 0, 0);
    }

    Puppet pointing(float x, float y, float z) {
        Vector3f direction = new Vector3f(x, y, z).normalize();
        Map.of(RIGHT_ELBOW, ELBOW, RIGHT_WRIST, WRIST, RIGHT_HAND, PALM)
                .forEach((joint, metres) -> places.put(joint, at(RIGHT_SHOULDER).fma(metres, direction)));
        return this;
    }

    /** Has the arm raised from -x by an angle, and rising by so many radians a second. All joints get velocities. */
    Puppet swinging(double angle, float rate) {
        double earlier = angle - rate * Stage.INTERVAL;
        Map<BodyJoint, Vector3fc> before =
                new EnumMap<>(pointing((float) -Math.cos(earlier), (float) Math.sin(earlier), 0).places);
        pointing((float) -Math.cos(angle), (float) Math.sin(angle), 0);
        before.forEach(
                (joint, place) -> velocities.put(joint, at(joint).sub(place).div(Stage.INTERVAL)));
        return this;
    }

    Puppet moving(float x, float y, float z) {
        places.forEach((joint, place) -> velocities.put(joint, new Vector3f(x, y, z)));
        return this;
    }

    Puppet tall(float metres) {
        height = metres;
        return this;
    }

    /** Leaves joints out of the skeleton, but not out of the skin. */
    Puppet without(BodyJoint... joints) {
        lost.addAll(List.of(joints));
        return this;
    }

    Puppet withoutSkeleton() {
        tracked = false;
        return this;
    }

    Puppet withoutSkin() {
        seen = false;
        return this;
    }

    Vector3f at(BodyJoint joint) {
        return new Vector3f(places.get(joint));
    }

    Skeleton skeleton() {
        Skeleton.Builder builder = Skeleton.builder(key).height(height);
        places.forEach((joint, place) -> {
            float confidence = lost.contains(joint) ? 0 : 0.9f;
            if (velocities.containsKey(joint)) {
                builder.joint(joint, place, velocities.get(joint), confidence);
            } else {
                builder.joint(joint, place, confidence);
            }
        });
        return builder.build();
    }

    /** Paints a stage's frame as a tracker would give it: with skeletons, owners and parts. */
    static DepthFrame paint(Stage stage, Puppet... puppets) {
        DepthFrame frame = stage.frame;
        Arrays.fill(frame.depth(), 0);
        frame.setParts(new byte[frame.depth().length]).setOwners(new byte[frame.depth().length]);
        List<Skeleton> skeletons = new ArrayList<>();
        for (Puppet puppet : puppets) {
            if (puppet.tracked) {
                skeletons.add(puppet.skeleton());
            }
            for (Bone bone : Bone.values()) {
                if (puppet.seen && puppet.places.containsKey(bone.from()) && puppet.places.containsKey(bone.to())) {
                    puppet.paint(frame, bone, puppet.tracked ? skeletons.size() : 0);
                }
            }
        }
        return frame.setSkeletons(skeletons);
    }

    static List<ContactEvent> show(Stage stage, Puppet... puppets) {
        paint(stage, puppets);
        return stage.step();
    }

    private void paint(DepthFrame frame, Bone bone, int owner) {
        int steps = 1 + (int) (4 * at(bone.from()).distance(at(bone.to())) / bone.radius());
        for (int i = 0; i <= steps; i++) {
            Vector3f at = at(bone.from()).lerp(at(bone.to()), (float) i / steps);
            paintBall(frame, at, bone.radius(), owner == 0 ? BodyPart.UNKNOWN : BodyPart.of(bone), owner);
        }
    }

    static void paintBall(DepthFrame frame, Vector3fc at, float radius, BodyPart part, int owner) {
        Intrinsics camera = frame.intrinsics();
        Stage.Thing ball = Stage.ball(at.x(), at.y(), at.z(), radius);
        int reach = 1 + (int) (1.5f * radius * camera.fx() / -at.z());
        int middleU = (int) (camera.cx() + camera.fx() * at.x() / -at.z());
        int middleV = (int) (camera.cy() - camera.fy() * at.y() / -at.z());
        for (int v = Math.max(0, middleV - reach); v < Math.min(camera.height(), middleV + reach); v++) {
            for (int u = Math.max(0, middleU - reach); u < Math.min(camera.width(), middleU + reach); u++) {
                float depth = ball.depth((u - camera.cx()) / camera.fx(), (camera.cy() - v) / camera.fy());
                int pixel = v * camera.width() + u;
                if (depth > 0 && (frame.depth()[pixel] == 0 || depth < frame.depth()[pixel])) {
                    frame.depth()[pixel] = depth;
                    frame.parts()[pixel] = part.code();
                    frame.owners()[pixel] = (byte) owner;
                }
            }
        }
    }
}
