package org.voxtouch.engine.tracking;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.joml.Vector3f;
import org.voxtouch.engine.surface.Part;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Surface;

/**
 * Sorts connected parts into people, and gives each the id that it had in the frame before.
 *
 * <p>One person is often several parts: a hand held towards the camera hides its own arm, and a belt that stereo cannot
 * match cuts off the legs. So a part joins a larger one that it stands above or below, and a small part joins whoever
 * is within an arm's length.
 */
public final class People {
    /** A set of people is the bits of an int. Any parts beyond this many people join the nearest. */
    public static final int MAX_PEOPLE = Integer.SIZE;

    private static final float ARM_METRES = 0.7f;
    private static final float LIMB_SQUARE_METRES = 0.09f;
    private static final float LIMB_SHARE = 0.35f;

    /** Someone who is hidden or lost for up to this long comes back under the same id. */
    private static final double MEMORY_SECONDS = 0.5;

    private static final float STRIDE_METRES = 0.6f;
    private static final float WALKING_METRES_PER_SECOND = 1.5f;

    private static final class Track {
        final Vector3f center = new Vector3f();
        int id;
        float area;
        double lastSeen = Double.NaN;
        boolean taken;
    }

    private final Pool<Figure> figures = new Pool<>(Figure::new);
    private final Track[] tracks = new Track[2 * MAX_PEOPLE];
    private long[] partsBySize = new long[64];
    private int nextId = 1;

    public People() {
        Arrays.setAll(tracks, i -> new Track());
    }

    public int size() {
        return figures.size();
    }

    /** The person whose bit in a set of people is {@code 1 << index}. */
    public Figure get(int index) {
        return figures.get(index);
    }

    public int idOf(Patch patch) {
        return get(Integer.numberOfTrailingZeros(patch.personBit)).id;
    }

    /** The bit of the person with this id, or 0 if they are not in this frame. */
    public int bitOf(int id) {
        for (int i = 0; i < size(); i++) {
            if (get(i).id == id) {
                return 1 << i;
            }
        }
        return 0;
    }

    /** Sets the person of every patch. */
    public void update(Surface surface) {
        Patches patches = surface.patches;
        figures.clear();
        sortBySize(patches);
        for (int i = patches.partCount() - 1; i >= 0; i--) {
            Part part = patches.part((int) partsBySize[i]);
            int bit = part.isSpeck() ? 0 : 1 << place(part);
            for (int k = part.firstPatch; k < part.endPatch; k++) {
                patches.inPartOrder(k).personBit = bit;
            }
        }
        identify(surface.time());
    }

    /** Positive floats sort as their bits do, so an area and an index pack into one sortable number. */
    private void sortBySize(Patches patches) {
        if (partsBySize.length < patches.partCount()) {
            partsBySize = new long[2 * patches.partCount()];
        }
        for (int i = 0; i < patches.partCount(); i++) {
            partsBySize[i] = ((long) Float.floatToIntBits(patches.part(i).area) << Integer.SIZE) | i;
        }
        Arrays.sort(partsBySize, 0, patches.partCount());
    }

    /** Adds a part to the person whom it belongs to, or to a new one, and returns that person's index. */
    private int place(Part part) {
        int owner = -1;
        float nearest = Float.POSITIVE_INFINITY;
        for (int i = 0; i < size(); i++) {
            float distance = get(i).trunk.distance(part.center);
            if (distance < nearest && (size() == MAX_PEOPLE || belongs(part, get(i)))) {
                nearest = distance;
                owner = i;
            }
        }
        if (owner < 0) {
            owner = size();
            Figure figure = figures.add();
            figure.clear();
            figure.trunk.clear();
            figure.id = 0;
        }
        Figure figure = get(owner);
        if (!isLimb(part, figure)) {
            figure.trunk.add(part.bounds);
        }
        figure.add(part);
        return owner;
    }

    private static boolean belongs(Part part, Figure figure) {
        boolean stacked = figure.trunk.groundDistance(part.bounds) == 0
                && (part.center.y < figure.trunk.minY || part.center.y > figure.trunk.maxY);
        return (stacked || isLimb(part, figure)) && figure.trunk.distance(part.bounds) <= ARM_METRES;
    }

    private static boolean isLimb(Part part, Figure figure) {
        return part.area < LIMB_SQUARE_METRES && part.area < LIMB_SHARE * figure.area;
    }

    /** Pairs people with tracks, the most alike first; whoever is left is new. */
    private void identify(double now) {
        for (Track track : tracks) {
            track.taken = false;
        }
        boolean paired = true;
        while (paired) {
            paired = pairMostAlike(now);
        }
        for (int i = 0; i < size(); i++) {
            if (get(i).id == 0) {
                Track track = stalestTrack();
                track.id = nextId++;
                follow(get(i), track, now);
            }
        }
    }

    private boolean pairMostAlike(double now) {
        Figure bestFigure = null;
        Track bestTrack = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size(); i++) {
            Figure figure = get(i);
            for (Track track : tracks) {
                double difference = figure.id != 0 || track.taken ? least : difference(figure, track, now);
                if (difference < least) {
                    least = difference;
                    bestFigure = figure;
                    bestTrack = track;
                }
            }
        }
        if (bestFigure == null || bestTrack == null) {
            return false;
        }
        follow(bestFigure, bestTrack, now);
        return true;
    }

    private static double difference(Figure figure, Track track, double now) {
        double absence = Math.abs(now - track.lastSeen);
        float distance = figure.center.distance(track.center);
        if (!(absence <= MEMORY_SECONDS) || distance > STRIDE_METRES + WALKING_METRES_PER_SECOND * absence) {
            return Double.POSITIVE_INFINITY;
        }
        // Metres, a share and seconds are all of about the same size here.
        return distance + Math.abs(figure.area - track.area) / (figure.area + track.area) + absence;
    }

    private Track stalestTrack() {
        Track stalest = null;
        for (Track track : tracks) {
            if (!track.taken && (stalest == null || track.id == 0 || track.lastSeen < stalest.lastSeen)) {
                stalest = track;
            }
        }
        return requireNonNull(stalest, "there are more tracks than people");
    }

    private static void follow(Figure figure, Track track, double now) {
        figure.id = track.id;
        track.center.set(figure.center);
        track.area = figure.area;
        track.lastSeen = now;
        track.taken = true;
    }
}
