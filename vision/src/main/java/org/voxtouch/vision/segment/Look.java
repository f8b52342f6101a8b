package org.voxtouch.vision.segment;

import java.util.List;
import org.voxtouch.vision.person.Sighting;

/** What a person model saw in one picture. */
public final class Look {
    /** The scene's own, at the time of that picture. */
    final float[] brightness;

    List<Sighting> sightings = List.of();
    private double time;

    /** The picture's pixels for each of the grid's cells. */
    private final float scale;

    /** @param pictureStep the side of a pixel of the model's picture, in the frame's pixels */
    public Look(Grid grid, int pictureStep) {
        brightness = new float[grid.size];
        scale = (float) grid.step / pictureStep;
    }

    /** Notes the scene whose picture the model is given. */
    public void begin(Scene scene, double seconds) {
        time = seconds;
        System.arraycopy(scene.brightness, 0, brightness, 0, brightness.length);
    }

    public Look finish(List<Sighting> seen) {
        sightings = seen;
        return this;
    }

    /** When the picture was taken, in seconds. */
    public double time() {
        return time;
    }

    public List<Sighting> sightings() {
        return sightings;
    }

    float likelihood(Sighting sighting, int x, int y) {
        return sighting.likelihood((int) ((x + 0.49f) * scale), (int) ((y + 0.49f) * scale));
    }
}
