package org.voxtouch.performer.body;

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

/** What the performer does: steps in from the side, and then goes through a routine again and again. */
public final class Choreography {
    public static final float DISTANCE_METRES = 2.1f;
    static final float ENTRY_SECONDS = 1.6f;

    private static final float ENTRY_METRES = 1.6f;
    private static final float STEP_METRES = 0.53f;
    private static final float HIP_HEIGHT = 0.93f;

    /** A velocity is taken over this time before and after its moment. */
    private static final float VELOCITY_SECONDS = 0.002f;

    private final Gestures gestures;
    private final float swayMetres;

    public Choreography(Routine routine, long seed) {
        gestures = new Gestures(routine, seed);
        swayMetres = routine == Routine.SHOW ? 0.07f : 0;
    }

    public Pose at(double seconds) {
        float entered = Math.min(1, (float) seconds / ENTRY_SECONDS);
        float toGo = ENTRY_METRES * (1 - entered) * (1 - entered * entered * 0.999f);
        float yaw = 1.25f * ease(toGo / 0.6f);
        double acted = Math.max(0, seconds - ENTRY_SECONDS);
        float round = (float) (acted % ROUND_SECONDS);
        float sway = swayMetres
                * (float) Math.sin(4 * Math.PI * round / ROUND_SECONDS)
                * ease(round)
                * ease(ROUND_SECONDS - round);
        float stride = (float) Math.sin(Math.PI * toGo / STEP_METRES) * ease(toGo / 0.3f);
        Vector3f hips =
                new Vector3f(sway - toGo, Room.FLOOR_Y + HIP_HEIGHT - 0.025f * stride * stride, -DISTANCE_METRES);
        List<Arm> arms = new ArrayList<>();
        List<Vector3fc> ankles = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            arms.add(Arm.withPalmAt(gestures.palm(side, acted).add(0, 0, -0.17f * side * stride)));
            float lift =
                    0.08f * Math.max(0, -side * (float) Math.cos(Math.PI * toGo / STEP_METRES)) * ease(toGo / 0.3f);
            ankles.add(new Vector3f(0.13f * side, 0, 0.25f * side * stride)
                    .rotateY(yaw)
                    .add(-toGo, Room.FLOOR_Y + 0.08f + lift, -DISTANCE_METRES));
        }
        return new Pose(hips, yaw, arms, ankles);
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
