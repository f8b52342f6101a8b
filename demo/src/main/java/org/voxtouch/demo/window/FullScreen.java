package org.voxtouch.demo.window;

import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.glfwGetWindowMonitor;
import static org.lwjgl.glfw.GLFW.glfwGetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowMonitor;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.gl.Monitor;

/** Fills the screen that was named, or else the one that the window is on, so that one dragged to a projector stays there. */
final class FullScreen {
    private final long window;
    private @Nullable String choice;

    // Where the window was before.
    private final int[] x = new int[1];
    private final int[] y = new int[1];
    private final int[] width = new int[1];
    private final int[] height = new int[1];

    FullScreen(long window) {
        this.window = window;
    }

    /** @param monitor its index or a part of its name; null for the one that the window is on */
    void choose(@Nullable String monitor) {
        choice = monitor;
    }

    /** @throws InputException if the chosen monitor is not there */
    void toggle() {
        if (glfwGetWindowMonitor(window) != 0) {
            glfwSetWindowMonitor(window, 0, x[0], y[0], width[0], height[0], GLFW_DONT_CARE);
            return;
        }
        if (Monitor.placesWindows()) {
            glfwGetWindowPos(window, x, y);
        }
        glfwGetWindowSize(window, width, height);
        Optional<Monitor> screen =
                choice == null ? Monitor.under(window) : Optional.of(Monitor.named(choice, Monitor.all()));
        screen.ifPresent(monitor -> glfwSetWindowMonitor(
                window, monitor.handle(), 0, 0, monitor.width(), monitor.height(), monitor.refreshRate()));
    }
}
