package org.voxtouch.engine.skeleton;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * One person's joints at one moment. In a depth frame they are in the camera's own space, and from a world they are in the
 * world's. A skeleton never changes, so it can be kept or handed to another thread.
 *
 * <p>A joint that is not known has a confidence of 0, and asking for its position is an error: see {@link #has}.
 */
@SuppressWarnings("EnumOrdinal") // The values are laid out by ordinal, and never leave this class.
public final class Skeleton {
    /** In metres: the height of a skeleton that was given none. */
    public static final float USUAL_HEIGHT = 1.75f;

    /** Each joint has a position, a velocity and a confidence, in this order. */
    private static final int VALUES = 7;

    private static final int VELOCITY = 3;
    private static final int CONFIDENCE = 6;
    private static final int JOINTS = BodyJoint.values().length;

    private final int id;
    private final float height;
    private final float[] values;

    private Skeleton(int id, float height, float[] values) {
        this.id = id;
        this.height = height;
        this.values = values;
    }

    /**
     * Starts a skeleton with no joints.
     *
     * @param id any number that stays the same for one person from frame to frame
     */
    public static Builder builder(int id) {
        return new Builder(id);
    }

    /** In a frame, the number by which its tracker knows the person. From a world, the person's id in that world. */
    public int id() {
        return id;
    }

    /** How tall the person is when standing upright, in metres, whatever their pose is now. */
    public float height() {
        return height;
    }

    public boolean has(BodyJoint joint) {
        return confidence(joint) > 0;
    }

    public boolean has(Bone bone) {
        return has(bone.from()) && has(bone.to());
    }

    /** Near 1 for a joint that is seen, below a half for one that is only inferred, and 0 for one that is not known. */
    public float confidence(BodyJoint joint) {
        return values[VALUES * joint.ordinal() + CONFIDENCE];
    }

    /** In metres. */
    public Vector3fc position(BodyJoint joint) {
        return position(joint, new Vector3f());
    }

    /** Writes the same into {@code dest}, and returns that. */
    public Vector3f position(BodyJoint joint, Vector3f dest) {
        int at = start(joint);
        return dest.set(values[at], values[at + 1], values[at + 2]);
    }

    /** Whether the joint is known and was given a velocity. A world works out those that its frames lack. */
    public boolean hasVelocity(BodyJoint joint) {
        return has(joint) && !Float.isNaN(values[start(joint) + VELOCITY]);
    }

    /** In metres a second; zero if the joint has none. */
    public Vector3fc velocity(BodyJoint joint) {
        return velocity(joint, new Vector3f());
    }

    /** Writes the same into {@code dest}, and returns that. */
    public Vector3f velocity(BodyJoint joint, Vector3f dest) {
        int at = start(joint) + VELOCITY;
        return hasVelocity(joint) ? dest.set(values[at], values[at + 1], values[at + 2]) : dest.zero();
    }

    /** The unit direction in which a bone points; straight up if its two joints are in one place. */
    public Vector3fc direction(Bone bone) {
        Vector3f line = position(bone.to(), new Vector3f()).sub(position(bone.from()));
        return line.lengthSquared() > 0 ? line.normalize() : line.set(0, 1, 0);
    }

    private int start(BodyJoint joint) {
        if (!has(joint)) {
            throw new IllegalArgumentException(
                    "The joint " + joint + " of skeleton " + id + " is not known. Ask has(joint) first.");
        }
        return VALUES * joint.ordinal();
    }

    @Override
    public String toString() {
        return "Skeleton " + id;
    }

    /** Collects joints. It can go on being used after {@link #build}. */
    public static final class Builder {
        private static final Vector3fc NO_VELOCITY = new Vector3f(Float.NaN);

        private final int id;
        private final float[] values = new float[VALUES * JOINTS];
        private float height = USUAL_HEIGHT;

        private Builder(int id) {
            this.id = id;
        }

        public Builder height(float metres) {
            if (!(metres > 0) || Float.isInfinite(metres)) {
                throw new IllegalArgumentException("A person's height must be positive and finite, not " + metres);
            }
            height = metres;
            return this;
        }

        /** Sets a joint whose velocity the world is to work out from its positions. */
        public Builder joint(BodyJoint joint, Vector3fc position, float confidence) {
            return set(joint, position, NO_VELOCITY, confidence);
        }

        /**
         * Sets a joint.
         *
         * @param velocity its mean since the frame before, in metres a second
         * @param confidence from 0, which leaves the joint out, to 1
         */
        public Builder joint(BodyJoint joint, Vector3fc position, Vector3fc velocity, float confidence) {
            if (!velocity.isFinite()) {
                throw new IllegalArgumentException("The joint " + joint + " needs a finite velocity, not " + velocity);
            }
            return set(joint, position, velocity, confidence);
        }

        private Builder set(BodyJoint joint, Vector3fc position, Vector3fc velocity, float confidence) {
            if (!position.isFinite() || !(confidence >= 0 && confidence <= 1)) {
                throw new IllegalArgumentException("The joint " + joint
                        + " needs a finite position and a confidence from 0 to 1, not " + position + " and "
                        + confidence);
            }
            int at = VALUES * joint.ordinal();
            for (int axis = 0; axis < 3; axis++) {
                values[at + axis] = position.get(axis);
                values[at + VELOCITY + axis] = velocity.get(axis);
            }
            values[at + CONFIDENCE] = confidence;
            return this;
        }

        public Skeleton build() {
            return new Skeleton(id, height, values.clone());
        }
    }
}
