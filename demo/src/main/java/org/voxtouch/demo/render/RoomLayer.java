package org.voxtouch.demo.render;

import static org.lwjgl.opengl.GL11.GL_TRIANGLES;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.gl.Geometry;
import org.voxtouch.demo.gl.Program;
import org.voxtouch.demo.gl.Texture;
import org.voxtouch.demo.picture.Look;
import org.voxtouch.vision.surface.RoomSurface;

/** Draws the room's surfaces: in colours of their own, or as the camera's image, where they hide things and take shadows. */
final class RoomLayer {
    /** Position, normal, and the surface's hue. */
    private static final int FLOATS = 7;

    /** Of a turn: the golden section, which keeps neighbours in the list far apart. */
    private static final float HUE_STEP = 0.618f;

    private final Program program = new Program("room.vert", "room.frag");
    private final Geometry geometry = new Geometry(new int[] {3, 3, 1});
    private @Nullable List<RoomSurface> uploaded;

    @SuppressWarnings("ReferenceEquality") // A room never changes, and another comes in another list.
    void draw(List<RoomSurface> surfaces, Look look, Viewpoint viewpoint, @Nullable Texture photo) {
        if (surfaces.isEmpty() || !look.showsRoom()) {
            return;
        }
        if (surfaces != uploaded) {
            upload(surfaces);
            uploaded = surfaces;
        }
        viewpoint
                .forColors(program)
                .set("tinted", look.room)
                .set("photographic", photo != null)
                .set("photoScale", viewpoint.photoScale.x, viewpoint.photoScale.y);
        if (photo != null) {
            program.set("photo", photo, 0);
        }
        geometry.draw(GL_TRIANGLES);
    }

    private void upload(List<RoomSurface> surfaces) {
        FloatBuffer data = FloatBuffer.allocate(FLOATS
                * surfaces.stream()
                        .mapToInt(surface -> surface.triangles().length)
                        .sum());
        for (int i = 0; i < surfaces.size(); i++) {
            float[] xyz = surfaces.get(i).vertices();
            int[] corners = surfaces.get(i).triangles();
            Vector3f[] normals = normals(xyz, corners);
            for (int corner : corners) {
                data.put(xyz, 3 * corner, 3)
                        .put(normals[corner].x)
                        .put(normals[corner].y)
                        .put(normals[corner].z)
                        .put(i * HUE_STEP);
            }
        }
        geometry.setVertices(data.array(), data.capacity() / FLOATS);
    }

    private static Vector3f[] normals(float[] xyz, int[] corners) {
        Vector3f[] points = new Vector3f[xyz.length / 3];
        Vector3f[] normals = new Vector3f[points.length];
        Arrays.setAll(points, i -> new Vector3f(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]));
        // A vertex whose triangles have no area faces the camera.
        Arrays.setAll(normals, i -> new Vector3f(points[i]).mul(-1e-9f));
        for (int i = 0; i < corners.length; i += 3) {
            Vector3f first = points[corners[i]];
            Vector3f normal = new Vector3f(points[corners[i + 1]])
                    .sub(first)
                    .cross(new Vector3f(points[corners[i + 2]]).sub(first));
            for (int j = 0; j < 3; j++) {
                normals[corners[i + j]].add(normal);
            }
        }
        Arrays.stream(normals).forEach(Vector3f::normalize);
        return normals;
    }
}
