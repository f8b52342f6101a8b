package org.voxtouch.demo.window;

import static org.lwjgl.glfw.GLFW.*;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.gl.Canvas;
import org.voxtouch.demo.gl.Display;
import org.voxtouch.demo.gl.Overlay;
import org.voxtouch.demo.gl.Texture;
import org.voxtouch.vision.board.ShotTaker;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

/** The window of a live calibration: both views as in a mirror, the corners found, and where the board has not been. */
public final class BoardPreview {
    private static final int UNCOVERED = 0x88000000;
    private static final int CORNER = 0xff000000 | Palette.MINT;
    private static final int TEXT = 0xffe8ecf5;

    private final Display display;
    private final Canvas canvas = new Canvas(1, 1);
    private final Overlay overlay = new Overlay();
    private final Texture texture = new Texture();
    private int[] pixels = new int[0];

    public BoardPreview(Display display) {
        this.display = display;
    }

    /** Shows a pair, and returns whether the user wants to go on. */
    public boolean show(StereoPair pair, ShotTaker taker, int wantedShots) {
        glfwPollEvents();
        display.fit(canvas);
        canvas.begin();
        overlay.begin(canvas);
        float width = Math.min(
                overlay.width() / 2 - 15,
                560f * pair.left().width() / pair.left().height());
        float middle = overlay.width() / 2;
        drawView(pair.left(), taker.leftCorners(), taker, middle - 5, width);
        drawView(pair.right(), taker.rightCorners(), null, middle + 5 + width, width);
        centered(taker.advice(), 28, 34);
        centered(
                taker.shotCount() + " of " + wantedShots + " shots, " + taker.coveragePercent()
                        + "% of the view covered. Enter finishes early.",
                670,
                22);
        overlay.end();
        display.show(canvas);
        Display.checkErrors();
        long window = display.handle();
        glfwSetInputMode(window, GLFW_STICKY_KEYS, GLFW_TRUE);
        return !glfwWindowShouldClose(window)
                && glfwGetKey(window, GLFW_KEY_ENTER) != GLFW_PRESS
                && glfwGetKey(window, GLFW_KEY_ESCAPE) != GLFW_PRESS;
    }

    private void drawView(
            RgbImage image, List<Vector2dc> corners, @Nullable ShotTaker coverage, float right, float width) {
        int count = image.width() * image.height();
        pixels = pixels.length == count ? pixels : new int[count];
        Arrays.setAll(pixels, image::rgb);
        float scale = width / image.width();
        float height = scale * image.height();
        float top = (Overlay.HEIGHT - height) / 2 + 10;
        overlay.image(texture.setColors(image.width(), image.height(), pixels), right, top, -width, height);
        for (int row = 0; coverage != null && row < ShotTaker.ROWS; row++) {
            for (int column = 0; column < ShotTaker.COLUMNS; column++) {
                if (!coverage.isCovered(column, row)) {
                    overlay.rectangle(
                            right - (column + 1) * width / ShotTaker.COLUMNS,
                            top + row * height / ShotTaker.ROWS,
                            width / ShotTaker.COLUMNS,
                            height / ShotTaker.ROWS,
                            UNCOVERED);
                }
            }
        }
        corners.forEach(corner -> overlay.rectangle(
                right - scale * (float) corner.x() - 3, top + scale * (float) corner.y() - 3, 6, 6, CORNER));
    }

    private void centered(String text, float y, float size) {
        overlay.text(text, (overlay.width() - overlay.measure(text, size)) / 2, y, size, TEXT);
    }
}
