package org.voxtouch.engine.tracking;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Part;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Surface;

/**
 * Finds how far each patch has moved since the frame before, from depth alone.
 *
 * <p>It works from coarse to fine. Each connected part is first fitted as a whole, which is right for a walking body
 * and for the featureless middle of a sliding one. Patches that this does not explain, such as a swinging arm, are
 * fitted with their neighbours. If that fails too they have jumped, and the places which the surface has left are tried
 * as their origin. What matches nothing has just appeared, and keeps the motion of its part.
 */
public final class Motion {
    private static final float FASTEST_METRES_PER_SECOND = 15;
    private static final float LONGEST_JUMP_METRES = 0.5f;
    private static final double LONGEST_INTERVAL_SECONDS = 0.5;

    /** Misfits, from 0 to 1: below EXPLAINED nothing needs fitting, above DOUBTFUL a jump is looked for. */
    private static final float EXPLAINED = 0.03f;

    private static final float CALM = 0.2f;
    private static final float DOUBTFUL = 0.3f;
    private static final float WORST_JUMP = 0.55f;
    private static final float WORST_PART = 0.6f;

    private static final int PART_LANDMARKS = 160;
    private static final int MOST_ORIGINS = 24;
    private static final float TEMPLATE_RADIUS_METRES = 0.11f;

    /** A limb that jumps also turns, which only a small template can pass off as a translation. */
    private static final float JUMP_RADIUS_METRES = 0.075f;

    private final Template template = new Template();
    private final Guesses guesses = new Guesses(template);
    private final List<Patch> vacated = new ArrayList<>();
    private final Vector3f guess = new Vector3f();
    private final Vector3f pixel = new Vector3f();
    private Landmarks landmarks = new Landmarks();
    private Landmarks earlierLandmarks = new Landmarks();
    private float[] ownMisfits = new float[0];
    private float[] misfits = new float[0];
    private float reach;

    /** Sets the move and the velocity of every patch. Must see every surface, in order. */
    public void update(Surface now, Surface before) {
        Landmarks spare = earlierLandmarks;
        earlierLandmarks = landmarks;
        landmarks = spare;
        landmarks.pick(now);

        double interval = now.time() - before.time();
        if (!(interval > 0 && interval <= LONGEST_INTERVAL_SECONDS)
                || before.patches.size() == 0
                || now.camera.mirrored() != before.camera.mirrored()) {
            return;
        }
        reach = (float) Math.min(LONGEST_JUMP_METRES, FASTEST_METRES_PER_SECOND * interval + 0.1);
        if (misfits.length < now.patches.size()) {
            misfits = new float[2 * now.patches.size()];
            ownMisfits = new float[misfits.length];
        }
        for (int i = 0; i < now.patches.partCount(); i++) {
            fitPart(now.patches.part(i), now, before);
        }
        findVacated(now, before);
        fitPatches(now, before);
        Velocities.update(now, before, (float) interval, guess);
    }

    private void fitPart(Part part, Surface now, Surface before) {
        if (part.isSpeck()) {
            return;
        }
        template.clear();
        int every = 1 + 4 * (part.endPatch - part.firstPatch) / PART_LANDMARKS;
        for (int i = part.firstPatch, seen = 0; i < part.endPatch; i++) {
            int patch = now.surfels.get(now.patches.inPartOrder(i).firstSurfel).patch;
            for (int k = landmarks.first(patch); k < landmarks.end(patch); k++) {
                if (seen++ % every == 0) {
                    template.add(landmarks.get(k));
                }
            }
        }
        float misfit = template.refine(before, part.move);
        if (misfit > WORST_PART) {
            part.move.zero();
        }
        for (int i = 0; misfit > EXPLAINED && i < before.patches.partCount(); i++) {
            Part earlier = before.patches.part(i);
            boolean alike = part.area < 2 * earlier.area && earlier.area < 2 * part.area;
            if (alike && part.center.sub(earlier.center, guess).length() <= reach && hasLeft(earlier, part, now)) {
                guesses.offer(before, guess);
            }
        }
        guesses.improve(before, part.move, misfit, WORST_PART);
    }

    /** Whether an earlier part can be where this one came from: it cannot if another part still stands there. */
    private static boolean hasLeft(Part earlier, Part claimant, Surface now) {
        float claimed = claimant.center.distance(earlier.center);
        for (int i = 0; i < now.patches.partCount(); i++) {
            Part other = now.patches.part(i);
            if (other.area > earlier.area / 2 && other.center.distance(earlier.center) < claimed / 4) {
                return false;
            }
        }
        return true;
    }

    /** Lists the earlier patches on an outline that are no longer where they were. */
    private void findVacated(Surface now, Surface before) {
        vacated.clear();
        for (int i = 0; i < before.patches.size(); i++) {
            if (earlierLandmarks.hasOutline(i)) {
                Vector3f at = now.camera.toPixel(earlierLandmarks.get(earlierLandmarks.first(i)).position, pixel);
                if (at.z > 0
                        && now.grid.contains(at.x, at.y)
                        && Math.abs(now.grid.depth(now.grid.blockAt(at.x, at.y)) - at.z) > now.grid.tolerance(at.z)) {
                    vacated.add(before.patches.get(i));
                }
            }
        }
    }

    private void fitPatches(Surface now, Surface before) {
        Patches patches = now.patches;
        for (int i = 0; i < patches.size(); i++) {
            Patch patch = patches.get(i);
            patch.move.set(patches.part(patch.part).move);
            template.clear();
            addLandmarks(i, patch.center, TEMPLATE_RADIUS_METRES);
            ownMisfits[i] = misfits[i] = template.misfit(before, patch.move);
        }
        float noise = noise(patches.size());
        for (int i = 0; i < patches.size(); i++) {
            if (patches.get(i).personBit != 0 && isUnsettled(i, patches.get(i), noise)) {
                fitPatch(i, patches, before);
            }
        }
        // A patch that found its origin late helps those before it, and those with no outline of their own.
        for (int i = patches.size() - 1; i >= 0; i--) {
            if (patches.get(i).personBit != 0 && misfits[i] > DOUBTFUL) {
                gather(i, patches, JUMP_RADIUS_METRES);
                offerNeighbors(patches.get(i), patches, before);
                misfits[i] = guesses.improve(before, patches.get(i).move, misfits[i], WORST_JUMP);
            }
        }
    }

    /** The misfit that the sensor's noise alone gives: the mean of those too small to be motion. */
    private float noise(int count) {
        float sum = 0;
        int calm = 1;
        for (int i = 0; i < count; i++) {
            sum += ownMisfits[i] < CALM ? ownMisfits[i] : 0;
            calm += ownMisfits[i] < CALM ? 1 : 0;
        }
        return sum / calm;
    }

    private boolean isUnsettled(int index, Patch patch, float noise) {
        float sum = ownMisfits[index];
        for (int i = 0; i < patch.neighborCount; i++) {
            sum += ownMisfits[patch.neighbors[i]];
        }
        return sum > (EXPLAINED + 2 * noise) * (patch.neighborCount + 1);
    }

    private void fitPatch(int index, Patches patches, Surface before) {
        Patch patch = patches.get(index);
        gather(index, patches, TEMPLATE_RADIUS_METRES);
        float misfit = template.refine(before, patch.move);
        if (misfit > WORST_PART) {
            patch.move.set(patches.part(patch.part).move);
        }
        if (misfit > DOUBTFUL) {
            gather(index, patches, JUMP_RADIUS_METRES);
            misfit = template.misfit(before, patch.move);
            offerNeighbors(patch, patches, before);
            if (landmarks.hasOutline(index)) {
                offerOrigins(patch, before);
            }
            misfit = guesses.improve(before, patch.move, misfit, WORST_JUMP);
        }
        misfits[index] = misfit;
    }

    private void offerNeighbors(Patch patch, Patches patches, Surface before) {
        for (int i = 0; i < patch.neighborCount; i++) {
            Vector3f move = patches.get(patch.neighbors[i]).move;
            if (misfits[patch.neighbors[i]] <= WORST_JUMP && move.distance(patch.move) > 0.02f) {
                guesses.offer(before, move);
            }
        }
    }

    private void offerOrigins(Patch patch, Surface before) {
        int inReach = 0;
        for (int i = 0; i < vacated.size(); i++) {
            inReach += vacated.get(i).center.distance(patch.center) <= reach ? 1 : 0;
        }
        int every = 1 + inReach / MOST_ORIGINS;
        for (int i = 0, seen = 0; i < vacated.size(); i++) {
            if (patch.center.sub(vacated.get(i).center, guess).length() <= reach && seen++ % every == 0) {
                guesses.offer(before, guess);
            }
        }
    }

    /** Makes the template of a patch: its landmarks and the nearer ones of its neighbours. */
    private void gather(int index, Patches patches, float radius) {
        Patch patch = patches.get(index);
        template.clear();
        addLandmarks(index, patch.center, radius);
        for (int i = 0; i < patch.neighborCount; i++) {
            addLandmarks(patch.neighbors[i], patch.center, radius);
        }
    }

    private void addLandmarks(int patch, Vector3fc center, float radius) {
        for (int i = landmarks.first(patch); i < landmarks.end(patch); i++) {
            if (landmarks.get(i).position.distanceSquared(center) <= radius * radius) {
                template.add(landmarks.get(i));
            }
        }
    }
}
