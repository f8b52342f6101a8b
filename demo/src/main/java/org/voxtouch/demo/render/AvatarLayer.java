package org.voxtouch.demo.render;

import static org.lwjgl.opengl.GL33C.*;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.voxtouch.demo.gl.Geometry;
import org.voxtouch.demo.gl.Program;
import org.voxtouch.demo.gl.Texture;
import org.voxtouch.demo.mesh.AdaptiveMesh;
import org.voxtouch.demo.mesh.SmoothDepth;
import org.voxtouch.demo.picture.Look;
import org.voxtouch.demo.picture.Picture;
import org.voxtouch.demo.picture.Ripple;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;

/** Draws the avatar as a surface or as points. */
final class AvatarLayer {
    private static final float TOLERANCE_METRES = 0.005f;
    private static final int POINT_PITCH = 3;
    private static final int MOST_RIPPLES = 16;

    private final Program colorProgram = new Program("avatar.vert", "avatar.frag");
    private final Program shadowProgram = new Program("avatar.vert", "shadow.frag");
    private final Geometry surface = new Geometry(new int[] {3});
    private final Geometry points = new Geometry(new int[] {3});
    private final Texture depths = new Texture();
    private final Texture colors = new Texture();
    private final Texture coverage = new Texture();
    private SmoothDepth map = new SmoothDepth(1, 1);
    private AdaptiveMesh mesh = new AdaptiveMesh(map);
    private float[] dots = new float[0];

    void set(DepthFrame frame) {
        int width = frame.intrinsics().width();
        int height = frame.intrinsics().height();
        if (map.width != width || map.height != height) {
            map = new SmoothDepth(width, height);
            mesh = new AdaptiveMesh(map);
            dots = new float[3 * (width / POINT_PITCH + 1) * (height / POINT_PITCH + 1)];
        }
        map.set(frame);
        mesh.build(TOLERANCE_METRES);
        surface.setVertices(mesh.vertices(), 3 * mesh.triangleCount());
        setPoints(frame.depth());
        depths.setFloats(width, height, map.depth);
        coverage.setBytes(width, height, map.coverage);
        int[] rgb = frame.colors();
        if (rgb != null) {
            colors.setColors(width, height, rgb);
        }
    }

    /** Points show the depth as it was measured, unsmoothed. */
    private void setPoints(float[] depth) {
        int length = 0;
        for (int y = 0; y < map.height; y += POINT_PITCH) {
            for (int x = 0; x < map.width; x += POINT_PITCH) {
                if (depth[y * map.width + x] > 0) {
                    dots[length++] = x;
                    dots[length++] = y;
                    dots[length++] = depth[y * map.width + x];
                }
            }
        }
        points.setVertices(dots, length / 3);
    }

    void drawShadow(Picture picture, Viewpoint viewpoint) {
        place(viewpoint.forShadows(shadowProgram), picture);
        surface.draw(GL_TRIANGLES);
    }

    void draw(Picture picture, Viewpoint viewpoint, Look look, int canvasHeight) {
        boolean asPoints = look.style == Look.Style.POINTS;
        Program program = place(viewpoint.forColors(colorProgram), picture)
                .set("depths", depths, 0)
                .set("colors", colors, 1)
                .set("coverage", coverage, 2)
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
        (asPoints ? points : surface).draw(asPoints ? GL_POINTS : GL_TRIANGLES);
        glDisable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    }

    private static Program place(Program program, Picture picture) {
        Intrinsics camera = picture.frame.intrinsics();
        return program.set("cameraToWorld", picture.pose.toWorld(new Matrix4f()))
                .set("focalAndCenter", camera.fx(), camera.fy(), camera.cx(), camera.cy());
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
