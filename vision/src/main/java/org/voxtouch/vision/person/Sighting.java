package org.voxtouch.vision.person;

import java.util.Map;

/** One person in one picture, as a {@link PersonModel} sees them. Positions are in that picture's pixels. */
public interface Sighting {
    /**
     * Where a joint is.
     *
     * @param visibility from 0 for one that is hidden or out of view, and only guessed, to 1
     */
    record Landmark(float x, float y, float visibility) {}

    /** How likely it is that a pixel shows this person, from 0 to 1. What they hold does not count. */
    float likelihood(int x, int y);

    /** The joints that the model knows of. */
    Map<Joint, Landmark> landmarks();
}
