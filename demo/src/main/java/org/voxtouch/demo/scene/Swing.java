package org.voxtouch.demo.scene;

import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Watches a hand that holds a ball, for the peak of a throwing motion. */
final class Swing {
    /** In metres a second: faster than a hand that carries a ball about, and slower than a gentle toss. */
    private static final float SLOWEST_THROW = 1.5f;

    /** The cosine, to straight down, beyond which a hand is only being lowered: 60 degrees. */
    private static final float LOWERING = 0.5f;

    /** The same, to straight away from the partner, for a hand that is being drawn back. */
    private static final float DRAWING_BACK = 0.5f;

    /** The same, between the peak and the frame before it. A throw builds up one way, whereas a failure of stereo is sudden. */
    private static final float STEADY = 0.7f;

    private final Vector3f earlier = new Vector3f();
    private final Vector3f last = new Vector3f();

    /**
     * Takes a frame's velocity. Returns the peak's, in the first frame that is slower.
     *
     * @param toPartner a unit vector; zero for someone who plays alone
     */
    Optional<Vector3fc> peak(Vector3fc velocity, Vector3fc up, Vector3fc toPartner) {
        Vector3f before = new Vector3f(last);
        boolean isSteady = before.dot(earlier) > STEADY * before.length() * earlier.length();
        earlier.set(last);
        last.set(velocity);
        float speed = before.length();
        boolean isThrow = isSteady
                && speed >= SLOWEST_THROW
                && -before.dot(up) < LOWERING * speed
                && -before.dot(toPartner) < DRAWING_BACK * speed;
        return isThrow && velocity.length() < speed ? Optional.of(before) : Optional.empty();
    }
}
