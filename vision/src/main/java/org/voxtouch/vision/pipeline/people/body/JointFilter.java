package org.voxtouch.vision.pipeline.people.body;

import java.util.Arrays;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * A Kalman filter for one joint, in the camera's space. Its state is the position, and the mean velocity since the frame
 * before. So a shift that the flow measures is a measurement of the velocity.
 */
final class JointFilter {
    private static final int SIZE = 6;
    private static final int VELOCITY = 3;

    /** Standard deviations of a joint that has just been placed, in metres and metres a second. */
    private static final float FIRST_POSITION_ERROR = 0.04f;

    private static final float FIRST_VELOCITY_ERROR = 1;

    /** What is added along the line of sight, as a share of its distance. */
    private static final float FIRST_DEPTH_ERROR = 0.06f;

    final Vector3f position = new Vector3f();
    final Vector3f velocity = new Vector3f();

    /** Row by row: three of the position, then three of the velocity. */
    private final float[] covariance = new float[SIZE * SIZE];

    private final float[] cross = new float[SIZE];

    /** Puts the joint somewhere, with nothing known of its motion. */
    void place(Vector3fc point) {
        position.set(point);
        velocity.zero();
        Arrays.fill(covariance, 0);
        spread(0, FIRST_POSITION_ERROR);
        spread(0, new Vector3f(point).mul(FIRST_DEPTH_ERROR));
        spread(VELOCITY, FIRST_VELOCITY_ERROR);
    }

    /** Puts the joint elsewhere. It goes on as it was moving, but that is no longer sure. */
    void relocate(Vector3fc point) {
        Vector3f motion = new Vector3f(velocity);
        place(point);
        velocity.set(motion);
    }

    void set(JointFilter other) {
        position.set(other.position);
        velocity.set(other.velocity);
        System.arraycopy(other.covariance, 0, covariance, 0, covariance.length);
    }

    /** Process noise: the velocity may have changed by a standard deviation in any direction, and by a vector besides. */
    void accelerate(float anyway, Vector3fc along) {
        spread(VELOCITY, anyway);
        spread(VELOCITY, along);
    }

    /** Process noise: the joint may be off by so many metres more, without having moved. */
    void drift(float metres) {
        spread(0, metres);
    }

    /** The same along one vector. */
    void drift(Vector3fc metres) {
        spread(0, metres);
    }

    private void spread(int first, float deviation) {
        for (int i = first; i < first + 3; i++) {
            covariance[i * SIZE + i] += deviation * deviation;
        }
    }

    private void spread(int first, Vector3fc vector) {
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                covariance[(first + row) * SIZE + first + column] += vector.get(row) * vector.get(column);
            }
        }
    }

    /** The joint goes on in its direction, so many times as fast. */
    void scaleVelocity(float factor) {
        velocity.mul(factor);
        for (int i = 0; i < covariance.length; i++) {
            covariance[i] *= (i / SIZE >= VELOCITY ? factor : 1) * (i % SIZE >= VELOCITY ? factor : 1);
        }
    }

    /** Moves on at the velocity. */
    void advance(float seconds) {
        position.fma(seconds, velocity);
        for (int i = 0; i < 3 * SIZE; i++) {
            covariance[i] += seconds * covariance[i + VELOCITY * SIZE];
        }
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < 3; column++) {
                covariance[row * SIZE + column] += seconds * covariance[row * SIZE + column + VELOCITY];
            }
        }
    }

    /** Takes a measurement of the velocity along a unit direction, with its standard deviation. */
    void measureVelocity(Vector3fc direction, Vector3fc measured, float error) {
        update(VELOCITY, direction, measured.dot(direction) - velocity.dot(direction), error, 1);
    }

    /** Takes a measurement of the position along a unit direction. One that repeats well also tells the velocity. */
    void measurePosition(Vector3fc direction, Vector3fc measured, float error) {
        update(0, direction, measured.dot(direction) - position.dot(direction), error, 1);
    }

    /**
     * Takes a measurement that has a bias of its own, and so says where the joint is but nothing of its motion. This is
     * Schmidt's update, which leaves the velocity as it is.
     *
     * @param offset how far along the direction the joint was found from its present position, in metres
     */
    void correctPosition(Vector3fc direction, float offset, float error) {
        update(0, direction, offset, error, 0);
    }

    private void update(int first, Vector3fc direction, float innovation, float error, float velocityGain) {
        for (int row = 0; row < SIZE; row++) {
            int at = row * SIZE + first;
            cross[row] = direction.dot(covariance[at], covariance[at + 1], covariance[at + 2]);
        }
        float inverse = 1 / (direction.dot(cross[first], cross[first + 1], cross[first + 2]) + error * error);
        float step = innovation * inverse;
        position.add(step * cross[0], step * cross[1], step * cross[2]);
        step *= velocityGain;
        velocity.add(step * cross[3], step * cross[4], step * cross[5]);
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                float gain = row >= VELOCITY && column >= VELOCITY ? velocityGain : 1;
                covariance[row * SIZE + column] -= gain * inverse * (cross[row] * cross[column]);
            }
        }
    }

    /** The variance of the position along a unit direction. */
    float variance(Vector3fc direction) {
        return direction.dot(block(0).transform(direction, new Vector3f()));
    }

    /** How many standard deviations the velocity is from rest: its Mahalanobis distance. */
    float motionSignificance() {
        return (float)
                Math.sqrt(Math.max(0, velocity.dot(block(VELOCITY).invert().transform(velocity, new Vector3f()))));
    }

    private Matrix3f block(int first) {
        Matrix3f block = new Matrix3f();
        for (int i = 0; i < 9; i++) {
            block.set(i % 3, i / 3, covariance[(first + i / 3) * SIZE + first + i % 3]);
        }
        return block;
    }
}
