package org.voxtouch.demo.session;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.picture.RoundedBoxes;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;
import org.voxtouch.engine.skeleton.Skeleton;

/** Turns a skeleton into balls and rods in its person's colour. The less sure a joint is, the dimmer. */
final class SkeletonPainter {
    /** In metres: some pixels wide at three metres, and thinner than a wrist. */
    private static final float BONE_RADIUS = 0.011f;

    private static final Shape JOINT = Shape.sphere(2 * BONE_RADIUS);

    /** The share of its colour that a joint has at no confidence: enough to show on the dark stage. */
    private static final float DIMMEST = 0.25f;

    /** The glow at full confidence, which sets it off from clothes of the same colour. */
    private static final float GLOW = 0.7f;

    private SkeletonPainter() {}

    static void paint(Skeleton skeleton, RoundedBoxes boxes) {
        int color = Palette.ofPerson(skeleton.id());
        for (BodyJoint joint : BodyJoint.values()) {
            if (skeleton.has(joint)) {
                float sure = skeleton.confidence(joint);
                boxes.add(JOINT, skeleton.position(joint), new Quaternionf(), dimmed(color, sure), GLOW * sure);
            }
        }
        for (Bone bone : Bone.values()) {
            if (skeleton.has(bone)) {
                paintBone(skeleton, bone, color, boxes);
            }
        }
    }

    private static void paintBone(Skeleton skeleton, Bone bone, int color, RoundedBoxes boxes) {
        Vector3fc from = skeleton.position(bone.from());
        Vector3fc to = skeleton.position(bone.to());
        float sure = Math.min(skeleton.confidence(bone.from()), skeleton.confidence(bone.to()));
        boxes.add(
                Shape.capsule(BONE_RADIUS, Math.max(BONE_RADIUS, from.distance(to))),
                from.lerp(to, 0.5f, new Vector3f()),
                new Quaternionf().rotationTo(new Vector3f(0, 1, 0), skeleton.direction(bone)),
                dimmed(color, sure),
                GLOW * sure);
    }

    private static int dimmed(int color, float confidence) {
        float share = DIMMEST + (1 - DIMMEST) * confidence;
        int dimmed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            dimmed |= Math.round(share * ((color >> shift) & 0xff)) << shift;
        }
        return dimmed;
    }
}
