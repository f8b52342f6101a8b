package org.voxtouch.engine.people;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Pool;

/**
 * Gives each person the id that they had before. A skeleton's key decides where there is one that is known. All others are
 * paired with the tracks by where they are, the most alike first, and whoever is left is new.
 */
public final class Tracker {
    /** Someone who is hidden keeps their id for this long, and a piece that never counted as a person for this long. */
    private static final float MEMORY_SECONDS = 4;

    private static final float PIECE_MEMORY_SECONDS = 0.3f;

    /** How far someone may be from where they were expected: a stride, and a walk for as long as they keep their course. */
    private static final float STRIDE_METRES = 0.7f;

    private static final float WALKING_METRES_PER_SECOND = 1.5f;
    private static final float COURSE_SECONDS = 0.5f;

    /** What counts as much against a pair as so many metres: wholly unlike areas, and a track that was not seen last. */
    private static final float UNLIKE_METRES = 0.4f;

    private static final float MISSED_METRES = 0.15f;

    /** The same for a track that never was a person's, and for one whose skin the group does not have. */
    private static final float PIECE_METRES = 0.5f;

    private static final float OTHER_SKIN_METRES = 0.1f;

    /** A group with this many times a missing person's area, around where they were, has room for them as well. */
    private static final float MERGED_AREAS = 1.3f;

    private final Pool<Track> tracks = new Pool<>(Track::new);
    private final Census census = new Census();
    private final Vector3f expected = new Vector3f();
    private int nextId = 1;

    /**
     * Sets the ids of a frame's groups, and which of them are listed as people.
     *
     * @param seconds since the frame before; positive
     */
    public void identify(Crowd crowd, float seconds, Turnover dest) {
        for (int i = tracks.size() - 1; i >= 0; i--) {
            Track track = tracks.get(i);
            if (track.entered ? track.unlisted > MEMORY_SECONDS : track.missing > PIECE_MEMORY_SECONDS) {
                giveUp(i, dest);
            } else {
                track.taken = false;
                track.missing += seconds;
                track.unlisted += seconds;
            }
        }
        boolean paired = true;
        while (paired) {
            paired = pairMostAlike(crowd);
        }
        for (int i = 0; i < crowd.size(); i++) {
            if (crowd.get(i).id == 0) {
                follow(crowd.get(i), tracks.add().start(nextId++));
            }
        }
        for (int i = 0; i < tracks.size(); i++) {
            if (!tracks.get(i).taken) {
                miss(crowd, tracks.get(i));
            }
        }
        census.take(crowd, dest);
    }

    /** Gives up every id. */
    public void forgetAll(Turnover dest) {
        while (tracks.size() > 0) {
            giveUp(tracks.size() - 1, dest);
        }
    }

    /** Whether an id has been given to anyone so far. */
    public boolean hasIssued(int id) {
        return id >= 1 && id < nextId;
    }

    /** Whether an id is that of someone who is in view, or may still come back. */
    public boolean remembers(int id) {
        for (int i = 0; i < tracks.size(); i++) {
            if (tracks.get(i).id == id) {
                return true;
            }
        }
        return false;
    }

    private void giveUp(int index, Turnover dest) {
        if (tracks.get(index).entered) {
            dest.leave(tracks.get(index).id);
        }
        tracks.remove(index);
    }

    private boolean pairMostAlike(Crowd crowd) {
        Group bestGroup = null;
        Track bestTrack = null;
        float least = Float.POSITIVE_INFINITY;
        for (int k = 0; k < tracks.size(); k++) {
            Track track = tracks.get(k);
            for (int i = 0; i < crowd.size() && !track.taken; i++) {
                float difference = crowd.get(i).id != 0 ? least : difference(crowd.get(i), track);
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
        follow(bestGroup, bestTrack);
        return true;
    }

    /** In metres; infinite if the two cannot be one. */
    private float difference(Group group, Track track) {
        // A key that its bearer has lost in plain view may since have gone to someone else.
        if (group.hasSkeleton() && group.key == track.key && !track.seenBare) {
            return Float.NEGATIVE_INFINITY;
        }
        float coasted = Math.min(COURSE_SECONDS, track.missing);
        float distance = track.center.fma(coasted, track.velocity, expected).distance(group.center);
        // Someone who is hidden may as well have stopped.
        distance = track.seen ? distance : Math.min(distance, track.center.distance(group.center));
        boolean sameSkin = group.earlierId == track.id;
        if (distance > STRIDE_METRES + WALKING_METRES_PER_SECOND * coasted && !sameSkin) {
            return Float.POSITIVE_INFINITY;
        }
        return distance
                + UNLIKE_METRES * Math.abs(group.area - track.area) / (group.area + track.area + Float.MIN_NORMAL)
                + (track.seen ? 0 : MISSED_METRES)
                + (track.entered ? 0 : PIECE_METRES)
                + (sameSkin ? 0 : OTHER_SKIN_METRES);
    }

    private void follow(Group group, Track track) {
        for (int i = 0; i < tracks.size(); i++) {
            if (tracks.get(i).key == group.key) {
                tracks.get(i).key = Group.NO_KEY;
            }
        }
        track.follow(group);
        group.track = track;
    }

    /** Without skeletons, someone who has merged with another is still there, and is remembered while that lasts. */
    private static void miss(Crowd crowd, Track track) {
        track.seen = track.seenBare = track.listed = false;
        for (int i = 0; i < crowd.size() && track.entered; i++) {
            Group group = crowd.get(i);
            if (!group.hasSkeleton() && group.bounds.contains(track.center) && group.area > MERGED_AREAS * track.area) {
                group.merge(track.id);
                track.unlisted = 0;
            }
        }
    }
}
