package org.voxtouch.performer.body;

import static org.voxtouch.performer.body.Gestures.REST;
import static org.voxtouch.performer.body.Gestures.ROUND_SECONDS;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.performer.body.PalmPath.Waypoint;

/** The way of a palm towards the other player, in its {@link Arm}'s space. Times count from the end of the entrance. */
final class PartnerGestures {
    /** Each player throws once in this time, half of it after the other. */
    private static final float RALLY_SECONDS = ROUND_SECONDS / 2;

    private static final float RAISING_SECONDS = 0.4f;

    /** The second raises a hand this much later, so that a ball which is offered goes to the one who throws first. */
    private static final float WAITING_SECONDS = 0.8f;

    private static final Vector3fc HELD_OUT = new Vector3f(0.22f, 0.2f, 0.36f);
    private static final Vector3fc DRAWN_BACK = new Vector3f(0.12f, 0.08f, 0.26f);
    private static final Vector3fc THROWN = new Vector3f(0.4f, 0.48f, 0.41f);

    /** An underarm throw that peaks at 3 m/s, which carries a ball the metre to the other's hand. */
    private static final PalmPath RALLY = new PalmPath(List.of(
            new Waypoint(0, HELD_OUT),
            new Waypoint(0.5f, HELD_OUT),
            new Waypoint(1, DRAWN_BACK),
            new Waypoint(1.075f, DRAWN_BACK),
            new Waypoint(1.325f, THROWN),
            new Waypoint(1.45f, THROWN),
            new Waypoint(2.1f, HELD_OUT),
            new Waypoint(RALLY_SECONDS, HELD_OUT)));

    /** In metres: how high above the floor hands are shaken, and how far each palm's middle is from where they meet. */
    private static final float CLASP_HEIGHT = 1.05f;

    private static final float HALF_A_PALM = 0.02f;

    private PartnerGestures() {}

    /** Each throws with the hand that is nearer to the other. */
    static Vector3f rally(int player, int side, double seconds) {
        if (side != (player == 0 ? 1 : -1)) {
            return new Vector3f(REST);
        }
        return RALLY.at((float) ((seconds + player * RALLY_SECONDS / 2) % RALLY_SECONDS))
                .lerp(REST, 1 - Gestures.ease((float) (seconds - player * WAITING_SECONDS) / RAISING_SECONDS));
    }

    /** The right hands meet midway between the two. */
    static Vector3f handshake(int player, int side, double seconds) {
        if (side > 0) {
            return new Vector3f(REST);
        }
        int towards = player == 0 ? 1 : -1;
        Vector3f clasp = new Vector3f(towards * Blocking.MEETING_X, CLASP_HEIGHT, towards * HALF_A_PALM)
                .rotateY(-towards * Blocking.MEETING_YAW)
                .div(Choreography.scaleOf(player))
                .sub(0, Choreography.HIP_HEIGHT, 0)
                .mul(side, 1, 1);
        return new PalmPath(List.of(
                        new Waypoint(1.1f, REST),
                        new Waypoint(1.8f, clasp),
                        new Waypoint(3.8f, clasp),
                        new Waypoint(4.5f, REST)))
                .at((float) (seconds % ROUND_SECONDS));
    }
}
