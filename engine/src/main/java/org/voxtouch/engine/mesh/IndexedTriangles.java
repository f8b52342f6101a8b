package org.voxtouch.engine.mesh;

/** Triangles whose corners are pixels, with each pixel numbered once. It has a fixed capacity of at most 65,535 vertices. */
final class IndexedTriangles {
    private final int[] pixels;
    private final char[] corners;

    /** For each pixel its vertex plus one, or 0. */
    private final char[] numbers;

    private int vertexCount;
    private int cornerCount;
    private boolean overflowed;

    IndexedTriangles(int pixelCount, int mostVertices) {
        pixels = new int[mostVertices];
        corners = new char[6 * mostVertices];
        numbers = new char[pixelCount];
    }

    void clear() {
        for (int i = 0; i < vertexCount; i++) {
            numbers[pixels[i]] = 0;
        }
        vertexCount = 0;
        cornerCount = 0;
        overflowed = false;
    }

    /** Leaves the triangle out if it might not fit. */
    void add(int first, int second, int third) {
        overflowed |= vertexCount + 3 > pixels.length;
        if (!overflowed) {
            addCorner(first);
            addCorner(second);
            addCorner(third);
        }
    }

    private void addCorner(int pixel) {
        if (numbers[pixel] == 0) {
            pixels[vertexCount++] = pixel;
            numbers[pixel] = (char) vertexCount;
        }
        corners[cornerCount++] = (char) (numbers[pixel] - 1);
    }

    boolean hasOverflowed() {
        return overflowed;
    }

    int vertexCount() {
        return vertexCount;
    }

    int triangleCount() {
        return cornerCount / 3;
    }

    int pixel(int vertex) {
        return pixels[vertex];
    }

    /** The vertex at a corner, unsigned. A triangle has three corners in a row. */
    short corner(int index) {
        return (short) corners[index];
    }
}
