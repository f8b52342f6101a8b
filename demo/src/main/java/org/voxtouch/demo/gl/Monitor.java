package org.voxtouch.demo.gl;

import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WAYLAND;
import static org.lwjgl.glfw.GLFW.glfwGetMonitorName;
import static org.lwjgl.glfw.GLFW.glfwGetMonitorPos;
import static org.lwjgl.glfw.GLFW.glfwGetMonitorWorkarea;
import static org.lwjgl.glfw.GLFW.glfwGetMonitors;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;
import static org.lwjgl.glfw.GLFW.glfwGetWindowFrameSize;
import static org.lwjgl.glfw.GLFW.glfwGetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWVidMode;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.text.Node;

/** A screen, and its place on the desktop. It needs an open {@link Display}. */
public record Monitor(long handle, String name, int x, int y, int width, int height, int refreshRate) {
    /** The primary one comes first. */
    public static List<Monitor> all() {
        List<Monitor> all = new ArrayList<>();
        PointerBuffer handles = glfwGetMonitors();
        for (int i = 0; handles != null && i < handles.limit(); i++) {
            long handle = handles.get(i);
            GLFWVidMode mode = glfwGetVideoMode(handle);
            int[] x = new int[1];
            int[] y = new int[1];
            glfwGetMonitorPos(handle, x, y);
            if (mode != null) {
                all.add(new Monitor(
                        handle,
                        String.valueOf(glfwGetMonitorName(handle)),
                        x[0],
                        y[0],
                        mode.width(),
                        mode.height(),
                        mode.refreshRate()));
            }
        }
        return all;
    }

    /** The one with an index, from 0, or with a part of a name. */
    public static Monitor named(String choice, List<Monitor> all) {
        List<Monitor> matches = IntStream.range(0, all.size())
                .filter(i -> choice.matches("\\d{1,2}")
                        ? i == Integer.parseInt(choice)
                        : all.get(i).name.toLowerCase(Locale.ROOT).contains(choice.toLowerCase(Locale.ROOT)))
                .mapToObj(all::get)
                .toList();
        if (matches.size() != 1) {
            throw new InputException((matches.isEmpty() ? "There is no monitor " : "Several monitors are called ")
                    + Node.quote(choice) + ". Give --monitor one of: "
                    + IntStream.range(0, all.size())
                            .mapToObj(i -> i + " (" + all.get(i).name + ", " + all.get(i).width + "x"
                                    + all.get(i).height + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return matches.get(0);
    }

    /** The one that a window's middle is on. Wayland does not tell where a window is, so there it is the primary one. */
    public static Optional<Monitor> under(long window) {
        int[] x = new int[1];
        int[] y = new int[1];
        int[] width = new int[1];
        int[] height = new int[1];
        glfwGetWindowSize(window, width, height);
        if (placesWindows()) {
            glfwGetWindowPos(window, x, y);
        }
        List<Monitor> all = all();
        return all.stream()
                .filter(monitor -> placesWindows() && monitor.contains(x[0] + width[0] / 2, y[0] + height[0] / 2))
                .findFirst()
                .or(() -> all.stream().findFirst());
    }

    /** Whether windows have a position that can be read and set. */
    public static boolean placesWindows() {
        return glfwGetPlatform() != GLFW_PLATFORM_WAYLAND;
    }

    private boolean contains(int pointX, int pointY) {
        return pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
    }

    /** Shrinks a window that does not fit, in its own shape. At 150% scaling, 1280x720 is the whole of a 1080p screen. */
    void confine(long window) {
        int[] left = new int[1];
        int[] top = new int[1];
        int[] roomX = new int[1];
        int[] roomY = new int[1];
        glfwGetMonitorWorkarea(handle, left, top, roomX, roomY);
        int[] side = new int[1];
        int[] title = new int[1];
        int[] bottom = new int[1];
        glfwGetWindowFrameSize(window, side, title, null, bottom);
        int[] sizeX = new int[1];
        int[] sizeY = new int[1];
        glfwGetWindowSize(window, sizeX, sizeY);
        double scale =
                Math.min((roomX[0] - 2.0 * side[0]) / sizeX[0], (double) (roomY[0] - title[0] - bottom[0]) / sizeY[0]);
        if (scale > 0 && scale < 1) {
            glfwSetWindowSize(window, (int) Math.round(scale * sizeX[0]), (int) Math.round(scale * sizeY[0]));
            if (placesWindows()) {
                glfwSetWindowPos(window, left[0] + side[0], top[0] + title[0]);
            }
        }
    }
}
