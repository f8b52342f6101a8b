package org.voxtouch.vision.pipeline.people.body;

import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * How a joint moves from frame to frame. Limbs move in strokes, which speed up and stop far more sharply than they turn.
 * The flow shows that sharply across the line of sight, and the joint is taken to do the same along it, where depth is noisy.
 */
final class MotionModel {
    /** Accelerations are taken to keep their direction for about this long, in seconds. */
    private static final float CORRELATION_SECONDS = 1 / 30f;

    /** The unforeseen acceleration of a joint for each metre a second of its speed: along its way, and across it. */
    private static final float SURGE = 5;

    private static final float SWERVE = 0.7f;

    /** The same for an arm that swings about its shoulder at a usual speed. */
    private static final float CURVING = 4;

    /** A joint that is slower than this across the picture, in metres a second, has no clear way yet. */
    private static final float AIMLESS_SPEED = 1.1f;

    /** When the flow shows a turn, so many times that change may have come along the line of sight too. */
    private static final float UNSEEN_CHANGE = 1.8f;

    /** A change that is measured is taken for real beyond this many of its standard deviations. */
    private static final float REAL_CHANGE = 0.6f;

    /** How far a joint slips against the skin that is followed: in metres in a second, and as a share of its move. */
    private static final float SLIP_METRES = 0.008f;

    private static final float SLIP_SHARE = 0.1f;

    /** A joint whose skin is not found takes on the motion of the one that it hangs from within this time, in seconds. */
    private static final float COASTING_SECONDS = 0.1f;

    private MotionModel() {}

    /** The time for which an acceleration acts in a frame. It grows with the root, as that of white noise does. */
    static float span(float seconds) {
        return (float) Math.sqrt(seconds * CORRELATION_SECONDS);
    }

    /** Moves a joint of which nothing was measured. */
    static void coast(JointFilter joint, Vector3fc carrier, Segment.Kind kind, float seconds) {
        joint.velocity.lerp(carrier, 1 - (float) Math.exp(-seconds / COASTING_SECONDS));
        predict(joint, kind, seconds);
    }

    /** Moves a joint by a measured shift. */
    static void move(JointFilter joint, PatchFlow.Shift shift, Segment.Kind kind, BodyImage now, float seconds) {
        Vector3f measured = shift.move().div(seconds, new Vector3f());
        Vector3fc away = shift.sharp().cross(shift.vague(), new Vector3f());
        float across =
                Vector2f.length(shift.move().dot(shift.sharp()), shift.move().dot(shift.vague()));
        float sharpError = shift.sharpError() / seconds;
        float vagueError = shift.vagueError() / seconds;
        float depthError = shift.hasDepth()
                ? kind.depthChangeError * now.depthError(BodyImage.depthOf(joint.position), across) / seconds
                : Float.POSITIVE_INFINITY;

        joint.scaleVelocity(speedUp(joint.velocity, measured, away));
        Vector3f change = new Vector3f()
                .fma(realChange(joint, measured, shift.sharp(), sharpError), shift.sharp())
                .fma(realChange(joint, measured, shift.vague(), vagueError), shift.vague());
        joint.accelerate(
                UNSEEN_CHANGE * change.length(),
                change.fma(realChange(joint, measured, away, depthError) * now.noise.reliability(), away));
        // Where the depth can be relied on, a stroke is also free to curve along the line of sight.
        joint.accelerate(
                0,
                away.mul(
                        span(seconds)
                                * CURVING
                                * now.noise.reliability()
                                * now.noise.reliability()
                                * joint.velocity.length(),
                        new Vector3f()));
        predict(joint, kind, seconds);
        joint.measureVelocity(shift.sharp(), measured, sharpError);
        joint.measureVelocity(shift.vague(), measured, vagueError);
        float leap = (measured.dot(away) - joint.velocity.dot(away)) / depthError;
        joint.measureVelocity(away, measured, now.noise.widened(depthError, leap * leap));
    }

    /** How many times as fast as before a joint goes along its way. The flow tells less of one that goes along the line of sight. */
    private static float speedUp(Vector3fc velocity, Vector3fc measured, Vector3fc away) {
        float along = velocity.dot(away);
        Vector3f across = new Vector3f(velocity).fma(-along, away);
        float doubt = Vector2f.lengthSquared(AIMLESS_SPEED, along / 2);
        return Math.max(0, (across.dot(measured) + doubt) / (across.lengthSquared() + doubt));
    }

    private static float realChange(JointFilter joint, Vector3fc measured, Vector3fc direction, float error) {
        float change = measured.dot(direction) - joint.velocity.dot(direction);
        return Math.copySign(Math.max(0, Math.abs(change) - REAL_CHANGE * error), change);
    }

    private static void predict(JointFilter joint, Segment.Kind kind, float seconds) {
        float speed = joint.velocity.length();
        joint.accelerate(
                span(seconds) * (kind.acceleration + SWERVE * speed),
                joint.velocity.mul(span(seconds) * SURGE, new Vector3f()));
        joint.advance(seconds);
        joint.drift(Vector2f.length(SLIP_METRES * (float) Math.sqrt(seconds), SLIP_SHARE * seconds * speed));
    }
}
