package org.voxtouch.engine.shape;

/** A ball about the origin. */
public record Sphere(float radius) implements Shape {
    public Sphere {
        Lengths.checkPositive("A sphere's radius", radius);
    }

    @Override
    public float distance(float x, float y, float z) {
        return Lengths.of(x, y, z) - radius;
    }

    @Override
    public float boundingRadius() {
        return radius;
    }
}
