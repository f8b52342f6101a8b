package org.voxtouch.demo.gl;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.glfw.GLFW.GLFW_ANY_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_AUTO_ICONIFY;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_CREATION_API;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_EGL_CONTEXT_API;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_NO_ERROR;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_NULL;
import static org.lwjgl.glfw.GLFW.GLFW_SCALE_TO_MONITOR;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDefaultWindowHints;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwGetError;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.opengl.GL33C.*;

import java.util.stream.Stream;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryStack;
import org.voxtouch.vision.pipeline.read.natives.NativeFailure;

/** An OpenGL context, with a window or without. Closing it frees all that was made in it. */
public final class Display implements AutoCloseable {
    /** There is no such context here; the message says why. */
    public static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1;

        Unavailable(String reason) {
            super(reason);
        }
    }

    private enum Kind {
        WINDOW,
        HIDDEN_WINDOW,
        NO_DISPLAY
    }

    private final long window;

    private Display(long window) {
        this.window = window;
    }

    public static Display window(String title, int width, int height) throws Unavailable {
        return open(Kind.WINDOW, title, width, height);
    }

    /** For drawing into pictures. On Linux it needs no display. */
    public static Display offscreen() throws Unavailable {
        boolean linux = System.getProperty("os.name", "").startsWith("Linux");
        try {
            return open(linux ? Kind.NO_DISPLAY : Kind.HIDDEN_WINDOW, "", 16, 16);
        } catch (Unavailable first) {
            if (!linux || !hasDesktop()) {
                throw first;
            }
            return open(Kind.HIDDEN_WINDOW, "", 16, 16);
        }
    }

    /** Whether there may be a screen. Only Linux tells beforehand. */
    public static boolean hasDesktop() {
        return !System.getProperty("os.name", "").startsWith("Linux")
                || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .anyMatch(value -> value != null && !value.isEmpty());
    }

    private static Display open(Kind kind, String title, int width, int height) throws Unavailable {
        try {
            glfwInitHint(GLFW_PLATFORM, kind == Kind.NO_DISPLAY ? GLFW_PLATFORM_NULL : GLFW_ANY_PLATFORM);
            long window = glfwInit() ? createWindow(kind, title, width, height) : 0;
            if (window == 0) {
                String reason = lastError();
                glfwTerminate();
                throw new Unavailable(reason);
            }
            glfwMakeContextCurrent(window);
            GL.createCapabilities();
            if (kind == Kind.WINDOW) {
                glfwSwapInterval(1);
                Monitor.under(window).ifPresent(monitor -> monitor.confine(window));
            }
            return new Display(window);
        } catch (LinkageError e) {
            throw new Unavailable(NativeFailure.explain(e, "LWJGL's natives, or install the graphics driver"));
        } catch (IllegalStateException e) {
            throw new Unavailable(String.valueOf(e.getMessage()));
        }
    }

    private static long createWindow(Kind kind, String title, int width, int height) {
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
        glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
        // A projector stays lit while another window has the keyboard.
        glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
        glfwWindowHint(GLFW_VISIBLE, kind == Kind.WINDOW ? GLFW_TRUE : GLFW_FALSE);
        if (kind == Kind.NO_DISPLAY) {
            glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
        }
        return glfwCreateWindow(width, height, title, 0, 0);
    }

    private static String lastError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            org.lwjgl.PointerBuffer description = stack.mallocPointer(1);
            return glfwGetError(description) == GLFW_NO_ERROR ? "no reason given" : description.getStringUTF8(0);
        }
    }

    /** GLFW's handle. */
    public long handle() {
        return window;
    }

    /** Makes a canvas the size of the window's own pixels, which on a dense screen are more than its size says. */
    public void fit(Canvas canvas) {
        int[] width = new int[1];
        int[] height = new int[1];
        glfwGetFramebufferSize(window, width, height);
        canvas.resize(Math.max(1, width[0]), Math.max(1, height[0]));
    }

    public void show(Canvas canvas) {
        canvas.copyToWindow();
        glfwSwapBuffers(window);
    }

    /** Fails if any call since the last check was wrong, which would be a fault of ours. */
    public static void checkErrors() {
        int error = glGetError();
        if (error != GL_NO_ERROR) {
            throw new IllegalStateException("OpenGL error 0x" + Integer.toHexString(error));
        }
    }

    @Override
    public void close() {
        org.lwjgl.glfw.Callbacks.glfwFreeCallbacks(window);
        GL.setCapabilities(null);
        glfwDestroyWindow(window);
        glfwTerminate();
    }
}
