package org.voxtouch.engine.shape;

/** A box centred on the origin, by its full sides along x, y and z. */
public record Box(float width, float height, float depth) implements Shape {
    public Box {
        Lengths.checkPositive("A box's width", width);
        Lengths.checkPositive("A box's height", height);
        Lengths.checkPositive("A box's depth", depth);
    }

    @Override
    public float distance(float x, float y, float z) {
        float pastX = Math.abs(x) - width / 2;
        float pastY = Math.abs(y) - height / 2;
        float pastZ = Math.abs(z) - depth / 2;
        float farthest = Math.max(pastX, Math.max(pastY, pastZ));
        return farthest <= 0 ? farthest : Lengths.of(Math.max(pastX, 0), Math.max(pastY, 0), Math.max(pastZ, 0));
    }

    @Override
    public float boundingRadius() {
        return Lengths.of(width, height, depth) / 2;
    }
}
