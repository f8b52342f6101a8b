package org.voxtouch.vision.pipeline.people.segment;

import java.util.List;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;

/** What a person model saw in one picture. */
public final class Look {
    /** The scene's own, at the time of that picture. */
    final float[] brightness;

    List<Sighting> sightings = List.of();

    /** The picture's pixels for each of the grid's cells. */
    private final float scale;

    /** @param pictureStep the side of a pixel of the model's picture, in the frame's pixels */
    public Look(Grid grid, int pictureStep) {
        brightness = new float[grid.size];
        scale = (float) grid.step / pictureStep;
    }

    /** Notes the scene whose picture the model is given. */
    public Look begin(Scene scene) {
        System.arraycopy(scene.brightness, 0, brightness, 0, brightness.length);
        return this;
    }

    public Look finish(List<Sighting> seen) {
        sightings = seen;
        return this;
    }

    /** The longer side of a sighting's torso, in cells; NaN if neither is in view. */
    float torsoCells(Sighting sighting) {
        float longer = Math.max(
                length(sighting, Joint.LEFT_SHOULDER, Joint.LEFT_HIP),
                length(sighting, Joint.RIGHT_SHOULDER, Joint.RIGHT_HIP));
        return longer > 0 ? longer / scale : Float.NaN;
    }

    private static float length(Sighting sighting, Joint from, Joint to) {
        Sighting.Landmark first = sighting.landmarks().get(from);
        Sighting.Landmark second = sighting.landmarks().get(to);
        return first == null || second == null || Math.min(first.visibility(), second.visibility()) < 0.5f
                ? 0
                : (float) Math.hypot(first.x() - second.x(), first.y() - second.y());
    }

    float likelihood(Sighting sighting, int x, int y) {
        return sighting.likelihood((int) ((x + 0.49f) * scale), (int) ((y + 0.49f) * scale));
    }
}
