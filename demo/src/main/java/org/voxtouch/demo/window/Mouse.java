package org.voxtouch.demo.window;

import static org.lwjgl.glfw.GLFW.*;

import org.voxtouch.demo.picture.Look;
import org.voxtouch.demo.render.Hud;
import org.voxtouch.demo.session.Playback;

/** Dragging orbits, or seeks if it starts on the timeline. The wheel zooms. */
final class Mouse {
    private enum Drag {
        NONE,
        ORBIT,
        SEEK
    }

    private final long window;
    private final Look look;
    private final Playback playback;
    private Drag drag = Drag.NONE;

    /** As shares of the window. */
    private float x;

    private float y;

    Mouse(long window, Look look, Playback playback) {
        this.window = window;
        this.look = look;
        this.playback = playback;
    }

    void listen() {
        glfwSetCursorPosCallback(window, (handle, pixelX, pixelY) -> move(pixelX, pixelY));
        glfwSetMouseButtonCallback(window, (handle, button, action, modifiers) -> {
            drag = action != GLFW_PRESS ? Drag.NONE : y > 1 - Hud.TIMELINE_STRIP ? Drag.SEEK : Drag.ORBIT;
            seek();
        });
        glfwSetScrollCallback(window, (handle, sideways, turns) -> {
            float zoom = look.zoom * (float) Math.pow(0.9, turns);
            look.zoom = Math.max(0.2f, Math.min(4, zoom));
        });
    }

    private void move(double pixelX, double pixelY) {
        int[] width = new int[1];
        int[] height = new int[1];
        glfwGetWindowSize(window, width, height);
        float newX = (float) pixelX / Math.max(1, width[0]);
        float newY = (float) pixelY / Math.max(1, height[0]);
        if (drag == Drag.ORBIT) {
            float yaw = look.yaw - 4 * (newX - x);
            float pitch = look.pitch + 2 * (newY - y);
            look.view = Look.View.ORBIT;
            look.yaw = yaw;
            look.pitch = Math.max(-0.8f, Math.min(1.4f, pitch));
        }
        x = newX;
        y = newY;
        seek();
    }

    private void seek() {
        if (drag == Drag.SEEK) {
            playback.seekToShare((x - Hud.TIMELINE_MARGIN) / (1 - 2 * Hud.TIMELINE_MARGIN));
        }
    }
}
