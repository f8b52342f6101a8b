package org.voxtouch.engine.people;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.joml.Vector3f;

/** Gives each person the id that they had before. */
public final class Tracker {
    /** For everyone in view, and as many who are missed. */
    static final int MOST_TRACKS = 2 * Crowd.MAX_PEOPLE;

    /** Someone who is hidden or lost comes back under the same id within this long, or this many frames. */
    private static final double MEMORY_SECONDS = 0.5;

    private static final int MEMORY_FRAMES = 6;

    /** How far someone may be from where they were expected: a stride, and a walk for as long as they were away. */
    private static final float STRIDE_METRES = 0.7f;

    private static final float WALKING_METRES_PER_SECOND = 1.5f;

    /** Nobody is expected to keep their course for more frames than this. */
    private static final int COASTING_FRAMES = 3;

    /** Beside someone this many times as large, a new thing must last some frames to count as a person. */
    private static final float DWARFING = 20;

    private static final int LASTING_FRAMES = 4;

    private final Track[] tracks = new Track[MOST_TRACKS];
    private final Vector3f expected = new Vector3f();
    private int nextId = 1;

    public Tracker() {
        Arrays.setAll(tracks, i -> new Track());
    }

    /** Sets the ids of a frame's people, pairing them with tracks, the most alike first; whoever is left is new. */
    public void identify(Crowd crowd, double now) {
        for (Track track : tracks) {
            track.taken = false;
            if (Math.abs(now - track.lastSeen) > MEMORY_SECONDS && track.framesMissed >= MEMORY_FRAMES) {
                track.id = 0;
            }
        }
        boolean paired = true;
        while (paired) {
            paired = pairMostAlike(crowd, now);
        }
        for (int i = 0; i < crowd.size(); i++) {
            if (crowd.get(i).id == 0) {
                Track track = stalestTrack();
                track.start(nextId++);
                follow(crowd, crowd.get(i), track, now);
            }
        }
        for (Track track : tracks) {
            if (track.id != 0 && !track.taken) {
                miss(crowd, track, now);
            }
        }
    }

    private boolean pairMostAlike(Crowd crowd, double now) {
        Group bestGroup = null;
        Track bestTrack = null;
        double least = Double.POSITIVE_INFINITY;
        for (Track track : tracks) {
            for (int i = 0; i < crowd.size() && track.id != 0 && !track.taken; i++) {
                double difference = crowd.get(i).id != 0 ? least : difference(crowd.get(i), track, now);
                if (difference < least) {
                    least = difference;
                    bestGroup = crowd.get(i);
                    bestTrack = track;
                }
            }
        }
        if (bestGroup == null || bestTrack == null) {
            return false;
        }
        follow(crowd, bestGroup, bestTrack, now);
        return true;
    }

    private double difference(Group group, Track track, double now) {
        int coasted = Math.min(COASTING_FRAMES, track.framesMissed + 1);
        float distance = track.center.fma(coasted, track.step, expected).distance(group.center);
        double absence = Math.min(MEMORY_SECONDS, Math.abs(now - track.lastSeen));
        float reach =
                STRIDE_METRES + (float) (WALKING_METRES_PER_SECOND * absence) + (coasted - 1) * track.step.length() / 2;
        if (distance > reach && group.earlierId != track.id) {
            return Double.POSITIVE_INFINITY;
        }
        // All are of about the size of metres here.
        return distance
                + 0.4 * Math.abs(group.area - track.area) / (group.area + track.area)
                + 0.05 * Math.min(track.framesMissed, MEMORY_FRAMES)
                - (group.earlierId == track.id ? 0.1 : 0);
    }

    /** Someone who has merged with another is still there, and is remembered for as long as that lasts. */
    private static void miss(Crowd crowd, Track track, double now) {
        track.framesMissed++;
        for (int i = 0; i < crowd.size(); i++) {
            Group group = crowd.get(i);
            if (group.bounds.distance(track.center) == 0
                    && group.area > 1.3f * track.area
                    && track.framesSeen >= LASTING_FRAMES) {
                group.merge(track.id);
                track.lastSeen = now;
                track.step.mul(0.5f);
            }
        }
    }

    private Track stalestTrack() {
        Track stalest = null;
        for (Track track : tracks) {
            if (track.id == 0) {
                return track;
            }
            if (!track.taken && (stalest == null || track.lastSeen < stalest.lastSeen)) {
                stalest = track;
            }
        }
        return requireNonNull(stalest, "there are more tracks than people");
    }

    private void follow(Crowd crowd, Group group, Track track, double now) {
        track.follow(group, now, expected);
        group.id = track.id;
        group.confirmed = group.area >= Grouping.SPECK_SQUARE_METRES
                && (DWARFING * group.area >= crowd.get(0).area || track.framesSeen >= LASTING_FRAMES);
    }
}
