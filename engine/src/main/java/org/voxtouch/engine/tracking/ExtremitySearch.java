package org.voxtouch.engine.tracking;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/**
 * Finds the ends of limbs. Along an arm one place looks like the next, and only its end tells how far it has slid. An end
 * has little skin within a forearm's length, and all of that to one side.
 */
final class ExtremitySearch {
    private static final float REACH_METRES = 0.22f;

    /** Within that reach of a limb's end there is no more skin than this, even if it is blurred. */
    private static final float LIMB_SQUARE_METRES = 0.042f;

    /** A small hand seen from its edge. Slivers of smeared depth have less. */
    private static final float HAND_SQUARE_METRES = 0.0035f;

    /** From the middle of that skin, a limb's end is half the reach away, and a trunk's corner less. */
    private static final float LEAST_OFFSET_METRES = 0.05f;

    /** A hand's weight fades out between these distances from its tip, and the forearm's rises. */
    private static final float PALM_METRES = 0.08f;

    private static final float WRIST_METRES = 0.17f;
    private static final float FOREARM_METRES = 0.3f;

    /** The tip is where this much skin lies beyond, so that a stray block does not move it. */
    private static final float TIP_SQUARE_METRES = 0.0008f;

    private static final float BIN_METRES = 0.01f;

    /** A frame's ends beyond this many are not looked at: they are those of eight people. */
    private static final int MOST = 40;

    private final Neighborhood near = new Neighborhood();
    private final Geodesics geodesics = new Geodesics();
    private final LabelledHands hands = new LabelledHands();
    private final Indices claimed = new Indices();
    private final float[] bins = new float[(int) (2 * FOREARM_METRES / BIN_METRES)];
    private final Vector3f point = new Vector3f();
    private final Vector3f forearm = new Vector3f();
    private long[] candidates = new long[0];

    /** Refills {@code dest} with a surface's extremities, the clearest first. */
    Pool<Extremity> find(Surface surface, Features features, Pool<Extremity> dest) {
        dest.clear();
        claimed.clear();
        findLabelledHands(surface, dest);
        geodesics.measure(surface.patches);
        int count = listCandidates(surface.patches, features);
        for (int i = count - 1; i >= 0 && dest.size() < MOST; i--) {
            if (!claimed.contains((int) candidates[i])) {
                describe(surface, (int) candidates[i], dest.add());
                if (dest.get(dest.size() - 1).area < HAND_SQUARE_METRES) {
                    dest.removeLast();
                }
            }
        }
        return dest;
    }

    /** Positive floats sort as their bits do, so a distance and an index pack into one sortable number. */
    private int listCandidates(Patches patches, Features features) {
        if (candidates.length < patches.size()) {
            candidates = new long[2 * patches.size()];
        }
        int count = 0;
        for (int i = 0; i < patches.size(); i++) {
            if (isPeak(patches, i) && isEnd(patches, i, features)) {
                candidates[count++] = ((long) Float.floatToIntBits(geodesics.of(i)) << Integer.SIZE) | i;
            }
        }
        Arrays.sort(candidates, 0, count);
        return count;
    }

    private boolean isPeak(Patches patches, int index) {
        Patch patch = patches.get(index);
        for (int i = 0; i < patch.neighborCount; i++) {
            if (geodesics.of(patch.neighbors[i]) > geodesics.of(index)) {
                return false;
            }
        }
        return true;
    }

    private boolean isEnd(Patches patches, int index, Features features) {
        near.around(patches, index, REACH_METRES, LIMB_SQUARE_METRES);
        boolean outlined = false;
        for (int i = 0; i < near.patches.size(); i++) {
            int other = near.patches.get(i);
            if (near.distance(other) <= WRIST_METRES && !near.whole && geodesics.of(other) > geodesics.of(index)) {
                return false;
            }
            outlined |= features.hasOutline(other);
        }
        return outlined
                && near.area >= HAND_SQUARE_METRES
                && near.area <= LIMB_SQUARE_METRES
                && (near.whole || near.center.distance(patches.get(index).center) >= LEAST_OFFSET_METRES);
    }

    private void findLabelledHands(Surface surface, Pool<Extremity> dest) {
        hands.find(surface, dest);
        for (int i = 0; i < surface.patches.size(); i++) {
            for (int k = 0; k < dest.size(); k++) {
                if (surface.patches.get(i).center.distance(dest.get(k).center) <= WRIST_METRES) {
                    claimed.add(i);
                }
            }
        }
    }

    private void describe(Surface surface, int seed, Extremity dest) {
        near.around(surface.patches, seed, REACH_METRES, Float.POSITIVE_INFINITY);
        boolean armless = near.whole;
        Vector3f tip = surface.patches.get(seed).center;
        dest.start(seed, BodyPart.UNKNOWN);
        for (int i = 0; i < near.patches.size(); i++) {
            if (armless || near.distance(near.patches.get(i)) <= WRIST_METRES) {
                claimed.add(near.patches.get(i));
            }
        }
        if (armless) {
            weigh(surface, 0, dest.axis.zero(), tip, dest);
            return;
        }
        tip.sub(near.center, dest.axis).normalize();
        near.around(surface.patches, seed, FOREARM_METRES, Float.POSITIVE_INFINITY);
        for (int round = 0; round < 2; round++) {
            weigh(surface, tipLevel(surface, dest.axis, tip), dest.axis, tip, dest);
        }
    }

    /** How far along an axis from an origin the neighbourhood ends. */
    private float tipLevel(Surface surface, Vector3fc axis, Vector3fc origin) {
        Arrays.fill(bins, 0);
        for (int k = 0; k < near.patches.size(); k++) {
            Patch patch = surface.patches.get(near.patches.get(k));
            for (int i = patch.firstSurfel; i < patch.endSurfel; i++) {
                Surfel surfel = surface.surfels.get(i);
                int bin = (int)
                        ((FOREARM_METRES + surfel.position(point).sub(origin).dot(axis)) / BIN_METRES);
                bins[Math.max(0, Math.min(bins.length - 1, bin))] += surfel.area;
            }
        }
        int bin = bins.length - 1;
        float owed = TIP_SQUARE_METRES;
        for (; bin > 0 && bins[bin] < owed; bin--) {
            owed -= bins[bin];
        }
        return (bin + 1 - Math.min(1, owed / bins[bin])) * BIN_METRES - FOREARM_METRES;
    }

    /** Sets the centre and area from the hand's skin, and turns the axis to point there from the forearm's. */
    private void weigh(Surface surface, float level, Vector3fc axis, Vector3fc origin, Extremity dest) {
        float forearmArea = 0;
        float nearestToTip = Float.POSITIVE_INFINITY;
        forearm.zero();
        dest.center.zero();
        dest.area = 0;
        for (int k = 0; k < near.patches.size(); k++) {
            Patch patch = surface.patches.get(near.patches.get(k));
            for (int i = patch.firstSurfel; i < patch.endSurfel; i++) {
                Surfel surfel = surface.surfels.get(i);
                float behind = level + origin.dot(axis) - surfel.position(point).dot(axis);
                float fromTip = Math.abs(behind) + point.distance(origin) / 4;
                if (fromTip < nearestToTip) {
                    nearestToTip = fromTip;
                    dest.tip.set(point);
                }
                float ofHand = surfel.area * fade(behind, PALM_METRES, WRIST_METRES);
                float ofForearm = surfel.area * fade(behind, REACH_METRES, FOREARM_METRES) - ofHand;
                dest.center.fma(ofHand, point);
                dest.area += ofHand;
                forearm.fma(ofForearm, point);
                forearmArea += ofForearm;
            }
        }
        dest.center.div(dest.area);
        if (forearmArea > TIP_SQUARE_METRES) {
            dest.center.sub(forearm.div(forearmArea), dest.axis).normalize();
        }
    }

    /** 1 up to the first distance, and 0 from the second. */
    private static float fade(float distance, float full, float none) {
        return distance <= full ? 1 : distance >= none ? 0 : (none - distance) / (none - full);
    }
}
