package org.voxtouch.demo.window;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.glfwSetCharCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.gl.Canvas;
import org.voxtouch.demo.gl.Display;
import org.voxtouch.demo.gl.Overlay;
import org.voxtouch.demo.gl.Texture;
import org.voxtouch.demo.setup.Screen;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

/** The window of a guided set-up: both cameras as in a mirror, under one instruction. */
public final class SetupWindow implements Screen, AutoCloseable {
    private static final int TEXT = 0xffe8ecf5;
    private static final int QUIET = 0xffb4bdd1;
    private static final int PROBLEM = 0xff000000 | Palette.AMBER;
    private static final float PICTURES_TOP = 170;
    private static final float PICTURES_HEIGHT = 440;

    private final Display display;
    private final Canvas canvas = new Canvas(1, 1);
    private final Overlay overlay = new Overlay();
    private final Texture texture = new Texture();
    private final StringBuilder typed = new StringBuilder();
    private int[] pixels = new int[0];

    /** Takes over a window, and closes it in the end. */
    public SetupWindow(Display display) {
        this.display = display;
        glfwSetCharCallback(display.handle(), (window, letter) -> typed.appendCodePoint(letter));
        glfwSetKeyCallback(display.handle(), (window, key, scancode, action, modifiers) -> {
            if (action == GLFW_PRESS) {
                press(key);
            }
        });
    }

    private void press(int key) {
        switch (key) {
            case GLFW_KEY_ENTER, GLFW_KEY_KP_ENTER -> typed.append(ENTER);
            case GLFW_KEY_BACKSPACE -> typed.append(BACKSPACE);
            case GLFW_KEY_TAB -> typed.append(TAB);
            case GLFW_KEY_ESCAPE -> glfwSetWindowShouldClose(display.handle(), true);
            default -> {}
        }
    }

    @Override
    public String show(Page page, @Nullable StereoPair pair) {
        typed.setLength(0);
        // Cameras set the pace while there are any.
        glfwWaitEventsTimeout(pair == null ? 0.05 : 0.001);
        if (glfwWindowShouldClose(display.handle())) {
            throw new Cancelled();
        }
        display.fit(canvas);
        canvas.begin();
        overlay.begin(canvas);
        if (pair != null) {
            float width = Math.min(
                    overlay.width() / 2 - 15,
                    PICTURES_HEIGHT * pair.left().width() / pair.left().height());
            draw(pair.left(), overlay.width() / 2 - 5, width);
            draw(pair.right(), overlay.width() / 2 + 5 + width, width);
        }
        write(page.title(), 20, 56, TEXT);
        write(page.help(), 96, 23, QUIET);
        write(page.problem(), PICTURES_TOP + PICTURES_HEIGHT + 10, 22, PROBLEM);
        overlay.end();
        display.show(canvas);
        Display.checkErrors();
        return typed.toString();
    }

    private void draw(RgbImage image, float right, float width) {
        int count = image.width() * image.height();
        pixels = pixels.length == count ? pixels : new int[count];
        Arrays.setAll(pixels, image::rgb);
        overlay.image(
                texture.setColors(image.width(), image.height(), pixels),
                right,
                PICTURES_TOP,
                -width,
                width * image.height() / image.width());
    }

    private void write(String text, float top, float size, int color) {
        List<String> lines = overlay.wrap(text, size, overlay.width() - 60);
        for (int i = 0; i < lines.size(); i++) {
            overlay.text(
                    lines.get(i),
                    (overlay.width() - overlay.measure(lines.get(i), size)) / 2,
                    top + 1.3f * size * i,
                    size,
                    color);
        }
    }

    @Override
    public void close() {
        display.close();
    }
}
