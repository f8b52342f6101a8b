package org.voxtouch.vision.surface;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.vision.pipeline.room.shell.TriangleMesh;

/**
 * One surface of the room, trimmed to its loops. As a shape it is a slab behind that surface, whose origin is the camera:
 * give its body the camera's pose. It never changes, and any thread may use it.
 */
public final class RoomSurface implements Shape {
    /** Of the slab, in metres. */
    public static final float THICKNESS = 0.05f;

    /** A point that is less far to the side of its nearest triangle is over it. */
    private static final float OVER_METRES = 0.002f;

    private final SurfaceKind kind;
    private final boolean boundsRoom;
    private final TriangleMesh mesh;
    private final List<List<Vector3fc>> loops;
    private final List<Integer> neighbours;
    private final float boundingRadius;

    RoomSurface(
            SurfaceKind kind,
            boolean boundsRoom,
            TriangleMesh mesh,
            List<List<Vector3fc>> loops,
            List<Integer> neighbours) {
        this.kind = kind;
        this.boundsRoom = boundsRoom;
        this.mesh = mesh;
        this.loops = loops;
        this.neighbours = neighbours;
        float farthest = 0;
        for (int i = 0; i < mesh.xyz.length; i += 3) {
            farthest = Math.max(farthest, Vector3f.length(mesh.xyz[i], mesh.xyz[i + 1], mesh.xyz[i + 2]));
        }
        boundingRadius = farthest + THICKNESS;
    }

    public SurfaceKind kind() {
        return kind;
    }

    /** Whether it is a floor, a wall or a ceiling. Those go on behind what hides them. */
    public boolean boundsRoom() {
        return boundsRoom;
    }

    /** In square metres. */
    public float area() {
        return mesh.area;
    }

    /** Its outlines, anticlockwise as the camera sees them, and its holes, clockwise. */
    public List<List<Vector3fc>> loops() {
        return loops;
    }

    /** The indices of the surfaces that it meets in an edge, rising. */
    public List<Integer> neighbours() {
        return neighbours;
    }

    /** A copy of its mesh's vertices, three floats each. */
    public float[] vertices() {
        return mesh.xyz.clone();
    }

    /** A copy of its mesh's triangles, three vertex numbers each, anticlockwise from the front. */
    public int[] triangles() {
        return mesh.indices.clone();
    }

    /**
     * Finds its nearest point to a place, for a physics engine's contacts.
     *
     * @param reach in metres; the less, the quicker
     * @param normal gets the unit normal there, on the side that the camera sees
     * @return whether there is such a point within reach; if not, nothing is written
     */
    public boolean nearest(Vector3fc place, float reach, Vector3f point, Vector3f normal) {
        return mesh.nearest(place, reach, point, normal);
    }

    @Override
    public float distance(float x, float y, float z) {
        Vector3f place = new Vector3f(x, y, z);
        Vector3f point = new Vector3f();
        Vector3f normal = new Vector3f();
        if (!mesh.nearest(place, Float.POSITIVE_INFINITY, point, normal)) {
            return Float.MAX_VALUE;
        }
        float height = place.sub(point).dot(normal);
        float aside = place.fma(-height, normal).length();
        float outside = Math.max(height, -height - THICKNESS);
        if (outside > 0) {
            return Vector3f.length(aside, outside, 0);
        }
        return aside > OVER_METRES ? aside : outside;
    }

    @Override
    public float boundingRadius() {
        return boundingRadius;
    }
}
