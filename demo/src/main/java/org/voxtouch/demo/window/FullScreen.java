package org.voxtouch.demo.window;

import static org.lwjgl.glfw.GLFW.*;

import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWVidMode;

/** Fills the screen that the window is on, so that one dragged to a projector stays there. */
final class FullScreen {
    private final long window;

    // Where the window was before.
    private final int[] x = new int[1];
    private final int[] y = new int[1];
    private final int[] width = new int[1];
    private final int[] height = new int[1];

    FullScreen(long window) {
        this.window = window;
    }

    void toggle() {
        if (glfwGetWindowMonitor(window) != 0) {
            glfwSetWindowMonitor(window, 0, x[0], y[0], width[0], height[0], GLFW_DONT_CARE);
            return;
        }
        glfwGetWindowPos(window, x, y);
        glfwGetWindowSize(window, width, height);
        long monitor = monitorAt(x[0] + width[0] / 2, y[0] + height[0] / 2);
        GLFWVidMode mode = monitor == 0 ? null : glfwGetVideoMode(monitor);
        if (mode != null) {
            glfwSetWindowMonitor(window, monitor, 0, 0, mode.width(), mode.height(), mode.refreshRate());
        }
    }

    private static long monitorAt(int pointX, int pointY) {
        PointerBuffer monitors = glfwGetMonitors();
        int[] left = new int[1];
        int[] top = new int[1];
        for (int i = 0; monitors != null && i < monitors.limit(); i++) {
            GLFWVidMode mode = glfwGetVideoMode(monitors.get(i));
            glfwGetMonitorPos(monitors.get(i), left, top);
            if (mode != null
                    && pointX >= left[0]
                    && pointX < left[0] + mode.width()
                    && pointY >= top[0]
                    && pointY < top[0] + mode.height()) {
                return monitors.get(i);
            }
        }
        return glfwGetPrimaryMonitor();
    }
}
