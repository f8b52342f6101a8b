package org.voxtouch.vision.pipeline.people.body;

import java.util.EnumMap;
import java.util.Map;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.layout.Mounting;

/**
 * Turns a rig's pictures so that people stand upright in them, as a person model expects, and its sightings back.
 *
 * @param width of the picture as the rig gives it, as is {@code height}
 */
public record Upright(Mounting mounting, int width, int height) {
    private boolean isSideways() {
        return mounting.up().y() == 0;
    }

    int turnedWidth() {
        return isSideways() ? height : width;
    }

    int turnedHeight() {
        return isSideways() ? width : height;
    }

    /** Where a place of the rig's picture lies in the upright one. */
    float column(float x, float y) {
        return mounting.up().y() * (x - (width - 1) / 2f)
                + mounting.up().x() * (y - (height - 1) / 2f)
                + (turnedWidth() - 1) / 2f;
    }

    float row(float x, float y) {
        return mounting.up().y() * (y - (height - 1) / 2f)
                - mounting.up().x() * (x - (width - 1) / 2f)
                + (turnedHeight() - 1) / 2f;
    }

    /** The picture itself if the rig is upright, and otherwise a turned copy. */
    public RgbImage turn(RgbImage picture, @Nullable RgbImage reusable) {
        if (mounting == Mounting.UPRIGHT) {
            return picture;
        }
        RgbImage turned = RgbImage.reuse(reusable, turnedWidth(), turnedHeight());
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                turned.setRgb(((int) row(x, y)) * turnedWidth() + (int) column(x, y), picture.rgb(y * width + x));
            }
        }
        return turned;
    }

    /** A sighting in the upright picture, as one in the rig's. */
    public Sighting turnBack(Sighting seen) {
        if (mounting == Mounting.UPRIGHT) {
            return seen;
        }
        Map<Joint, Sighting.Landmark> landmarks = new EnumMap<>(Joint.class);
        seen.landmarks().forEach((joint, mark) -> {
            float right = mark.x() - (turnedWidth() - 1) / 2f;
            float down = mark.y() - (turnedHeight() - 1) / 2f;
            Vector3fc up = mounting.up();
            landmarks.put(
                    joint,
                    new Sighting.Landmark(
                            up.y() * right - up.x() * down + (width - 1) / 2f,
                            up.x() * right + up.y() * down + (height - 1) / 2f,
                            mark.visibility()));
        });
        return new TurnedBack(this, seen, landmarks);
    }

    private record TurnedBack(Upright turn, Sighting seen, Map<Joint, Landmark> landmarks) implements Sighting {
        @Override
        public float likelihood(int x, int y) {
            return seen.likelihood((int) turn.column(x, y), (int) turn.row(x, y));
        }
    }
}
