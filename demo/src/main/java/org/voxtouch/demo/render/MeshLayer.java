package org.voxtouch.demo.render;

import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.voxtouch.demo.gl.Geometry;
import org.voxtouch.demo.gl.Program;
import org.voxtouch.demo.mesh.SmoothMesh;
import org.voxtouch.demo.picture.PlacedMesh;

/** Draws the props that have triangles of their own. Each mesh is uploaded once. */
final class MeshLayer {
    private final Program colorProgram = new Program("mesh.vert", "mesh.frag");
    private final Program shadowProgram = new Program("mesh.vert", "shadow.frag");
    private final Map<SmoothMesh, Geometry> uploaded = new HashMap<>();

    void draw(List<PlacedMesh> meshes, Viewpoint viewpoint) {
        drawWith(viewpoint.forColors(colorProgram), meshes);
    }

    void drawShadows(List<PlacedMesh> meshes, Viewpoint viewpoint) {
        drawWith(viewpoint.forShadows(shadowProgram), meshes);
    }

    private void drawWith(Program program, List<PlacedMesh> meshes) {
        for (PlacedMesh placed : meshes) {
            int color = placed.color();
            program.set("toWorld", placed.toWorld())
                    .set(
                            "paint",
                            ((color >> 16) & 0xff) / 255f,
                            ((color >> 8) & 0xff) / 255f,
                            (color & 0xff) / 255f,
                            placed.glow());
            uploaded.computeIfAbsent(placed.mesh(), MeshLayer::upload).draw(GL_TRIANGLES);
        }
    }

    private static Geometry upload(SmoothMesh mesh) {
        return new Geometry(new int[] {3, 3}).setVertices(mesh.vertices(), mesh.vertices().length / SmoothMesh.FLOATS);
    }
}
