package org.voxtouch.demo.render;

import static org.lwjgl.opengl.GL33C.*;

import org.joml.Matrix4f;
import org.voxtouch.demo.game.Placement;
import org.voxtouch.demo.gl.Canvas;
import org.voxtouch.demo.gl.Display;
import org.voxtouch.demo.gl.Geometry;
import org.voxtouch.demo.gl.Program;
import org.voxtouch.demo.gl.ShadowMap;
import org.voxtouch.demo.picture.Look;
import org.voxtouch.demo.picture.Picture;

/** Draws pictures. Load one, then draw it as often as you like, from any view and into any canvas. */
public final class Renderer {
    private final Viewpoint viewpoint = new Viewpoint();
    private final ShadowMap shadows = new ShadowMap();
    private final Program solidProgram = new Program("solid.vert", "solid.frag");
    private final Program solidShadowProgram = new Program("solid.vert", "shadow.frag");
    private final Program stageProgram = new Program("screen.vert", "stage.frag");
    private final Geometry screen = new Geometry(new int[0]).setVertices(new float[0], 3);
    private final AvatarLayer avatar = new AvatarLayer();
    private final BoxLayer props = new BoxLayer(4);
    private final BoxLayer blocks = new BoxLayer(0);
    private final BoxLayer cells = new BoxLayer(0);
    private final BoxLayer contacts = new BoxLayer(2);
    private final BoxLayer skeletons = new BoxLayer(2);
    private final MeshLayer meshes = new MeshLayer();
    private final RoomLayer room = new RoomLayer();
    private final Panels panels = new Panels();
    private final Hud hud = new Hud(panels);

    public void load(Picture picture) {
        avatar.set(picture);
        props.set(picture.props);
        blocks.set(picture.blocks);
        cells.set(picture.cells);
        contacts.set(picture.contacts);
        skeletons.set(picture.skeletons);
        panels.load(picture);
    }

    /**
     * Draws the picture that was loaded last.
     *
     * @param message a passing word to the user; mostly empty
     */
    public void draw(Picture picture, Look look, Canvas canvas, String message) {
        viewpoint.set(picture, look, (float) canvas.width() / canvas.height());
        boolean photographic = look.view == Look.View.CAMERA && picture.leftView != null;

        glEnable(GL_DEPTH_TEST);
        drawShadows(picture, photographic);
        canvas.begin();
        shadows.bind(Viewpoint.SHADOW_UNIT);
        drawStage(picture, photographic);
        room.draw(picture.room, look, viewpoint, photographic ? panels.left : null);
        if (look.style != Look.Style.CELLS) {
            avatar.draw(picture, viewpoint, look, canvas.height());
        }
        meshes.draw(picture.meshes, viewpoint);
        viewpoint.forColors(solidProgram);
        props.draw();
        blocks.draw();
        cells.draw();
        // Contacts lie between an object and the skin, and skeletons under it, where they would never be seen.
        glClear(GL_DEPTH_BUFFER_BIT);
        contacts.draw();
        skeletons.draw();
        hud.draw(picture, look, viewpoint, canvas, message);
        Display.checkErrors();
    }

    /** In the camera's own image the person has a real shadow already. */
    private void drawShadows(Picture picture, boolean photographic) {
        shadows.begin();
        if (!photographic) {
            avatar.drawShadow(viewpoint);
        }
        meshes.drawShadows(picture.meshes, viewpoint);
        viewpoint.forShadows(solidShadowProgram);
        props.draw();
        blocks.draw();
    }

    private void drawStage(Picture picture, boolean photographic) {
        Placement place = picture.placement;
        Matrix4f floorToWorld =
                new Matrix4f().translationRotateScale(place.point(0, 0, 0), place.rotation(), place.scale());
        viewpoint
                .forColors(stageProgram)
                .set("screenToWorld", viewpoint.viewProjection.invert(new Matrix4f()))
                .set("floorToWorld", floorToWorld)
                .set("worldToFloor", floorToWorld.invert(new Matrix4f()))
                .set("photographic", photographic)
                .set("photoScale", viewpoint.photoScale.x, viewpoint.photoScale.y)
                .set("photo", panels.left, 0);
        glDepthMask(false);
        screen.draw(GL_TRIANGLES);
        glDepthMask(true);
    }
}
