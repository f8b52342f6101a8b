package org.voxtouch.engine.shape;

/**
 * A solid around its own origin. Implement the two methods to collide with a shape of your own, convex or not; swept
 * tests and all queries follow from them. A shape must not change while a body has it.
 */
public interface Shape {
    /**
     * Metres from a point in the shape's own space to its surface, negative inside. The magnitude may be too small,
     * which costs time, but never too large, which loses contacts. Within 5 cm of the surface it should be close.
     */
    float distance(float x, float y, float z);

    /** The radius of a sphere about the origin that holds the whole shape. */
    float boundingRadius();

    static Sphere sphere(float radius) {
        return new Sphere(radius);
    }

    /** A box with these full sides. It is axis-aligned until its body is turned, and oriented from then on. */
    static Box box(float width, float height, float depth) {
        return new Box(width, height, depth);
    }

    /** A capsule along the y axis; {@code length} is between the centres of its two caps. */
    static Capsule capsule(float radius, float length) {
        return new Capsule(radius, length);
    }
}
