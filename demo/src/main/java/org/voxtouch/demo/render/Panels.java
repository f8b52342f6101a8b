package org.voxtouch.demo.render;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.voxtouch.demo.gl.Overlay;
import org.voxtouch.demo.gl.Texture;
import org.voxtouch.demo.picture.Picture;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.Volume;

/** Small pictures of the stages of a frame: the rectified pair, the mask and the depth. */
final class Panels {
    private static final float WIDTH = 196;
    private static final float GAP = 10;

    final Texture left = new Texture();

    private final Texture right = new Texture();
    private final Texture mask = new Texture();
    private final Texture depth = new Texture();
    private int[] pixels = new int[0];
    private boolean painted;

    void load(Picture picture) {
        Intrinsics size = picture.frame.intrinsics();
        if (picture.leftView != null) {
            left.setColors(size.width(), size.height(), picture.leftView);
        }
        if (picture.rightView != null) {
            right.setColors(size.width(), size.height(), picture.rightView);
        }
        painted = false;
    }

    void draw(Picture picture, Overlay overlay) {
        Intrinsics size = picture.frame.intrinsics();
        if (!painted) {
            paint(picture);
        }
        Map<String, Texture> shown = new LinkedHashMap<>();
        if (picture.leftView != null) {
            shown.put(picture.rightView == null ? "colour" : "left, rectified", left);
        }
        if (picture.rightView != null) {
            shown.put("right, rectified", right);
        }
        shown.put("mask", mask);
        shown.put("depth", depth);
        float height = Math.min(160, WIDTH * size.height() / size.width());
        float x = overlay.width() - WIDTH - GAP;
        float y = GAP;
        for (Map.Entry<String, Texture> panel : shown.entrySet()) {
            overlay.image(panel.getValue(), x, y, WIDTH, height);
            overlay.rectangle(x, y, overlay.measure(panel.getKey(), 14) + 10, 20, Hud.PLATE);
            overlay.text(panel.getKey(), x + 5, y + 3, 14, Hud.TEXT);
            y += height + GAP;
        }
    }

    /** Depth runs from warm at the volume's near face to cool at its far one. */
    private void paint(Picture picture) {
        float[] metres = picture.frame.depth();
        Intrinsics size = picture.frame.intrinsics();
        pixels = pixels.length == metres.length ? pixels : new int[metres.length];
        Arrays.setAll(pixels, i -> metres[i] > 0 ? 0xffffff : 0);
        mask.setColors(size.width(), size.height(), pixels);
        Volume volume = picture.placement.area();
        float near = -volume.center().z() - volume.size() / 2;
        Arrays.setAll(
                pixels,
                i -> metres[i] > 0 ? java.awt.Color.HSBtoRGB(0.85f * (metres[i] - near) / volume.size(), 0.75f, 1) : 0);
        depth.setColors(size.width(), size.height(), pixels);
        painted = true;
    }
}
