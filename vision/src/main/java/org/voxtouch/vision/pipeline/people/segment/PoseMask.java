package org.voxtouch.vision.pipeline.people.segment;

import java.util.ArrayList;
import java.util.List;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;

/**
 * The people that a person model saw in one picture, cell by cell, as far as that frame's depth bears them out. It is a
 * buffer, which is filled on the model's thread.
 */
public final class PoseMask {
    /** A cell with this likelihood is surely a person's. */
    static final float SURE = 0.8f;

    /** From the shoulders to the hips: of a child who bends towards the camera, and beyond any adult's. */
    private static final float SHORTEST_TORSO_METRES = 0.18f;

    private static final float LONGEST_TORSO_METRES = 1.2f;

    /** The frame whose picture the model was given. */
    final CellFrame frame;

    /** The picture's pixels for each of the grid's cells. */
    private final float scale;

    private final List<Silhouette> silhouettes = new ArrayList<>();
    private int count;
    private float longestTorso;

    /** @param pictureStep the side of a pixel of the model's picture, in the frame's pixels */
    public PoseMask(Grid grid, int pictureStep) {
        frame = new CellFrame(grid);
        scale = (float) grid.step / pictureStep;
    }

    public Grid grid() {
        return frame.grid;
    }

    /** Notes the frame whose picture the model is given. */
    public PoseMask begin(CellFrame seen) {
        seen.copyDepthInto(frame);
        System.arraycopy(seen.brightness, 0, frame.brightness, 0, seen.grid.size);
        return this;
    }

    /** Takes what the model saw, and returns it without the pictures of people. */
    public List<Sighting> finish(List<Sighting> seen) {
        List<Sighting> solid = new ArrayList<>();
        count = 0;
        longestTorso = 0;
        for (Sighting sighting : seen) {
            if (count == silhouettes.size()) {
                silhouettes.add(new Silhouette(frame.grid));
            }
            Silhouette silhouette = silhouettes.get(count).fill(sighting, scale, frame);
            if (silhouette.inverseDepth == 0) {
                solid.add(sighting);
            } else if (!Relief.isFlat(silhouette, frame)) {
                solid.add(sighting);
                float torso = torsoMetres(sighting, silhouette.inverseDepth);
                longestTorso = Math.max(longestTorso, torso);
                // A doll has a person's looks, but not the size. A torso that is not in view passes.
                count += torso == 0 || (torso >= SHORTEST_TORSO_METRES && torso <= LONGEST_TORSO_METRES) ? 1 : 0;
            }
        }
        return solid;
    }

    List<Silhouette> silhouettes() {
        return silhouettes.subList(0, count);
    }

    /** From the shoulders to the hips of the largest person, by the depth; 0 if no torso is in view. */
    public float longestTorsoMetres() {
        return longestTorso;
    }

    private float torsoMetres(Sighting sighting, float inverseDepth) {
        float pixels = Math.max(
                length(sighting, Joint.LEFT_SHOULDER, Joint.LEFT_HIP),
                length(sighting, Joint.RIGHT_SHOULDER, Joint.RIGHT_HIP));
        return pixels / scale * frame.grid.metres(inverseDepth);
    }

    private static float length(Sighting sighting, Joint from, Joint to) {
        Sighting.Landmark first = sighting.landmarks().get(from);
        Sighting.Landmark second = sighting.landmarks().get(to);
        return first == null || second == null || Math.min(first.visibility(), second.visibility()) < 0.5f
                ? 0
                : (float) Math.hypot(first.x() - second.x(), first.y() - second.y());
    }
}
