package org.voxtouch.demo.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lwjgl.stb.STBTTBakedChar;

/**
 * Flat drawing over a canvas: text, rectangles and images. Whatever the canvas's pixels, the overlay is 720 units high,
 * so it looks the same in a small clip and on a dense screen. Colours are 0xAARRGGBB.
 */
public final class Overlay {
    public static final float HEIGHT = 720;

    private static final int VERTEX_FLOATS = 8;
    private static final int[] CORNERS = {0, 1, 2, 2, 1, 3};

    private final Program program = new Program("overlay.vert", "overlay.frag");
    private final Geometry geometry = new Geometry(new int[] {4, 4});
    private final Font font = new Font();
    private float[] vertices = new float[4096];
    private int length;
    private float width;

    public void begin(Canvas canvas) {
        width = HEIGHT * canvas.width() / canvas.height();
        glDisable(GL_DEPTH_TEST);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        program.use().set("size", width, HEIGHT);
    }

    public float width() {
        return width;
    }

    public void rectangle(float x, float y, float wide, float high, int color) {
        // The shader takes a negative texture position for solid colour.
        quad(x, y, wide, high, -1, -1, -1, -1, color);
    }

    /** A negative width mirrors the image, from its right edge. */
    public void image(Texture texture, float x, float y, float wide, float high) {
        flush(font.texture, true);
        quad(x, y, wide, high, 0, 0, 1, 1, 0xffffffff);
        flush(texture, false);
    }

    public void text(String text, float x, float top, float size, int color) {
        float scale = size / Font.HEIGHT;
        float texel = 1f / Font.ATLAS;
        for (int i = 0; i < text.length(); i++) {
            STBTTBakedChar glyph = font.glyph(text.charAt(i));
            quad(
                    x + scale * glyph.xoff(),
                    top + 0.8f * size + scale * glyph.yoff(),
                    scale * (glyph.x1() - glyph.x0()),
                    scale * (glyph.y1() - glyph.y0()),
                    texel * glyph.x0(),
                    texel * glyph.y0(),
                    texel * glyph.x1(),
                    texel * glyph.y1(),
                    color);
            x += scale * glyph.xadvance();
        }
    }

    public float measure(String text, float size) {
        return (float) text.chars()
                        .mapToDouble(letter -> font.glyph((char) letter).xadvance())
                        .sum()
                * size
                / Font.HEIGHT;
    }

    /** A text broken into lines that are no wider than this, where its words allow. */
    public List<String> wrap(String text, float size, float widest) {
        List<String> lines = new ArrayList<>();
        for (String rest = text; !rest.isEmpty(); ) {
            int end = rest.length();
            while (measure(rest.substring(0, end), size) > widest && rest.lastIndexOf(' ', end - 1) > 0) {
                end = rest.lastIndexOf(' ', end - 1);
            }
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    public void end() {
        flush(font.texture, true);
        glDisable(GL_BLEND);
    }

    private void quad(float x, float y, float wide, float high, float u0, float v0, float u1, float v1, int color) {
        if (length + CORNERS.length * VERTEX_FLOATS > vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * vertices.length);
        }
        for (int corner : CORNERS) {
            boolean right = corner % 2 == 1;
            boolean lower = corner >= 2;
            vertices[length++] = right ? x + wide : x;
            vertices[length++] = lower ? y + high : y;
            vertices[length++] = right ? u1 : u0;
            vertices[length++] = lower ? v1 : v0;
            for (int shift = 24; shift >= 0; shift -= 8) {
                vertices[length++] = ((Integer.rotateLeft(color, 8) >> shift) & 0xff) / 255f;
            }
        }
    }

    private void flush(Texture texture, boolean glyphs) {
        program.set("image", texture, 0).set("glyphs", glyphs);
        geometry.setVertices(vertices, length / VERTEX_FLOATS).draw(GL_TRIANGLES);
        length = 0;
    }
}
