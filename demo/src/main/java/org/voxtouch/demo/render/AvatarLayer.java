package org.voxtouch.demo.render;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.FloatBuffer;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.voxtouch.demo.gl.Geometry;
import org.voxtouch.demo.gl.IndexedGeometry;
import org.voxtouch.demo.gl.Program;
import org.voxtouch.demo.gl.Texture;
import org.voxtouch.demo.picture.Look;
import org.voxtouch.demo.picture.Picture;
import org.voxtouch.demo.picture.Ripple;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.mesh.AvatarMesh;

/** Draws the avatar as a surface or as points. */
final class AvatarLayer {
    private static final int POINT_PITCH = 3;
    private static final int MOST_RIPPLES = 16;

    /** A point has a place, a normal and texture coordinates, like a vertex. */
    private static final int POINT_FLOATS = 8;

    private final Program colorProgram = new Program("avatar.vert", "avatar.frag");
    private final Program shadowProgram = new Program("avatar.vert", "shadow.frag");
    private final AvatarMesh parted = new AvatarMesh();
    private final AvatarMesh closed = new AvatarMesh().setBridgedStep(Float.POSITIVE_INFINITY);
    private final IndexedGeometry surface = new IndexedGeometry(3, 3, 2);
    private final Geometry points = new Geometry(new int[] {3, 3, 2});
    private final Texture skin = new Texture();
    private AvatarMesh mesh = parted;
    private FloatBuffer dots = FloatBuffer.allocate(0);

    void set(Picture picture) {
        mesh = picture.isSeenFromCamera ? closed : parted;
        mesh.fill(picture.frame, picture.pose);
        surface.set(mesh.indices(), mesh.positions(), mesh.normals(), mesh.textureCoordinates());
        skin.setRgba(mesh.textureWidth(), mesh.textureHeight(), mesh.texture());
    }

    /** Points show the depth as it was measured, unsmoothed. */
    private Geometry points(Picture picture) {
        Intrinsics camera = picture.frame.intrinsics();
        int most = POINT_FLOATS * (camera.width() / POINT_PITCH + 1) * (camera.height() / POINT_PITCH + 1);
        dots = dots.capacity() < most ? FloatBuffer.allocate(most) : dots.clear();
        Matrix4f toWorld = picture.pose.toWorld(new Matrix4f());
        Vector3f vector = new Vector3f();
        for (int y = 0; y < camera.height(); y += POINT_PITCH) {
            for (int x = 0; x < camera.width(); x += POINT_PITCH) {
                float depth = picture.frame.depth()[y * camera.width() + x];
                if (depth > 0) {
                    toWorld.transformPosition(camera.unproject(x, y, depth, vector));
                    dots.put(vector.x).put(vector.y).put(vector.z);
                    mesh.normalAt(x, y, vector);
                    dots.put(vector.x).put(vector.y).put(vector.z);
                    dots.put((x + 0.5f) / camera.width()).put((y + 0.5f) / camera.height());
                }
            }
        }
        return points.setVertices(dots.array(), dots.position() / POINT_FLOATS);
    }

    void drawShadow(Viewpoint viewpoint) {
        viewpoint.forShadows(shadowProgram);
        surface.draw();
    }

    void draw(Picture picture, Viewpoint viewpoint, Look look, int canvasHeight) {
        boolean asPoints = look.style == Look.Style.POINTS;
        Program program = viewpoint
                .forColors(colorProgram)
                .set("worldToCamera", picture.pose.toWorld(new Matrix4f()).invert())
                .set("skin", skin, 0)
                .set("colored", picture.frame.colors() != null)
                .set("trimmed", !asPoints)
                .set("photographic", look.view == Look.View.CAMERA)
                .set("floorHeight", picture.placement.floor().height())
                .set("scale", picture.placement.scale())
                .set(
                        "pointScale",
                        0.7f
                                * POINT_PITCH
                                * viewpoint.focalLength
                                * canvasHeight
                                / picture.frame.intrinsics().fy());
        setRipples(
                program,
                picture.ripples.subList(Math.max(0, picture.ripples.size() - MOST_RIPPLES), picture.ripples.size()));
        glEnable(GL_PROGRAM_POINT_SIZE);
        glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
        if (asPoints) {
            points(picture).draw(GL_POINTS);
        } else {
            surface.draw();
        }
        glDisable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    }

    private static void setRipples(Program program, List<Ripple> ripples) {
        program.set("touchCount", ripples.size());
        for (int i = 0; i < ripples.size(); i++) {
            Ripple ripple = ripples.get(i);
            program.set(
                    "touches[" + i + "]",
                    ripple.point().x(),
                    ripple.point().y(),
                    ripple.point().z(),
                    ripple.age());
            program.set(
                    "touchColors[" + i + "]",
                    new Vector3f(ripple.color() >> 16, (ripple.color() >> 8) & 0xff, ripple.color() & 0xff).div(255));
        }
    }
}
