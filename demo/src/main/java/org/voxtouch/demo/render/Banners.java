package org.voxtouch.demo.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3fc;
import org.voxtouch.demo.gl.Overlay;

/** Lays the words for the player over the picture, in a place where they cover no face. */
final class Banners {
    /** One banner: its text, in a size of letters and a colour. */
    record Banner(String text, float size, int color) {}

    /** Where banners may stand, as shares of the overlay: the middle and the width of their column. In order of preference. */
    private enum Place {
        TOP(0.5f, 0.62f),
        BOTTOM(0.5f, 0.62f),
        LEFT(0.14f, 0.24f),
        RIGHT(0.86f, 0.24f);

        final float middle;
        final float width;

        Place(float middle, float width) {
            this.middle = middle;
            this.width = width;
        }
    }

    private static final float MARGIN = 24;

    /** Room for the timeline. */
    private static final float BOTTOM_MARGIN = 64;

    private static final float LINE_HEIGHT = 1.5f;

    private record Line(Banner banner, String text, float left, float top, float width) {
        float height() {
            return LINE_HEIGHT * banner.size;
        }
    }

    private Place place = Place.TOP;

    /**
     * They stay where they are for as long as that is free, so that they do not jump about.
     *
     * @param faces each a circle on the overlay: x, y and radius
     */
    void draw(List<Banner> banners, List<Vector3fc> faces, Overlay overlay) {
        place = faces.isEmpty()
                ? Place.TOP
                : Stream.concat(Stream.of(place), Stream.of(Place.values()))
                        .min(Comparator.comparingDouble(one -> covered(layOut(banners, one, overlay), faces)))
                        .orElseThrow();
        for (Line line : layOut(banners, place, overlay)) {
            float size = line.banner.size;
            overlay.rectangle(line.left, line.top, line.width, line.height(), Hud.PLATE);
            overlay.text(line.text, line.left + size / 2, line.top + size / 4, size, line.banner.color);
        }
    }

    private static List<Line> layOut(List<Banner> banners, Place place, Overlay overlay) {
        List<Line> lines = new ArrayList<>();
        float top = MARGIN;
        for (Banner banner : banners) {
            for (String text : overlay.wrap(banner.text, banner.size, place.width * overlay.width())) {
                float width = overlay.measure(text, banner.size) + banner.size;
                lines.add(new Line(banner, text, place.middle * overlay.width() - width / 2, top, width));
                top += LINE_HEIGHT * banner.size;
            }
            top += banner.text.isEmpty() ? 0 : MARGIN / 2;
        }
        float down = place == Place.BOTTOM ? Overlay.HEIGHT - BOTTOM_MARGIN - top : 0;
        return lines.stream()
                .map(line -> new Line(line.banner, line.text, line.left, line.top + down, line.width))
                .toList();
    }

    /** How far the lines reach into the faces, in all. */
    private static double covered(List<Line> lines, List<Vector3fc> faces) {
        double sum = 0;
        for (Line line : lines) {
            for (Vector3fc face : faces) {
                float across = Math.max(0, Math.max(line.left - face.x(), face.x() - line.left - line.width));
                float down = Math.max(0, Math.max(line.top - face.y(), face.y() - line.top - line.height()));
                sum += Math.max(0, face.z() - Math.hypot(across, down));
            }
        }
        return sum;
    }
}
