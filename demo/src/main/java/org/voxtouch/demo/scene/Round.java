package org.voxtouch.demo.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The clock and the scores of a timed game that runs with no attendant. */
final class Round {
    static final double PLAY_SECONDS = 30;

    /** Someone who only walks past is not in place for this long. */
    private static final double READY_SECONDS = 1;

    private static final double RESULT_SECONDS = 5;

    /** A player who is gone for this long has left. */
    private static final double ABSENT_SECONDS = 2;

    static final List<String> PLAYERS = List.of("Blue", "Red");

    enum Phase {
        WAITING,
        PLAYING,
        RESULT
    }

    /** The players' ids, in the order of {@link #PLAYERS}. */
    private final List<Integer> ids = new ArrayList<>();

    private final int[] scores = new int[PLAYERS.size()];
    private final double[] seenAt = new double[PLAYERS.size()];
    private Phase phase = Phase.WAITING;
    private double since;
    private double now;
    private int best;

    /** @param ready the ids of those who are in place */
    void update(double seconds, List<Integer> ready) {
        now = seconds;
        if (phase == Phase.WAITING) {
            since = ready.isEmpty() ? now : since;
            if (now - since >= READY_SECONDS) {
                ids.clear();
                Arrays.fill(scores, 0);
                enter(Phase.PLAYING);
            }
        } else if (now - since >= (phase == Phase.PLAYING ? PLAY_SECONDS : RESULT_SECONDS)) {
            best = Math.max(best, Arrays.stream(scores).max().orElseThrow());
            enter(phase == Phase.PLAYING ? Phase.RESULT : Phase.WAITING);
        }
        if (phase == Phase.PLAYING) {
            ready.stream().filter(id -> !ids.contains(id)).forEach(id -> seat(id, ready));
        }
        ready.stream().filter(ids::contains).forEach(id -> seenAt[ids.indexOf(id)] = now);
        if (phase != Phase.WAITING
                && IntStream.range(0, ids.size()).allMatch(player -> now - seenAt[player] > ABSENT_SECONDS)) {
            enter(Phase.WAITING);
        }
    }

    /** Someone who was lost for a moment comes back with a new id. So an empty place is taken before a new one. */
    private void seat(int id, List<Integer> ready) {
        for (int place = 0; place < ids.size(); place++) {
            if (!ready.contains(ids.get(place))) {
                ids.set(place, id);
                return;
            }
        }
        if (ids.size() < PLAYERS.size()) {
            ids.add(id);
        }
    }

    private void enter(Phase next) {
        phase = next;
        since = now;
    }

    Phase phase() {
        return phase;
    }

    List<Integer> players() {
        return ids;
    }

    /** Gives a person a point, and returns whether they are playing. */
    boolean score(int id) {
        boolean plays = phase == Phase.PLAYING && ids.contains(id);
        if (plays) {
            scores[ids.indexOf(id)]++;
        }
        return plays;
    }

    String caption() {
        String points = ids.size() < 2
                ? "Score " + scores[0]
                : PLAYERS.get(0) + " " + scores[0] + "      " + PLAYERS.get(1) + " " + scores[1];
        return switch (phase) {
            case WAITING -> "Get ready";
            case PLAYING -> points + "      " + (int) Math.ceil(PLAY_SECONDS - (now - since)) + " s";
            case RESULT -> "Time!  " + points + "      Best " + best;
        };
    }
}
