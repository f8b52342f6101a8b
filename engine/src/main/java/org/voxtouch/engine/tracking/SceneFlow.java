package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Component;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Surfel;

/**
 * Finds the moves of the patches that no bone carries, from depth alone. Each component is fitted as a whole, and each patch
 * is corrected by a few centimetres. A patch that is still unexplained is on a fast limb: the window around it is fitted from
 * the places that skin has left, and a move that is found is offered to the neighbours in turn. Last, the patches of
 * strokes are fitted together, as skin that does not stretch.
 */
final class SceneFlow {
    /** A patch with a higher residual than this is unexplained. */
    private static final float UNEXPLAINED = 0.2f;

    /** A move with this residual is no evidence for a neighbour's: noise fits as well. */
    private static final float DOUBTFUL = 0.3f;

    /** Even a perfect fit leaves this share of doubt, so that a move that no body can make stays ruled out. */
    private static final float LEAST_DOUBT = 0.01f;

    /** In metres a second: skin that was this fast is in a stroke, and no noise of resting skin is. */
    static final float STROKE = 0.6f;

    /** Half a palm. Smaller things flicker in and out of real depth, and all look alike. */
    private static final float SMALLEST_SQUARE_METRES = 0.003f;

    /** From frame to frame, a component's area changes by less than this factor. */
    private static final float AREA_RATIO = 2;

    /** By the index of a component, and by that of a patch. */
    final Moves components = new Moves();

    final Moves moves = new Moves();

    private final LocalFlow flow = new LocalFlow();
    private final MoveSearch search = new MoveSearch();
    private final Origins origins = new Origins();
    private final Region region = new Region();
    private final Indices queue = new Indices();
    private final Indices found = new Indices();
    private final Vector3f start = new Vector3f();

    void estimate(FramePair frames) {
        Patches patches = frames.now.patches;
        components.reset(patches.componentCount());
        moves.reset(patches.size());
        for (int i = 0; i < patches.componentCount(); i++) {
            if (!patches.component(i).isNoise() && region.of(patches, patches.component(i), frames.loose).area > 0) {
                fitComponent(frames, i);
            }
        }
        flow.refine(frames, frames.loose, moves, LocalFlow.Coupling.CORRECTIONS);
        fitUnexplained(frames);
        refineStrokes(frames);
    }

    private void fitUnexplained(FramePair frames) {
        origins.reset(frames.before.patches);
        found.clear();
        queue.clear();
        for (int i = 0; i < frames.loose.size(); i++) {
            if (moves.residual(frames.loose.get(i)) > UNEXPLAINED) {
                queue.add(frames.loose.get(i));
            }
        }
        int unexplained = queue.size();
        for (int next = 0; next < queue.size(); next++) {
            fitWindow(frames, queue.get(next), next < unexplained);
        }
    }

    /** Corrects the patches of strokes once more, among themselves, so that no resting neighbour holds them back. */
    private void refineStrokes(FramePair frames) {
        queue.clear();
        for (int i = 0; i < frames.loose.size(); i++) {
            int index = frames.loose.get(i);
            Surfel source = frames.source(frames.now.patches.get(index), moves.get(index));
            if (source != null && frames.earlier.of(source.patch).velocity.length() > STROKE) {
                queue.add(index);
            }
        }
        flow.refine(frames, queue, moves, LocalFlow.Coupling.MOVES);
    }

    private void fitComponent(FramePair frames, int index) {
        Component component = frames.now.patches.component(index);
        search.start(frames, region, start.zero(), MovePrior.longestMove(component.area, frames.seconds));
        search.offer(start);
        Patches earlier = frames.before.patches;
        for (int i = 0; i < earlier.componentCount() && component.area >= SMALLEST_SQUARE_METRES; i++) {
            Component origin = earlier.component(i);
            if (component.area < AREA_RATIO * origin.area && origin.area < AREA_RATIO * component.area) {
                search.offer(component.center.sub(origin.center, start));
            }
        }
        components.set(index, search.move, search.residual);
        for (int i = 0; i < region.patches.size(); i++) {
            moves.set(region.patches.get(i), search.move, 1);
        }
    }

    private void fitWindow(FramePair frames, int index, boolean unexplained) {
        Patches patches = frames.now.patches;
        Patch patch = patches.get(index);
        if (region.around(patches, index, frames.loose).area < SMALLEST_SQUARE_METRES) {
            return;
        }
        Component component = patches.component(patch.component);
        // As much of a component as its own move leaves unexplained has moved some other way.
        float astray = component.area * components.residual(patch.component);
        float longest = MovePrior.longestMove(astray, frames.seconds);
        search.start(frames, region, moves.get(index), longest);
        for (int i = 0; i < patch.neighborCount; i++) {
            if (found.contains(patch.neighbors[i])) {
                // The better a move fits the skin next door, the less it matters how this skin moved before.
                float doubt = Math.max(LEAST_DOUBT, Math.min(1, moves.residual(patch.neighbors[i]) / DOUBTFUL));
                search.offer(moves.get(patch.neighbors[i]), doubt);
            }
        }
        if (unexplained) {
            origins.offerTo(search, frames, region, components.get(patch.component), longest);
        }
        if (search.hasImproved()) {
            moves.set(index, search.move, search.residual);
            found.add(index);
            for (int i = 0; i < patch.neighborCount; i++) {
                if (frames.loose.contains(patch.neighbors[i])) {
                    queue.add(patch.neighbors[i]);
                }
            }
        }
    }
}
