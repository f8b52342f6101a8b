package org.voxtouch.engine;

import org.voxtouch.engine.octree.StaticOctree;

/**
 * What is fixed when a world is made. Start from {@link #DEFAULT}.
 *
 * @param octreeDepth 1 to 9; 7 cuts the default volume into 2 cm cells, and each level more halves them; a larger
 *     volume gets {@linkplain AvatarQueries#octreeDepth() more levels} by itself
 * @param thickness the farthest that the body is taken to reach behind the surface that the cameras see, in metres; 0.2
 *     suits a torso
 * @param taper whether the thickness follows the body's shape, so that an arm is as deep as it is wide; without it, all
 *     of the body has the full thickness
 * @param releaseGap how far a body must get from the avatar for a contact to end, in metres; twice the depth noise
 *     keeps a grazing contact from flickering
 */
public record WorldSettings(int octreeDepth, float thickness, boolean taper, float releaseGap) {
    public static final WorldSettings DEFAULT = new WorldSettings(StaticOctree.DEFAULT_DEPTH, 0.2f, true, 0.02f);

    public WorldSettings {
        if (octreeDepth < 1 || octreeDepth > StaticOctree.MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "The octree depth must be 1 to " + StaticOctree.MAX_DEPTH + ", not " + octreeDepth);
        }
        if (!(thickness >= 0 && thickness <= 10)) {
            throw new IllegalArgumentException("The thickness must be 0 to 10 metres, not " + thickness);
        }
        if (!(releaseGap >= 0 && releaseGap <= 1)) {
            throw new IllegalArgumentException("The release gap must be 0 to 1 metre, not " + releaseGap);
        }
    }

    public WorldSettings withOctreeDepth(int octreeDepth) {
        return new WorldSettings(octreeDepth, thickness, taper, releaseGap);
    }

    public WorldSettings withThickness(float thickness) {
        return new WorldSettings(octreeDepth, thickness, taper, releaseGap);
    }

    public WorldSettings withTaper(boolean taper) {
        return new WorldSettings(octreeDepth, thickness, taper, releaseGap);
    }

    public WorldSettings withReleaseGap(float releaseGap) {
        return new WorldSettings(octreeDepth, thickness, taper, releaseGap);
    }
}
