package org.voxtouch.vision.pipeline.people.parts;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumSet;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;

/** Lifts one sighting's landmarks to a skeleton, by the depth of the frame that was sighted. Lengths are in metres. */
final class Lifter {
    /** An adult's, between the landmarks. */
    private static final float SHOULDER_WIDTH = 0.34f;

    private static final float TORSO_LENGTH = 0.51f;
    private static final float HEAD_WIDTH = 0.17f;

    /** Anything smaller than a toddler is a doll, a picture, or a hand that the model took for a body. */
    private static final float MIN_SCALE = 0.45f;

    /** Nobody is this large, but a calibration may have the wrong scale. */
    private static final float MAX_SCALE = 2;

    /** How much nearer or further a joint can be than the chest, or than the joint that it hangs from. */
    private static final float TRUNK_REACH = 0.3f;

    private static final float LIMB_REACH = 0.5f;

    /** Ranks among the depths round a landmark. Arms hide the trunk, so that is at the back, and they in front. */
    private static final float BACK = 0.7f;

    private static final float MIDDLE = 0.5f;
    private static final float FRONT = 0.25f;

    /** How far round a landmark the depth is read: the model's usual error. */
    private static final float LANDMARK_ERROR = 0.06f;

    private static final int SAMPLES_A_SIDE = 7;

    private final DepthGrid grid;
    private final Sighting sighting;
    private final int step;
    private final float[] samples = new float[SAMPLES_A_SIDE * SAMPLES_A_SIDE];

    /** @param step the frame's pixels for each of the sighting's */
    Lifter(DepthGrid grid, Sighting sighting, int step) {
        this.grid = grid;
        this.sighting = sighting;
        this.step = step;
    }

    /** Null if the avatar has nobody of a person's size there, or if the model does not know all joints. */
    @Nullable
    Skeleton lift() {
        if (!sighting.landmarks().keySet().containsAll(EnumSet.allOf(Joint.class))) {
            return null;
        }
        Vector2f neck = middle(Joint.LEFT_SHOULDER, Joint.RIGHT_SHOULDER);
        Vector2f pelvis = middle(Joint.LEFT_HIP, Joint.RIGHT_HIP);
        Vector2f head = middle(Joint.LEFT_EAR, Joint.RIGHT_EAR).lerp(pixel(Joint.NOSE), 0.25f);
        float torso = neck.distance(pelvis);
        float chest = depthAround(neck.lerp(pelvis, 0.25f, new Vector2f()), torso / 4, BACK, 0, Float.MAX_VALUE);
        if (chest == 0) {
            chest = depthAround(head, torso / 4, BACK, 0, Float.MAX_VALUE);
        }
        float scale = pixelsOfAMetre(torso) * chest / grid.camera.fx();
        if (!(scale >= MIN_SCALE)) {
            return null;
        }
        Skeleton skeleton = new Skeleton();
        skeleton.scale = Math.min(MAX_SCALE, scale);
        float face = depthNear(head, BACK, chest, TRUNK_REACH);
        place(head, face + Skeleton.HEAD_RADIUS * 0.7f, skeleton.head);
        float belly = depthNear(pelvis.lerp(neck, 0.2f), BACK, chest, TRUNK_REACH);
        for (Skeleton.Half half : skeleton.halves) {
            liftArm(half, neck, chest, skeleton.scale);
            liftLeg(half, belly);
        }
        return skeleton;
    }

    /** By whichever measure is least foreshortened. */
    private float pixelsOfAMetre(float torso) {
        float shoulders = pixel(Joint.LEFT_SHOULDER).distance(pixel(Joint.RIGHT_SHOULDER));
        float ears = pixel(Joint.LEFT_EAR).distance(pixel(Joint.RIGHT_EAR));
        return Math.max(torso / TORSO_LENGTH, Math.max(shoulders / SHOULDER_WIDTH, ears / HEAD_WIDTH));
    }

    private void liftArm(Skeleton.Half half, Vector2fc neck, float chest, float scale) {
        Side side = half.side;
        float shoulder = depthNear(pixel(side.shoulder()).lerp(neck, 0.2f), BACK, chest, TRUNK_REACH);
        float elbow = depthNear(pixel(side.elbow()), MIDDLE, shoulder, LIMB_REACH);
        float hand = depthNear(pixel(side.knuckles()), FRONT, elbow, LIMB_REACH);
        place(pixel(side.shoulder()), shoulder + Arm.UPPER_RADIUS, half.shoulder);
        place(pixel(side.elbow()), elbow + Arm.LOWER_RADIUS, half.arm.elbow);
        place(pixel(side.knuckles()), hand, half.arm.fingertips);
        half.arm.beforeFingertips(-Arm.HAND_LENGTH / 2 * scale, half.arm.fingertips);
        mendGuess(half.shoulder, half.arm.elbow, Arm.UPPER_LENGTH * scale);
        mendGuess(half.arm.elbow, half.arm.fingertips, Arm.LOWER_LENGTH * scale);
    }

    /** The model guesses joints that are out of view at any distance. This gives their bone its length. */
    private void mendGuess(Vector3fc parent, Vector3f joint, float length) {
        if (grid.cellAt(joint) >= 0) {
            return;
        }
        Vector3f mended = parent.lerp(joint, length / Math.max(LANDMARK_ERROR, parent.distance(joint)), new Vector3f());
        if (grid.cellAt(mended) < 0) {
            joint.set(mended);
        }
    }

    private void liftLeg(Skeleton.Half half, float belly) {
        Side side = half.side;
        float knee = depthNear(pixel(side.knee()), MIDDLE, belly, LIMB_REACH);
        float ankle = depthNear(pixel(side.ankle()), MIDDLE, knee, LIMB_REACH);
        place(pixel(side.hip()), belly + Skeleton.TORSO_RADIUS * 0.8f, half.hip);
        place(pixel(side.knee()), knee + Skeleton.SHIN_RADIUS, half.knee);
        place(pixel(side.ankle()), ankle + Skeleton.SHIN_RADIUS, half.ankle);
        place(pixel(side.toes()), depthNear(pixel(side.toes()), FRONT, ankle, TRUNK_REACH), half.toes);
    }

    /** The depth at a pixel, if there is one within reach of the expected depth, and otherwise that. */
    private float depthNear(Vector2fc pixel, float rank, float expected, float reach) {
        float radius = LANDMARK_ERROR * grid.camera.fx() / expected;
        float depth = depthAround(pixel, radius, rank, expected - reach, expected + reach);
        return depth > 0 ? depth : expected;
    }

    /** The depth of a given rank, from 0 for the nearest to 1, in a square of pixels; 0 if it has none in range. */
    private float depthAround(Vector2fc pixel, float radius, float rank, float nearest, float furthest) {
        int count = 0;
        for (int row = 0; row < SAMPLES_A_SIDE; row++) {
            for (int column = 0; column < SAMPLES_A_SIDE; column++) {
                int cell = grid.cellAt(
                        pixel.x() + radius * (2f * column / (SAMPLES_A_SIDE - 1) - 1),
                        pixel.y() + radius * (2f * row / (SAMPLES_A_SIDE - 1) - 1));
                float depth = cell < 0 ? 0 : grid.depth(cell);
                if (depth > Math.max(0, nearest) && depth < furthest) {
                    samples[count++] = depth;
                }
            }
        }
        Arrays.sort(samples, 0, count);
        return count == 0 ? 0 : samples[(int) (rank * count)];
    }

    private void place(Vector2fc pixel, float depth, Vector3f dest) {
        grid.camera.unproject(pixel.x(), pixel.y(), depth, dest);
    }

    private Vector2f middle(Joint a, Joint b) {
        return pixel(a).lerp(pixel(b), 0.5f);
    }

    private Vector2f pixel(Joint joint) {
        Sighting.Landmark landmark = requireNonNull(sighting.landmarks().get(joint));
        return new Vector2f(landmark.x(), landmark.y()).mul(step);
    }
}
