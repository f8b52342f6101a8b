package org.voxtouch.vision.pipeline.people.body;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.person.Sighting.Landmark;

/** A sighting's landmarks, lifted into space by the depth of the frame that was sighted. */
final class LiftedPose {
    /** An adult's, from ear to ear, in metres. */
    private static final float HEAD_WIDTH = 0.17f;

    /** Anything smaller than a toddler is a doll or a picture. A rig's scale may be off, but a giant has a false depth. */
    private static final float LEAST_SCALE = 0.45f;

    private static final float LARGEST_SCALE = 2.2f;

    /** How much nearer or further than the chest the rest of the trunk can be, in metres for an adult. */
    private static final float TRUNK_REACH = 0.35f;

    /** Ranks among the depths round a landmark. Arms hide the trunk, so that is at the back, and a hand in front. */
    private static final float BACK = 0.7f;

    private static final float MIDDLE = 0.5f;
    private static final float FRONT = 0.25f;

    /** How far round a landmark the depth is read, in metres: the model's usual error. */
    private static final float LANDMARK_ERROR = 0.05f;

    /** So much of a sighting's mask must be avatar within an arm's reach of its neck, in metres. It is sampled this many pixels apart. */
    private static final float LEAST_AVATAR_SHARE = 0.4f;

    private static final float ARM_REACH = 0.7f;
    private static final int MASK_STEP = 5;

    private static final int SAMPLES_A_SIDE = 7;

    final Landmarks landmarks;
    private final BodyImage image;
    private final Map<BodyJoint, Vector3fc> places = new EnumMap<>(BodyJoint.class);
    private final Set<BodyJoint> measured = EnumSet.noneOf(BodyJoint.class);
    private final float[] depths = new float[SAMPLES_A_SIDE * SAMPLES_A_SIDE];

    /** The person's size as this sighting has it, where an adult's is 1. */
    final float scale;

    private LiftedPose(BodyImage image, Landmarks landmarks) {
        this.image = image;
        this.landmarks = landmarks;
        float spine = landmarks.distance(BodyJoint.NECK, BodyJoint.PELVIS);
        float chest = depthAround(toward(BodyJoint.NECK, BodyJoint.PELVIS, 0.25f), spine / 4, BACK, 0, Float.MAX_VALUE);
        if (chest == 0) {
            chest = depthAround(landmarks.of(BodyJoint.HEAD), spine / 4, BACK, 0, Float.MAX_VALUE);
        }
        // By whichever measure is least foreshortened.
        float shoulders = landmarks.distance(BodyJoint.LEFT_SHOULDER, BodyJoint.RIGHT_SHOULDER);
        float pixelsPerMetre = Math.max(
                spine / Proportions.usual(Bone.SPINE),
                Math.max(shoulders / (2 * Proportions.usual(Bone.LEFT_COLLAR)), landmarks.headWidth / HEAD_WIDTH));
        scale = chest == 0 ? 0 : pixelsPerMetre / image.pixelsPerMetre(chest);
        if (isLifeSized()) {
            liftAll(chest + scale * Bone.SPINE.radius());
        }
    }

    /** Null if the avatar has nobody of a person's size there. */
    static @Nullable LiftedPose of(BodyImage image, Sighting sighting) {
        Landmarks landmarks = Landmarks.of(sighting);
        LiftedPose pose = landmarks == null ? null : new LiftedPose(image, landmarks);
        return pose != null && pose.isLifeSized() && pose.isOnAvatar(sighting) ? pose : null;
    }

    /** Someone who is left out of the avatar would otherwise get the depth of a player's arm that passes before them. */
    private boolean isOnAvatar(Sighting sighting) {
        float neck = BodyImage.depthOf(place(BodyJoint.NECK));
        int sighted = 0;
        int shared = 0;
        for (int y = 0; y < image.camera.height(); y += MASK_STEP) {
            for (int x = 0; x < image.camera.width(); x += MASK_STEP) {
                if (sighting.likelihood(x, y) > 0.5f) {
                    sighted++;
                    float depth = image.depth[y * image.camera.width() + x];
                    shared += depth > 0 && Math.abs(depth - neck) < ARM_REACH ? 1 : 0;
                }
            }
        }
        return shared >= LEAST_AVATAR_SHARE * sighted;
    }

    /** The same with left and right exchanged. */
    LiftedPose mirrored() {
        return new LiftedPose(image, landmarks.mirrored());
    }

    private boolean isLifeSized() {
        return scale >= LEAST_SCALE && scale <= LARGEST_SCALE;
    }

    Vector3fc place(BodyJoint joint) {
        return requireNonNull(places.get(joint));
    }

    float visibility(BodyJoint joint) {
        return landmarks.of(joint).visibility();
    }

    /** Whether the model sees a joint, and the avatar has a depth there. */
    boolean isMeasured(BodyJoint joint) {
        return measured.contains(joint) && visibility(joint) > 0.5f;
    }

    private void liftAll(float chest) {
        float reach = TRUNK_REACH * scale;
        lift(BodyJoint.HEAD, landmarks.of(BodyJoint.HEAD), BACK, chest, reach, 0.7f * Bone.HEAD.radius());
        for (Side side : Side.BOTH) {
            lift(side.shoulder, toward(side.shoulder, BodyJoint.NECK, 0.2f), BACK, chest, reach, side.collar.radius());
            lift(side.hip, toward(side.hip, BodyJoint.NECK, 0.2f), BACK, chest, reach, side.flank.radius());
            liftLimb(side.shoulder, side.elbow, Proportions.usual(side.upperArm), MIDDLE, side.forearm);
            liftLimb(
                    side.elbow,
                    side.hand,
                    Proportions.usual(side.forearm) + Proportions.usual(side.palm),
                    FRONT,
                    side.palm);
            for (Bone bone : List.of(side.thigh, side.shin, side.sole)) {
                liftLimb(bone.from(), bone.to(), Proportions.usual(bone), MIDDLE, bone);
            }
            Landmark wrist = landmarks.of(side.wrist);
            float depth = -place(side.hand).lerp(place(side.elbow), 0.25f, new Vector3f()).z;
            places.put(side.wrist, image.camera.unproject(wrist.x(), wrist.y(), depth, new Vector3f()));
        }
        midway(BodyJoint.NECK, BodyJoint.LEFT_SHOULDER, BodyJoint.RIGHT_SHOULDER);
        midway(BodyJoint.PELVIS, BodyJoint.LEFT_HIP, BodyJoint.RIGHT_HIP);
    }

    /** A bone that is long in the picture has little of its length left for the depth. */
    private void liftLimb(BodyJoint parent, BodyJoint joint, float usualLength, float rank, Bone flesh) {
        float from = BodyImage.depthOf(place(parent));
        float length = 1.25f * scale * usualLength;
        float across = landmarks.distance(parent, joint) / image.pixelsPerMetre(from);
        float reach = (float) Math.sqrt(Math.max(0, length * length - across * across / 2)) + 2 * LANDMARK_ERROR;
        lift(joint, landmarks.of(joint), rank, from, reach, flesh.radius());
        // The model guesses joints that are out of view at any distance.
        Vector3f bone = place(joint).sub(place(parent), new Vector3f());
        if (image.pixelAt(place(joint)) < 0 && bone.length() > length) {
            places.put(joint, bone.normalize(length).add(place(parent)));
        }
    }

    /** Puts a joint under the skin at a pixel, if that is within reach of the expected depth, and otherwise at that depth. */
    private void lift(BodyJoint joint, Landmark skin, float rank, float expected, float reach, float flesh) {
        float front = expected - scale * flesh;
        float depth =
                depthAround(skin, LANDMARK_ERROR * image.pixelsPerMetre(expected), rank, front - reach, front + reach);
        if (depth == 0 && skin.visibility() > 0.3f) {
            depth = depthAround(
                    image::sceneDepth,
                    skin,
                    LANDMARK_ERROR / 2 * image.pixelsPerMetre(expected),
                    rank,
                    front - reach,
                    front + reach);
        }
        if (depth > 0) {
            measured.add(joint);
        }
        Landmark mark = landmarks.of(joint);
        places.put(
                joint,
                image.camera.unproject(
                        mark.x(), mark.y(), depth > 0 ? depth + scale * flesh : expected, new Vector3f()));
    }

    private void midway(BodyJoint joint, BodyJoint left, BodyJoint right) {
        places.put(joint, place(left).lerp(place(right), 0.5f, new Vector3f()));
        if (measured.contains(left) && measured.contains(right)) {
            measured.add(joint);
        }
    }

    private Landmark toward(BodyJoint from, BodyJoint to, float share) {
        return Landmarks.between(landmarks.of(from), landmarks.of(to), share);
    }

    /** The depth of a given rank, from 0 for the nearest to 1, in a square of pixels; 0 if it has none in range. */
    private float depthAround(Landmark center, float radius, float rank, float nearest, float furthest) {
        return depthAround(pixel -> image.depth[pixel], center, radius, rank, nearest, furthest);
    }

    private float depthAround(
            IntToDoubleFunction map, Landmark center, float radius, float rank, float nearest, float furthest) {
        int count = 0;
        for (int i = 0; i < depths.length; i++) {
            int row = i / SAMPLES_A_SIDE;
            int pixel = image.pixelAt(
                    center.x() + radius * (2f * (i % SAMPLES_A_SIDE) / (SAMPLES_A_SIDE - 1) - 1),
                    center.y() + radius * (2f * row / (SAMPLES_A_SIDE - 1) - 1));
            float depth = pixel < 0 ? 0 : (float) map.applyAsDouble(pixel);
            if (depth > Math.max(0, nearest) && depth < furthest) {
                depths[count++] = depth;
            }
        }
        Arrays.sort(depths, 0, count);
        return count == 0 ? 0 : depths[(int) (rank * count)];
    }
}
