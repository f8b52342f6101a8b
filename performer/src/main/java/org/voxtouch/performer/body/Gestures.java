package org.voxtouch.performer.body;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.performer.body.PalmPath.Waypoint;
import org.voxtouch.performer.script.Routine;

/** The way of each palm through a routine, in its {@link Arm}'s space. Times count from the end of the entrance. */
public final class Gestures {
    static final float ROUND_SECONDS = 6.4f;

    private static final float WAVE_SPEED = 3;
    private static final float WAVE_RADIUS = 0.25f;
    private static final float WAVE_START_SECONDS = 0.4f;
    private static final Vector3fc WAVE_CENTER = new Vector3f(0.32f, 0.52f, 0.36f);

    /** A hand waits this long before a swat, and after it. */
    private static final float PAUSE_SECONDS = 0.06f;

    static final Vector3fc REST = palm(0.25f, -0.05f, 0.05f);

    private static final List<Waypoint> RIGHT_ARM_SHOW = List.of(
            new Waypoint(0.8f, palm(0.27f, 0.47f, 0.52f)),
            new Waypoint(1.3f, palm(0.33f, 0.5f, 0.5f)),
            new Waypoint(1.9f, palm(0.5f, 0.3f, 0.25f)),
            new Waypoint(2.4f, palm(0.72f, 0.5f, 0.06f)),
            new Waypoint(3.6f, palm(0.72f, 0.52f, 0.06f)),
            new Waypoint(4.3f, palm(0.3f, 0.02f, 0.15f)),
            new Waypoint(5.75f, palm(0.5f, 0.85f, 0.2f)));

    private static final List<Waypoint> LEFT_ARM_SHOW = List.of(
            new Waypoint(1.4f, palm(0.27f, -0.03f, 0.08f)),
            new Waypoint(2.4f, palm(0.72f, 0.5f, 0.06f)),
            new Waypoint(3.5f, palm(0.72f, 0.52f, 0.06f)),
            new Waypoint(4.1f, palm(0.58f, 0.78f, 0.16f)),
            new Waypoint(4.25f, palm(0.6f, 0.78f, 0.16f)),
            new Waypoint(4.55f, palm(0.1f, 0.35f, 0.5f)));

    private final Routine routine;
    private final long seed;
    private final int player;

    Gestures(Routine routine, long seed, int player) {
        this.player = player;
        this.routine = routine;
        this.seed = seed;
    }

    private static Vector3fc palm(float wristX, float wristY, float wristZ) {
        return Arm.withWristAt(new Vector3f(wristX, wristY, wristZ)).palm();
    }

    /** The seconds into each round at which a hand is in the middle of a swat. The side is -1 for the right one. */
    List<Float> swatSeconds(int side) {
        return switch (routine) {
            case SHOW -> List.of(side < 0 ? 5.0f : 5.5f);
            case SWATS -> side < 0 ? List.of(0.8f, 2.4f, 4.0f, 5.6f) : List.of(1.6f, 3.2f, 4.8f);
            case CIRCLES, SWEEPS, CATCH, HANDSHAKE, CROSSING -> List.of();
        };
    }

    Vector3f palm(int side, double seconds) {
        if (side > 0 && (routine == Routine.CIRCLES || routine == Routine.SWEEPS)) {
            return wave(seconds);
        }
        return switch (routine) {
            case CATCH -> PartnerGestures.rally(player, side, seconds);
            case HANDSHAKE -> PartnerGestures.handshake(player, side, seconds);
            default -> new PalmPath(keys(side, (long) (seconds / ROUND_SECONDS))).at((float) (seconds % ROUND_SECONDS));
        };
    }

    private Vector3f wave(double seconds) {
        double angle = WAVE_SPEED / WAVE_RADIUS * seconds;
        return new Vector3f((float) Math.cos(angle), routine == Routine.CIRCLES ? (float) Math.sin(angle) : 0, 0)
                .mul(WAVE_RADIUS)
                .add(WAVE_CENTER)
                .lerp(REST, 1 - ease((float) seconds / WAVE_START_SECONDS));
    }

    private List<Waypoint> keys(int side, long round) {
        List<Waypoint> keys = new ArrayList<>(List.of(new Waypoint(0, REST), new Waypoint(ROUND_SECONDS, REST)));
        if (routine == Routine.SHOW) {
            keys.addAll(side < 0 ? RIGHT_ARM_SHOW : LEFT_ARM_SHOW);
        }
        SplittableRandom random =
                new SplittableRandom(new SplittableRandom(seed).nextLong() + 4 * round + side + player);
        for (float middle : swatSeconds(side)) {
            Stroke stroke = Stroke.random(random);
            float half = stroke.seconds() / 2;
            keys.add(new Waypoint(middle - half - PAUSE_SECONDS, stroke.from()));
            keys.add(new Waypoint(middle - half, stroke.from()));
            keys.add(new Waypoint(middle + half, stroke.to()));
            keys.add(new Waypoint(middle + half + PAUSE_SECONDS, stroke.to()));
        }
        keys.sort(Comparator.comparingDouble(Waypoint::seconds));
        return keys;
    }

    public static float ease(float share) {
        float clamped = Math.max(0, Math.min(1, share));
        return clamped * clamped * (3 - 2 * clamped);
    }
}
