package org.voxtouch.demo.scene;

import static org.voxtouch.demo.scene.SceneValues.checkKeys;
import static org.voxtouch.demo.scene.SceneValues.items;
import static org.voxtouch.demo.scene.SceneValues.number;
import static org.voxtouch.demo.scene.SceneValues.rotation;
import static org.voxtouch.demo.scene.SceneValues.size;
import static org.voxtouch.demo.scene.SceneValues.vector;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.PartNames;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.octree.StaticOctree;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.room.PlayArea;

/** Reads a scene file. No key is ignored: one that is not known is an error that suggests the nearest. */
final class SceneReader {
    static final int MAX_OBJECTS = 10_000;

    private static final int MAX_SOLIDS = 100;
    private static final int MAX_PLAYERS = 100;

    /** Of a play area. A larger number was meant in centimetres. */
    private static final float FARTHEST_METRES = 30;

    private static final float SOLID_METRES = 0.5f;

    private static final List<String> SHAPES = List.of("sphere", "box", "capsule", "mesh", "picture");
    private static final List<String> OBJECT_KEYS = List.of(
            "name",
            "sphere",
            "box",
            "capsule",
            "mesh",
            "picture",
            "size",
            "union",
            "intersect",
            "subtract",
            "position",
            "velocity",
            "rotationDegrees",
            "mass",
            "color",
            "parts");

    private SceneReader() {}

    static FileScene read(Path file) {
        Node root = checkKeys(
                Documents.readJson(file),
                List.of("volume", "playArea", "octreeDepth", "thickness", "taper", "objects"));
        Node volume = root.find("volume");
        Node depth = root.find("octreeDepth");
        Node thickness = root.find("thickness");
        Node taper = root.find("taper");
        Node area = root.find("playArea");
        Node objects = root.find("objects");
        return new FileScene(
                volume == null ? null : volume(volume),
                depth == null ? null : Integer.valueOf(depth.integer(1, StaticOctree.MAX_DEPTH)),
                thickness == null ? null : Float.valueOf(number(thickness, 0, 10)),
                taper == null ? null : Boolean.valueOf(taper.bool()),
                area == null ? PlayArea.EVERYWHERE : playArea(area),
                objects == null ? List.of() : objects(objects));
    }

    private static Volume volume(Node node) {
        checkKeys(node, List.of("center", "size"));
        Node center = node.find("center");
        Node size = node.find("size");
        return new Volume(
                center == null ? Volume.DEFAULT.center() : vector(center),
                size == null ? Volume.DEFAULT.size() : number(size, 0.01f, 1000));
    }

    private static PlayArea playArea(Node node) {
        checkKeys(node, List.of("sides", "distances", "maxPlayers"));
        Node sides = node.find("sides");
        Node distances = node.find("distances");
        Node players = node.find("maxPlayers");
        PlayArea area = PlayArea.EVERYWHERE;
        if (sides != null) {
            Vector2f range = range(sides, -FARTHEST_METRES, "[left, right]");
            area = area.withSides(range.x, range.y);
        }
        if (distances != null) {
            Vector2f range = range(distances, 0, "[near, far]");
            area = area.withDistances(range.x, range.y);
        }
        return players == null ? area : area.withMaxPlayers(players.integer(1, MAX_PLAYERS));
    }

    private static Vector2f range(Node node, float least, String form) {
        List<Node> ends = items(node, 2, form);
        Vector2f range =
                new Vector2f(number(ends.get(0), least, FARTHEST_METRES), number(ends.get(1), least, FARTHEST_METRES));
        if (range.x >= range.y) {
            throw node.error("must be " + form + " in metres, with the smaller number first.");
        }
        return range;
    }

    private static List<SceneObject> objects(Node list) {
        if (list.kind() != Node.Kind.LIST) {
            throw list.error("must be a list in square brackets, like [{\"sphere\": 0.1}].");
        }
        List<Node> entries = list.children();
        if (entries.stream().flatMap(SceneSolid::fileNames).count() > MAX_SOLIDS) {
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
        Node mass = node.find("mass");
        Node color = node.find("color");
        Node parts = node.find("parts");
        Node size = node.find("size");
        if (SceneSolid.isCombined(node) && !node.has("mesh")) {
            throw node.error("combines a " + shapes.get(0) + ", but " + String.join(", ", SceneSolid.OPERATIONS)
                    + " go with a mesh only.");
        }
        SceneSolid file =
                node.has("mesh", "picture") ? SceneSolid.read(node, size == null ? SOLID_METRES : size(size)) : null;
        return new SceneObject(
                name == null ? shapes.get(0) + "-" + index : name.text(),
                file == null ? shape(shapes.get(0), node.get(shapes.get(0)), size) : file.solid(),
                file == null ? null : file.triangles(),
                position == null ? null : vector(position),
                velocity == null ? new Vector3f() : vector(velocity),
                rotation(node),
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
            parts.add(List.of(BodyPart.values()).get(names.indexOf(name.text())));
        }
        return parts;
    }

    private static Shape shape(String kind, Node node, @Nullable Node size) {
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

    /** The mesh and picture files that a scene names, as it names them. */
    static List<String> namedFiles(Path file) {
        Node objects = Documents.readJson(file).find("objects");
        return Stream.ofNullable(objects)
                .flatMap(list -> list.children().stream())
                .flatMap(SceneSolid::fileNames)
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
}
