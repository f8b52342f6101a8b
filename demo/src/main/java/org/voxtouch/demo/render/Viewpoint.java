package org.voxtouch.demo.render;

import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.demo.game.Placement;
import org.voxtouch.demo.gl.Program;
import org.voxtouch.demo.picture.Look;
import org.voxtouch.demo.picture.Picture;
import org.voxtouch.engine.depth.Intrinsics;

/** The eye and the light for one picture. */
final class Viewpoint {
    static final int SHADOW_UNIT = 4;

    private static final float ORBIT_FIELD_OF_VIEW = 0.74f;

    /** In the space around the person: from above, the front and a little to the left. */
    private static final Vector3fc TO_LIGHT = new Vector3f(-0.42f, 0.78f, 0.55f).normalize();

    final Matrix4f viewProjection = new Matrix4f();
    final Matrix4f toShadowMap = new Matrix4f();

    /** Takes the screen to the camera's image: above 1 where that does not fill the screen. */
    final Vector2f photoScale = new Vector2f();

    /** The height of the screen over the height that is seen at a distance of 1. */
    float focalLength;

    private final Vector3f eye = new Vector3f();
    private final Vector3f up = new Vector3f();
    private final Vector3f toLight = new Vector3f();

    void set(Picture picture, Look look, float aspect) {
        Placement place = picture.placement;
        up.set(place.floor().up());
        place.rotation().transform(TO_LIGHT, toLight);
        float reach = Math.max(2.6f * place.scale(), 0.7f * place.area().size() * place.scale());
        Vector3f middle = place.point(0, 0.7f, 0);
        toShadowMap
                .setOrtho(-reach, reach, -reach, reach, -2 * reach, 2 * reach)
                .lookAt(middle, new Vector3f(middle).sub(toLight), up);
        if (look.view == Look.View.ORBIT) {
            orbit(picture, look, aspect);
        } else {
            throughCamera(picture, look.view == Look.View.MIRROR, aspect);
        }
    }

    private void orbit(Picture picture, Look look, float aspect) {
        float scale = picture.placement.scale();
        Vector3f target = new Vector3f(picture.layout.focus()).fma(-0.15f * scale * scale, up);
        Vector3f back = picture.pose.position().sub(target, new Vector3f());
        float distance = Math.max(0.3f, back.length()) * (0.85f + 0.75f * scale) * look.zoom / Math.min(1, aspect);
        float elevation = Math.max(-0.2f, Math.min(1.45f, (float) Math.PI / 2 - back.angle(up) + look.pitch));
        back.add(0, 0, 1e-3f)
                .fma(-back.dot(up), up)
                .normalize((float) Math.cos(elevation))
                .rotateAxis(look.yaw, up.x, up.y, up.z)
                .fma((float) Math.sin(elevation), up);
        target.fma(distance, back, eye);
        viewProjection
                .setPerspective(ORBIT_FIELD_OF_VIEW, aspect, distance / 50, distance * 50)
                .lookAt(eye, target, up);
        focalLength = 0.5f / (float) Math.tan(ORBIT_FIELD_OF_VIEW / 2);
    }

    /** The camera's own projection, so that what is drawn lies on its image. The whole image is always in view. */
    private void throughCamera(Picture picture, boolean mirrored, float aspect) {
        Intrinsics camera = picture.frame.intrinsics();
        // A mirror shows people upright however the rig is mounted.
        Vector3f above = picture.pose.rotation().transformInverse(up, new Vector3f());
        long turns = mirrored ? Math.round(Math.atan2(above.x, above.y) / (Math.PI / 2)) : 0;
        float imageAspect =
                turns % 2 == 0 ? (float) camera.width() / camera.height() : (float) camera.height() / camera.width();
        photoScale.set(Math.max(1, aspect / imageAspect), -Math.max(1, imageAspect / aspect));
        float near = 0.05f;
        float left = -(camera.cx() + 0.5f) / camera.fx() * near;
        float top = (camera.cy() + 0.5f) / camera.fy() * near;
        viewProjection
                .scaling((mirrored ? -1 : 1) / photoScale.x, -1 / photoScale.y, 1)
                .rotateZ(turns * (float) Math.PI / 2)
                .frustum(
                        left,
                        left + camera.width() / camera.fx() * near,
                        top - camera.height() / camera.fy() * near,
                        top,
                        near,
                        100)
                .mul(picture.pose.toWorld(new Matrix4f()).invert());
        eye.set(picture.pose.position());
        focalLength = camera.fy() / (turns % 2 == 0 ? camera.height() : camera.width()) / -photoScale.y;
    }

    /** Starts a program for the pass into the shadow map. */
    Program forShadows(Program program) {
        return program.use().set("viewProjection", toShadowMap);
    }

    Program forColors(Program program) {
        return program.use()
                .set("viewProjection", viewProjection)
                .set("toShadowMap", toShadowMap)
                .set("eye", eye)
                .set("up", up)
                .set("toLight", toLight)
                .set("shadowMap", SHADOW_UNIT);
    }
}
