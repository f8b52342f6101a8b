package org.voxtouch.performer.body;

import static org.voxtouch.performer.body.Blocking.ENTRY_SECONDS;
import static org.voxtouch.performer.body.Gestures.ROUND_SECONDS;
import static org.voxtouch.performer.body.Gestures.ease;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.performer.room.Room;
import org.voxtouch.performer.script.Hand;
import org.voxtouch.performer.script.Routine;

/** What one player does: steps in from the side, and then goes through a routine again and again. */
public final class Choreography {
    public static final float DISTANCE_METRES = 2.1f;
    static final float HIP_HEIGHT = 0.93f;

    private static final float STEP_METRES = 0.53f;

    /** The second player is 1.61 m tall: short enough to hide behind the first. */
    private static final float SECOND_SCALE = 0.92f;

    /** Each ankle's metres from the middle: at ease, and with the feet together. */
    private static final float STANCE_METRES = 0.13f;

    private static final float TUCKED_STANCE_METRES = 0.03f;

    /** Where each player tucks their palms: the first at the thighs, and the second behind the back. */
    private static final List<Vector3fc> TUCKED_PALMS =
            List.of(new Vector3f(0.18f, -0.16f, 0), new Vector3f(0.08f, -0.12f, -0.2f));

    /** A velocity is taken over this time before and after its moment. */
    private static final float VELOCITY_SECONDS = 0.002f;

    private final Gestures gestures;
    private final Blocking blocking;
    private final Vector3fc tuckedPalm;
    private final float swayMetres;
    private final float scale;

    /** For a player who is alone. */
    public Choreography(Routine routine, long seed) {
        this(routine, seed, 0, 1);
    }

    Choreography(Routine routine, long seed, int player, int players) {
        gestures = new Gestures(routine, seed, player);
        blocking = Blocking.of(routine, player, players);
        tuckedPalm = TUCKED_PALMS.get(player);
        swayMetres = routine == Routine.SHOW ? 0.07f : 0;
        scale = scaleOf(player);
    }

    static float scaleOf(int player) {
        return player == 0 ? 1 : SECOND_SCALE;
    }

    /** In metres. */
    public float height() {
        return scale * Mannequin.HEIGHT_METRES;
    }

    public Pose at(double seconds) {
        Blocking.Stance stance = blocking.at(seconds);
        double acted = Math.max(0, seconds - ENTRY_SECONDS);
        float round = (float) (acted % ROUND_SECONDS);
        float sway = swayMetres
                * (float) Math.sin(4 * Math.PI * round / ROUND_SECONDS)
                * ease(round)
                * ease(ROUND_SECONDS - round);
        double phase = Math.PI * stance.toGo() / STEP_METRES;
        float stride = (float) Math.sin(phase) * stance.gait();
        float hipsY = Room.FLOOR_Y + scale * HIP_HEIGHT - 0.025f * stride * stride;
        float apart = STANCE_METRES + (TUCKED_STANCE_METRES - STANCE_METRES) * stance.tuck();
        List<Arm> arms = new ArrayList<>();
        List<Vector3fc> ankles = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            Vector3f palm = gestures.palm(side, acted).lerp(tuckedPalm, stance.tuck());
            arms.add(Arm.withPalmAt(palm.add(0, 0, -0.17f * side * stride)));
            float lift = 0.08f * Math.max(0, -side * (float) Math.cos(phase)) * stance.gait();
            ankles.add(new Vector3f(apart * side, 0, 0.25f * side * stride)
                    .mul(scale)
                    .rotateY(stance.yaw())
                    .add(stance.x(), Room.FLOOR_Y + scale * 0.08f + lift, -blocking.distance()));
        }
        return new Pose(
                new Vector3f(sway + stance.x(), hipsY, -blocking.distance()), stance.yaw(), scale, arms, ankles);
    }

    /** The side is -1 for the right hand and 1 for the left. */
    public Hand hand(int side, double seconds) {
        Vector3f velocity = palm(side, seconds + VELOCITY_SECONDS)
                .sub(palm(side, seconds - VELOCITY_SECONDS))
                .div(2 * VELOCITY_SECONDS);
        return new Hand(side < 0 ? BodyPart.RIGHT_HAND : BodyPart.LEFT_HAND, seconds, palm(side, seconds), velocity);
    }

    private Vector3f palm(int side, double seconds) {
        Pose pose = at(seconds);
        return pose.toWorld(side, pose.arm(side).palm());
    }

    public List<Hand> swats(double untilSeconds) {
        List<Hand> swats = new ArrayList<>();
        for (double round = ENTRY_SECONDS; round < untilSeconds; round += ROUND_SECONDS) {
            for (int side = -1; side <= 1; side += 2) {
                for (float middle : gestures.swatSeconds(side)) {
                    swats.add(hand(side, round + middle));
                }
            }
        }
        swats.removeIf(swat -> swat.seconds() >= untilSeconds);
        swats.sort(Comparator.comparingDouble(Hand::seconds));
        return swats;
    }
}
