package org.voxtouch.performer.body;

import org.voxtouch.performer.room.Material;

/** What the performer wears. The seed picks the colours. */
public record Outfit(Material shirt, Material trousers, Material shoes, Material skin, Material face) {
    private static final int[] SHIRTS = {0xc8503c, 0x2f8f83, 0xd9a028, 0x7a55a8, 0xd8d8d2};
    private static final int[] SKINS = {0xdba582, 0x8d5a3c, 0xc48a62};

    public static Outfit of(long seed) {
        Material skin = Material.mottled(SKINS[Math.floorMod(seed, SKINS.length)], 0.012f, 0.05f);
        Material hair = Material.mottled(0x38281e, 0.009f, 0.3f);
        return new Outfit(
                checked(shirtColor(seed)),
                Material.mottled(0x34507c, 0.011f, 0.16f),
                Material.mottled(0x2c2c30, 0.015f, 0.2f),
                skin,
                face(skin, hair));
    }

    /** The same with a shirt and trousers that show no pattern at all. */
    public Outfit plain(long seed) {
        return new Outfit(Material.plain(shirtColor(seed)), Material.plain(0x34507c), shoes, skin, face);
    }

    private static int shirtColor(long seed) {
        return SHIRTS[Math.floorMod(seed, SHIRTS.length)];
    }

    private static Material checked(int rgb) {
        Material cloth = Material.mottled(rgb, 0.011f, 0.1f);
        return (point, dest) ->
                cloth.color(point, dest).mul(1 - 0.16f * (stripe(point.x(), 0.075f) + stripe(point.y(), 0.09f)));
    }

    private static float stripe(float position, float period) {
        float phase = position / period + 100;
        return Math.max(0, Math.min(1, 6 * Math.abs(phase - (int) phase - 0.5f) - 1.3f));
    }

    /** The head's own y runs from the jaw's centre up, and its z forwards. */
    private static Material face(Material skin, Material hair) {
        return (point, dest) -> {
            float side = Math.abs(point.x());
            if (point.y() > 0.1f - 90 * side * side * side || point.z() < -0.01f) {
                return hair.color(point, dest);
            }
            float eye = blot(side - 0.031f, point.y() - 0.058f, 0.013f, 0.007f);
            float brow = blot(side - 0.033f, point.y() - 0.077f, 0.02f, 0.005f);
            float mouth = blot(side, point.y() + 0.012f - 12 * side * side, 0.027f, 0.007f);
            return skin.color(point, dest)
                    .mul(1 - 0.8f * eye - 0.6f * brow)
                    .mul(1 - 0.2f * mouth, 1 - 0.55f * mouth, 1 - 0.45f * mouth);
        };
    }

    private static float blot(float x, float y, float width, float height) {
        return Math.max(0, Math.min(1, 1.6f - x * x / (width * width) - y * y / (height * height)));
    }
}
