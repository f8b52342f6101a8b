package org.voxtouch.demo.scene;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.PartNames;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.octree.StaticOctree;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.solids.Solid;
import org.voxtouch.solids.SolidException;
import org.voxtouch.vision.text.Documents;
import org.voxtouch.vision.text.Node;
import org.voxtouch.vision.text.Numbers;

/** Reads a scene file. No key is ignored: one that is not known is an error that suggests the nearest. */
final class SceneReader {
    static final int MAX_OBJECTS = 10_000;

    private static final int MAX_SOLIDS = 100;
    private static final int SOLID_DEPTH = 6;
    private static final float SOLID_METRES = 0.5f;

    /** No length, speed or mass may be larger, nor any size or mass smaller than its inverse. */
    private static final float LARGEST = 10_000;

    private static final List<String> SHAPES = List.of("sphere", "box", "capsule", "mesh", "picture");
    private static final List<String> OBJECT_KEYS = List.of(
            "name",
            "sphere",
            "box",
            "capsule",
            "mesh",
            "picture",
            "size",
            "position",
            "velocity",
            "rotationDegrees",
            "mass",
            "color",
            "parts");

    private SceneReader() {}

    static FileScene read(Path file) {
        Node root =
                checkKeys(Documents.readJson(file), List.of("volume", "octreeDepth", "thickness", "taper", "objects"));
        Node volume = root.find("volume");
        Node depth = root.find("octreeDepth");
        Node thickness = root.find("thickness");
        Node taper = root.find("taper");
        Node objects = root.find("objects");
        return new FileScene(
                volume == null ? null : volume(volume),
                depth == null ? null : Integer.valueOf(depth.integer(1, StaticOctree.MAX_DEPTH)),
                thickness == null ? null : Float.valueOf(number(thickness, 0, 10)),
                taper == null ? null : Boolean.valueOf(taper.bool()),
                objects == null ? List.of() : objects(objects));
    }

    private static Node checkKeys(Node map, List<String> known) {
        if (map.kind() != Node.Kind.MAP) {
            throw map.error("must hold keys and values in braces, like {\"" + known.get(0) + "\": ...}.");
        }
        for (Node child : map.children()) {
            if (known.stream().noneMatch(child.name()::equalsIgnoreCase)) {
                throw child.error("is not a key here. Did you mean \"" + Spelling.nearest(child.name(), known)
                        + "\"? The keys are " + String.join(", ", known) + ".");
            }
        }
        return map;
    }

    private static Volume volume(Node node) {
        checkKeys(node, List.of("center", "size"));
        Node center = node.find("center");
        Node size = node.find("size");
        return new Volume(
                center == null ? Volume.DEFAULT.center() : vector(center),
                size == null ? Volume.DEFAULT.size() : number(size, 0.01f, 1000));
    }

    private static List<SceneObject> objects(Node list) {
        if (list.kind() != Node.Kind.LIST) {
            throw list.error("must be a list in square brackets, like [{\"sphere\": 0.1}].");
        }
        List<Node> entries = list.children();
        if (entries.stream().filter(entry -> entry.has("mesh", "picture")).count() > MAX_SOLIDS) {
            throw list.error("has more than the limit of " + MAX_SOLIDS + " meshes and pictures. Remove some.");
        }
        if (entries.size() > MAX_OBJECTS) {
            throw list.error("has " + entries.size() + " entries, but the limit is " + MAX_OBJECTS + ". Remove some.");
        }
        return IntStream.range(0, entries.size())
                .mapToObj(i -> object(checkKeys(entries.get(i), OBJECT_KEYS), i))
                .toList();
    }

    private static SceneObject object(Node node, int index) {
        List<String> shapes = SHAPES.stream().filter(node::has).toList();
        if (shapes.size() != 1) {
            throw node.error("has an entry with " + (shapes.isEmpty() ? "no shape" : "several shapes")
                    + ". Give each exactly one of " + String.join(", ", SHAPES) + ", like \"sphere\": 0.1.");
        }
        Node name = node.find("name");
        Node position = node.find("position");
        Node velocity = node.find("velocity");
        Node rotation = node.find("rotationDegrees");
        Node mass = node.find("mass");
        Node color = node.find("color");
        Node parts = node.find("parts");
        Vector3f angles = rotation == null ? new Vector3f() : vector(rotation).mul((float) Math.PI / 180);
        return new SceneObject(
                name == null ? shapes.get(0) + "-" + index : name.text(),
                shape(shapes.get(0), node.get(shapes.get(0)), node.find("size")),
                position == null ? null : vector(position),
                velocity == null ? new Vector3f() : vector(velocity),
                new Quaternionf().rotationZYX(angles.z, angles.y, angles.x),
                mass == null || mass.number() == 0 ? 0 : size(mass),
                color == null ? Palette.nth(index) : color(color),
                parts == null ? EnumSet.allOf(BodyPart.class) : parts(parts));
    }

    private static Set<BodyPart> parts(Node list) {
        if (list.kind() != Node.Kind.LIST) {
            throw list.error("must be a list in square brackets, like [\"leftHand\", \"rightHand\"].");
        }
        List<String> names =
                Arrays.stream(BodyPart.values()).map(PartNames::key).toList();
        Set<BodyPart> parts = EnumSet.noneOf(BodyPart.class);
        for (Node name : list.children()) {
            if (!names.contains(name.text())) {
                throw list.error("has " + Node.quote(name.text()) + ", which is no body part. Did you mean \""
                        + Spelling.nearest(name.text(), names) + "\"? The parts are " + String.join(", ", names) + ".");
            }
            parts.add(BodyPart.values()[names.indexOf(name.text())]);
        }
        return parts;
    }

    private static Shape shape(String kind, Node node, @Nullable Node size) {
        if (isFile(kind)) {
            return solid(node).fitted(size == null ? SOLID_METRES : size(size));
        }
        if (size != null) {
            throw size.error("goes with a mesh or a picture only. A " + kind + " has its size in its own value.");
        }
        if (kind.equals("sphere")) {
            return Shape.sphere(size(node));
        }
        if (kind.equals("box")) {
            List<Node> sides = items(node, 3, "[width, height, depth]");
            return Shape.box(size(sides.get(0)), size(sides.get(1)), size(sides.get(2)));
        }
        List<Node> sizes = items(node, 2, "[radius, length]");
        return Shape.capsule(size(sizes.get(0)), size(sizes.get(1)));
    }

    private static boolean isFile(String kind) {
        return kind.equals("mesh") || kind.equals("picture");
    }

    private static Solid solid(Node name) {
        try {
            Solid solid =
                    SolidSource.open(name.file().resolveSibling(name.text()), 0).toSolid(SOLID_DEPTH);
            if (solid.boxCount() == 0) {
                throw name.error("gives an empty solid. A picture needs dark or opaque pixels.");
            }
            return solid;
        } catch (SolidException | java.nio.file.InvalidPathException e) {
            throw name.error("cannot be used. " + e.getMessage());
        }
    }

    /** The mesh and picture files that a scene names, as it names them. */
    static List<String> namedFiles(Path file) {
        Node objects = Documents.readJson(file).find("objects");
        return Stream.ofNullable(objects)
                .flatMap(list -> list.children().stream())
                .flatMap(object -> Stream.ofNullable(object.find("mesh", "picture")))
                .map(Node::text)
                .distinct()
                .toList();
    }

    private static int color(Node node) {
        if (!node.text().matches("#\\p{XDigit}{6}")) {
            throw node.error("must be written like \"#ff8800\".");
        }
        return Integer.parseInt(node.text().substring(1), 16);
    }

    private static Vector3f vector(Node node) {
        List<Node> xyz = items(node, 3, "[x, y, z]");
        return new Vector3f(
                number(xyz.get(0), -LARGEST, LARGEST),
                number(xyz.get(1), -LARGEST, LARGEST),
                number(xyz.get(2), -LARGEST, LARGEST));
    }

    private static List<Node> items(Node node, int count, String form) {
        if (node.kind() != Node.Kind.LIST || node.children().size() != count) {
            throw node.error("must be " + count + " numbers, " + form + ".");
        }
        return node.children();
    }

    private static float size(Node node) {
        return number(node, 1 / LARGEST, LARGEST);
    }

    private static float number(Node node, float min, float max) {
        float value = (float) node.number();
        if (!(value >= min && value <= max)) {
            throw node.error("must be from " + Numbers.format(min, 4) + " to " + Numbers.format(max, 4) + ", not "
                    + node.text() + ".");
        }
        return value;
    }
}
