package org.voxtouch.demo.render;

import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.voxtouch.demo.gl.Geometry;
import org.voxtouch.demo.picture.RoundedBoxes;

/** Draws one batch of boxes, as instances of one mesh. */
final class BoxLayer {
    private final Geometry geometry = new Geometry(new int[] {3, 3}, 4, 4, 3, 4);

    /** @param segments across each rounded quarter of a face; 0 for cubes with sharp edges */
    BoxLayer(int segments) {
        List<Vector3f> vectors = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            for (int row = 0; row <= 2 * segments; row++) {
                for (int column = 0; column <= 2 * segments; column++) {
                    for (int corner : new int[] {0, 1, 2, 2, 1, 3}) {
                        addVertex(vectors, face, column + corner % 2, row + corner / 2, segments);
                    }
                }
            }
        }
        float[] floats = new float[3 * vectors.size()];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = vectors.get(i / 3).get(i % 3);
        }
        geometry.setVertices(floats, vectors.size() / 2);
    }

    /** A cube's face, bent onto the sphere. Its middle row and column of quads have no width there: they are the flats. */
    private static void addVertex(List<Vector3f> vectors, int face, int column, int row, int segments) {
        int axis = face / 2;
        int sign = face % 2 == 0 ? 1 : -1;
        Vector3f direction = new Vector3f().setComponent(axis, sign);
        Vector3f octant = new Vector3f(direction);
        for (int k = 1; k <= 2; k++) {
            int step = k == 1 ? column : row;
            int fromMiddle = step <= segments ? step - segments : step - segments - 1;
            direction.setComponent((axis + k) % 3, (float) Math.tan(Math.PI / 4 * fromMiddle / Math.max(1, segments)));
            octant.setComponent((axis + k) % 3, step <= segments ? -1 : 1);
        }
        vectors.add(direction.normalize());
        vectors.add(octant);
    }

    void set(RoundedBoxes boxes) {
        geometry.setInstances(boxes.data(), boxes.count());
    }

    void draw() {
        geometry.draw(GL_TRIANGLES);
    }
}
