package org.voxtouch.performer.room;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The colour of a surface at a point of its own space, with channels from 0 to 1. */
@FunctionalInterface
public interface Material {
    Vector3f color(Vector3fc point, Vector3f dest);

    /** A colour, mottled by a fine and a coarse grain of this strength. */
    static Material mottled(int rgb, float grainMetres, float strength) {
        return (point, dest) -> set(dest, rgb)
                .mul(1 + strength * (Noise.at(point, grainMetres) + 0.7f * Noise.at(point, 3.7f * grainMetres)));
    }

    static Material plain(int rgb) {
        return (point, dest) -> set(dest, rgb);
    }

    static Vector3f set(Vector3f dest, int rgb) {
        return dest.set(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff).div(255);
    }

    /** Lights a colour in place, by a lamp above and behind the cameras. */
    static Vector3f light(Vector3f color, Vector3fc normal) {
        return color.mul(0.62f + 0.5f * Math.max(0, normal.dot(Room.TO_LAMP)));
    }
}
