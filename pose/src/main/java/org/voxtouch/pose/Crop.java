package org.voxtouch.pose;

/**
 * A turned square of a picture, in which pixel (0, 0) has its centre at (0, 0). A crop's own coordinates u and v run
 * from 0 to 1, rightwards and downwards.
 *
 * @param x of the centre
 * @param y of the centre
 * @param sideX with {@code sideY}, the square's top side, from left to right
 */
record Crop(float x, float y, float sideX, float sideY) {
    /** The side of a person's crop, in radii of the circle that holds them: what the network was trained with. */
    private static final float RADII = 2.5f;

    static Crop upright(float x, float y, float side) {
        return new Crop(x, y, side, 0);
    }

    /** The crop that stands a person upright, given their hips' centre and the top of the circle that holds them. */
    static Crop around(float hipsX, float hipsY, float topX, float topY) {
        return new Crop(hipsX, hipsY, RADII * (hipsY - topY), RADII * (topX - hipsX));
    }

    float side() {
        return (float) Math.sqrt(sideX * sideX + sideY * sideY);
    }

    /** Within 45 degrees. */
    boolean isNearlyUpright() {
        return sideX > Math.abs(sideY);
    }

    float pictureX(float u, float v) {
        return x + (u - 0.5f) * sideX - (v - 0.5f) * sideY;
    }

    float pictureY(float u, float v) {
        return y + (u - 0.5f) * sideY + (v - 0.5f) * sideX;
    }

    float u(float pictureX, float pictureY) {
        return 0.5f + ((pictureX - x) * sideX + (pictureY - y) * sideY) / (sideX * sideX + sideY * sideY);
    }

    float v(float pictureX, float pictureY) {
        return 0.5f + ((pictureY - y) * sideX - (pictureX - x) * sideY) / (sideX * sideX + sideY * sideY);
    }

    /** How far another crop's corners are from this one's, roughly, in sides of this one. */
    float distanceTo(Crop other) {
        double shift = Math.hypot(other.x - x, other.y - y);
        double turnAndGrowth = Math.hypot(other.sideX - sideX, other.sideY - sideY) / 2;
        return (float) (shift + turnAndGrowth) / side();
    }
}
