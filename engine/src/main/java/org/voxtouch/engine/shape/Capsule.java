package org.voxtouch.engine.shape;

/** All points within {@code radius} of a line of the given length, centred on the origin along the y axis. */
public record Capsule(float radius, float length) implements Shape {
    public Capsule {
        Lengths.checkPositive("A capsule's radius", radius);
        Lengths.checkPositive("A capsule's length", length);
    }

    @Override
    public float distance(float x, float y, float z) {
        return Lengths.of(x, Math.max(Math.abs(y) - length / 2, 0), z) - radius;
    }

    @Override
    public float boundingRadius() {
        return radius + length / 2;
    }
}
