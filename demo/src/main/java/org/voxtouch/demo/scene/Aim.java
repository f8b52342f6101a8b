package org.voxtouch.demo.scene;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Helps a throw that is nearly right to arrive, and leaves any other as it is. */
final class Aim {
    /** The most that a throw is changed, as a share of its speed: 24 degrees, or a tracker's error and a player's. */
    private static final float MOST_HELP = 0.4f;

    /** The times of flight that are tried, in seconds: from one that can be seen coming, to a lob of two metres' height. */
    private static final float SHORTEST_FLIGHT = 0.3f;

    private static final float LONGEST_FLIGHT = 1.3f;
    private static final int FLIGHTS = 50;

    private Aim() {}

    /** The velocity nearest to the thrown one that carries a ball to any of the targets; or the thrown one if that is far off. */
    static Vector3f helped(Vector3fc from, Vector3fc thrown, List<Vector3fc> targets, Vector3fc gravity) {
        Vector3f best = new Vector3f(thrown);
        float least = MOST_HELP * thrown.length();
        for (Vector3fc target : targets) {
            for (int i = 0; i <= FLIGHTS; i++) {
                float seconds = SHORTEST_FLIGHT + (LONGEST_FLIGHT - SHORTEST_FLIGHT) * i / FLIGHTS;
                Vector3f needed = new Vector3f(target).sub(from).div(seconds).fma(-seconds / 2, gravity);
                if (needed.distance(thrown) < least) {
                    least = needed.distance(thrown);
                    best = needed;
                }
            }
        }
        return best;
    }
}
