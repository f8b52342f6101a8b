package org.voxtouch.performer.body;

import static org.voxtouch.performer.body.Gestures.ROUND_SECONDS;
import static org.voxtouch.performer.body.Gestures.ease;

import java.util.ArrayList;
import java.util.List;
import org.voxtouch.performer.script.Routine;

/**
 * Where one player stands and walks, along a line across the room. The first comes in from -x and the second from +x.
 *
 * @param distance from the cameras to the line, in metres
 * @param entry 1 if the player comes in towards +x, and -1 if towards -x
 * @param marks in order of time; the last is the same place as the first, and then they start again
 */
record Blocking(float distance, int entry, List<Mark> marks) {
    static final float ENTRY_SECONDS = 1.6f;

    /** In a handshake: how far each stands from the middle, in metres, and is turned, in radians. */
    static final float MEETING_X = 0.38f;

    static final float MEETING_YAW = 1.2f;

    private static final float ENTRY_METRES = 1.6f;

    /** In radians. Someone who walks across still shows a little of their front. */
    private static final float WALKING_YAW = 1.25f;

    /** Steps grow to their full length over this way, and shrink over it. */
    private static final float GAIT_METRES = 0.3f;

    /** In metres: arms that are held out stay in view, and do not reach the other's trunk. */
    private static final float SIDE_BY_SIDE_X = 0.62f;

    /** In metres: midway between the cameras, where one body hides another from both. */
    private static final float HIDING_X = 0.07f;

    /**
     * A place at which a player stops, so many seconds after the entrance.
     *
     * @param tuck from 0, at ease, to 1, with the feet together and the arms close
     */
    record Mark(float seconds, float x, float yaw, float tuck) {}

    /**
     * A player's place at one moment.
     *
     * @param toGo the metres that are left of a walk, which set the phase of the steps
     * @param gait the length of the steps, from 0 to 1
     */
    record Stance(float x, float yaw, float tuck, float toGo, float gait) {}

    /** The player is 0 or 1. */
    static Blocking of(Routine routine, int player, int players) {
        int entry = player == 0 ? 1 : -1;
        float usual = Choreography.DISTANCE_METRES;
        return switch (routine) {
            case CATCH -> new Blocking(usual, entry, standing(-0.85f * entry, 0.45f * entry, 0));
            case HANDSHAKE -> new Blocking(usual, entry, meeting(entry));
            case CROSSING ->
                player == 0 ? new Blocking(2, entry, standing(HIDING_X, 0, 1)) : new Blocking(2.75f, entry, crossing());
            // The second stands a step back, so that their arms pass each other.
            default ->
                new Blocking(usual + 0.3f * player, entry, standing(players == 1 ? 0 : -SIDE_BY_SIDE_X * entry, 0, 0));
        };
    }

    private static List<Mark> standing(float x, float yaw, float tuck) {
        return List.of(new Mark(0, x, yaw, tuck), new Mark(ROUND_SECONDS, x, yaw, tuck));
    }

    private static List<Mark> meeting(int entry) {
        float apart = -0.85f * entry;
        return List.of(
                new Mark(0, apart, 0, 0),
                new Mark(0.3f, apart, 0, 0),
                new Mark(1.4f, -MEETING_X * entry, MEETING_YAW * entry, 0),
                new Mark(4.2f, -MEETING_X * entry, MEETING_YAW * entry, 0),
                new Mark(5.4f, apart, 0, 0),
                new Mark(ROUND_SECONDS, apart, 0, 0));
    }

    /** One round leads towards -x, and the next leads back. */
    private static List<Mark> crossing() {
        List<Mark> marks = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            float start = round * ROUND_SECONDS;
            int way = 2 * round - 1;
            float yaw = WALKING_YAW * way;
            float aside = 0.9f * way;
            marks.add(new Mark(start, HIDING_X - aside, 0, 0));
            marks.add(new Mark(start + 0.5f, HIDING_X - aside, yaw, 0));
            marks.add(new Mark(start + 1.7f, HIDING_X, yaw, 0));
            marks.add(new Mark(start + 2, HIDING_X, 0, 1));
            marks.add(new Mark(start + 4, HIDING_X, 0, 1));
            marks.add(new Mark(start + 4.3f, HIDING_X, yaw, 0));
            marks.add(new Mark(start + 5.5f, HIDING_X + aside, yaw, 0));
            marks.add(new Mark(start + 6, HIDING_X + aside, 0, 0));
        }
        marks.add(new Mark(2 * ROUND_SECONDS, marks.get(0).x, 0, 0));
        return marks;
    }

    Stance at(double seconds) {
        return seconds < ENTRY_SECONDS ? entering((float) seconds / ENTRY_SECONDS) : acting(seconds - ENTRY_SECONDS);
    }

    private Stance entering(float share) {
        Mark first = marks.get(0);
        float toGo = ENTRY_METRES * (1 - share) * (1 - share * share * 0.999f);
        float walking = ease(toGo / (2 * GAIT_METRES));
        return new Stance(
                first.x - entry * toGo,
                between(first.yaw, WALKING_YAW * entry, walking),
                first.tuck * (1 - walking),
                toGo,
                ease(toGo / GAIT_METRES));
    }

    private Stance acting(double seconds) {
        float now = (float) (seconds % marks.get(marks.size() - 1).seconds);
        int next = 1;
        while (marks.get(next).seconds < now) {
            next++;
        }
        Mark from = marks.get(next - 1);
        Mark to = marks.get(next);
        float share = ease((now - from.seconds) / (to.seconds - from.seconds));
        float x = between(from.x, to.x, share);
        float toGo = Math.abs(to.x - x);
        float gait = ease(toGo / GAIT_METRES) * ease(Math.abs(x - from.x) / GAIT_METRES);
        return new Stance(x, between(from.yaw, to.yaw, share), between(from.tuck, to.tuck, share), toGo, gait);
    }

    private static float between(float from, float to, float share) {
        return from + (to - from) * share;
    }
}
