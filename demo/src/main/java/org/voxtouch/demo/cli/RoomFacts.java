package org.voxtouch.demo.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3fc;
import org.voxtouch.vision.pipeline.read.text.JsonText;
import org.voxtouch.vision.surface.RoomSurface;
import org.voxtouch.vision.surface.SurfaceKind;

/**
 * A room's surfaces as a table, as JSON and as an OBJ.
 *
 * @param furniture the indices of the surfaces of each piece
 */
record RoomFacts(List<RoomSurface> surfaces, List<List<Integer>> furniture) {
    String toWords() {
        StringBuilder text = new StringBuilder(
                surfaces.isEmpty()
                        ? "No surfaces.\n"
                        : "  #  kind      area m2  loops  part of   shape, in metres; neighbours\n");
        for (int i = 0; i < surfaces.size(); i++) {
            RoomSurface surface = surfaces.get(i);
            text.append(String.format(
                    Locale.ROOT,
                    "%3d  %-8s %8.2f %6d  %-9s %s; %s\n",
                    i,
                    name(surface),
                    surface.area(),
                    surface.loops().size(),
                    surface.boundsRoom() ? "room" : "piece " + pieceOf(i),
                    describe(surface.kind()),
                    surface.neighbours().isEmpty()
                            ? "none"
                            : surface.neighbours().stream().map(String::valueOf).collect(Collectors.joining(" "))));
        }
        return text.toString();
    }

    private int pieceOf(int surface) {
        return IntStream.range(0, furniture.size())
                .filter(piece -> furniture.get(piece).contains(surface))
                .findFirst()
                .orElseThrow();
    }

    private static String name(RoomSurface surface) {
        return surface.kind() instanceof SurfaceKind.Plane
                ? "plane"
                : surface.kind() instanceof SurfaceKind.Cylinder ? "cylinder" : "free";
    }

    private static String describe(SurfaceKind kind) {
        if (kind instanceof SurfaceKind.Plane plane) {
            return String.format(Locale.ROOT, "normal %s, offset %.3f", words(plane.normal()), plane.offset());
        }
        if (kind instanceof SurfaceKind.Cylinder cylinder) {
            return String.format(
                    Locale.ROOT,
                    "radius %.3f, axis %s through %s",
                    cylinder.radius(),
                    words(cylinder.axis()),
                    words(cylinder.point()));
        }
        return String.format(Locale.ROOT, "tolerance %.3f", ((SurfaceKind.Free) kind).tolerance());
    }

    private static String words(Vector3fc vector) {
        return String.format(Locale.ROOT, "(%.2f, %.2f, %.2f)", vector.x(), vector.y(), vector.z())
                .replace("-0.00", "0.00");
    }

    String toJson() {
        return IntStream.range(0, surfaces.size())
                .mapToObj(i -> "\n  " + toJson(i))
                .collect(Collectors.joining(",", "{\"surfaces\": [", surfaces.isEmpty() ? "]}\n" : "\n]}\n"));
    }

    private String toJson(int index) {
        RoomSurface surface = surfaces.get(index);
        float[] neighbours = new float[surface.neighbours().size()];
        IntStream.range(0, neighbours.length)
                .forEach(i -> neighbours[i] = surface.neighbours().get(i));
        JsonText json = JsonText.oneLine()
                .string("kind", name(surface))
                .number("area", surface.area())
                .number("loops", surface.loops().size())
                .numbers("neighbours", neighbours);
        if (surface.kind() instanceof SurfaceKind.Plane plane) {
            json.vector("normal", plane.normal()).number("offset", plane.offset());
        } else if (surface.kind() instanceof SurfaceKind.Cylinder cylinder) {
            json.number("radius", cylinder.radius())
                    .vector("axis", cylinder.axis())
                    .vector("point", cylinder.point());
        } else if (surface.kind() instanceof SurfaceKind.Free free) {
            json.number("tolerance", free.tolerance());
        }
        if (!surface.boundsRoom()) {
            json.number("piece", pieceOf(index));
        }
        return json.finish().strip();
    }

    String toObj() {
        StringBuilder text =
                new StringBuilder("# Metres, in the camera's space: y is up, and the camera looks along -z.\n");
        int first = 1;
        for (int i = 0; i < surfaces.size(); i++) {
            float[] xyz = surfaces.get(i).vertices();
            int[] corners = surfaces.get(i).triangles();
            text.append("o ")
                    .append(name(surfaces.get(i)))
                    .append('-')
                    .append(i)
                    .append('\n');
            for (int j = 0; j < xyz.length; j++) {
                text.append(j % 3 == 0 ? "v " : "")
                        .append(BigDecimal.valueOf(Math.round(xyz[j] * 1e5), 5).toPlainString())
                        .append(j % 3 == 2 ? '\n' : ' ');
            }
            for (int j = 0; j < corners.length; j++) {
                text.append(j % 3 == 0 ? "f " : "").append(first + corners[j]).append(j % 3 == 2 ? '\n' : ' ');
            }
            first += xyz.length / 3;
        }
        return text.toString();
    }
}
