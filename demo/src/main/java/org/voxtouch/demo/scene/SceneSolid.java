package org.voxtouch.demo.scene;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.mesh.SmoothMesh;
import org.voxtouch.solids.Mesh;
import org.voxtouch.solids.Solid;
import org.voxtouch.solids.SolidException;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * What a scene's entry makes of a mesh or a picture.
 *
 * @param solid what collides
 * @param triangles what is drawn; null if the solid's own cells are
 */
record SceneSolid(Solid solid, @Nullable SmoothMesh triangles) {
    /** In the order in which they are applied. */
    static final List<String> OPERATIONS = List.of("union", "intersect", "subtract");

    private static final List<String> OPERAND_KEYS = List.of("mesh", "scale", "rotationDegrees", "position");
    private static final int DEPTH = 6;

    /** Their corners take 36 MB. A finer mesh is drawn as its cells. */
    private static final int MOST_DRAWN_TRIANGLES = 500_000;

    /** Centred on the origin, with a longest side of so many metres. */
    static SceneSolid read(Node entry, float size) {
        Node name = entry.get("mesh", "picture");
        SolidSource source = open(name);
        for (String operation : OPERATIONS) {
            for (Node operand : operands(entry, operation)) {
                source = new SolidSource.Triangulated(combine(mesh(source, name), operation, operand));
            }
        }
        Solid solid = source.toSolid(DEPTH);
        if (solid.boxCount() == 0) {
            throw name.error("gives an empty solid. "
                    + (isCombined(entry)
                            ? "The meshes are combined where their files put them; \"position\" and \"scale\" move one."
                            : "A picture needs dark or opaque pixels."));
        }
        return new SceneSolid(solid.fitted(size), triangles(source, solid, size));
    }

    /** Moved and scaled as the solid is when it is fitted. */
    private static @Nullable SmoothMesh triangles(SolidSource source, Solid solid, float size) {
        if (!(source instanceof SolidSource.Triangulated file) || file.mesh().triangleCount() > MOST_DRAWN_TRIANGLES) {
            return null;
        }
        Vector3f sides = solid.max().sub(solid.min(), new Vector3f());
        Vector3f center = solid.min().lerp(solid.max(), 0.5f, new Vector3f());
        return new SmoothMesh(file.mesh().corners(), center, size / sides.get(sides.maxComponent()));
    }

    static boolean isCombined(Node entry) {
        return OPERATIONS.stream().anyMatch(entry::has);
    }

    /** The names of all the files that an entry needs. */
    static Stream<Node> fileNames(Node entry) {
        return Stream.concat(
                Stream.ofNullable(entry.find("mesh", "picture")),
                OPERATIONS.stream()
                        .flatMap(operation -> operands(entry, operation).stream())
                        .map(SceneSolid::fileName));
    }

    private static List<Node> operands(Node entry, String operation) {
        Node value = entry.find(operation);
        return value == null ? List.of() : value.kind() == Node.Kind.LIST ? value.children() : List.of(value);
    }

    private static Node fileName(Node operand) {
        return operand.kind() == Node.Kind.MAP
                ? SceneValues.checkKeys(operand, OPERAND_KEYS).get("mesh")
                : operand;
    }

    private static Mesh combine(Mesh mesh, String operation, Node operand) {
        Node name = fileName(operand);
        try {
            Mesh other = placed(mesh(open(name), name), operand);
            return switch (operation) {
                case "union" -> mesh.union(other);
                case "intersect" -> mesh.intersection(other);
                default -> mesh.difference(other);
            };
        } catch (SolidException e) {
            throw name.error(
                    "cannot be applied. " + e.getMessage() + " A scene can name the .vxs that the command writes.");
        } catch (IllegalArgumentException e) {
            throw name.error("cannot be placed so: " + e.getMessage() + ". Choose another scale.");
        }
    }

    private static Mesh placed(Mesh mesh, Node operand) {
        if (operand.kind() != Node.Kind.MAP) {
            return mesh;
        }
        Node position = operand.find("position");
        Node scale = operand.find("scale");
        return mesh.transformed(
                position == null ? new Vector3f() : SceneValues.vector(position),
                SceneValues.rotation(operand),
                scale == null ? 1 : SceneValues.size(scale));
    }

    private static Mesh mesh(SolidSource source, Node name) {
        if (source instanceof SolidSource.Triangulated file) {
            return file.mesh();
        }
        throw name.error(
                "is no mesh, and a scene combines only meshes. Combine them with voxtouch solid, and name its .vxs here.");
    }

    private static SolidSource open(Node name) {
        try {
            return SolidSource.open(name.file().resolveSibling(name.text()), 0);
        } catch (SolidException | InvalidPathException e) {
            throw name.error("cannot be used. " + e.getMessage());
        }
    }
}
