package org.voxtouch.demo.scene;

import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/** Reads the plain values of a scene file, each within its limits. */
final class SceneValues {
    /** No length, speed or mass may be larger, nor any size or mass smaller than its inverse. */
    private static final float LARGEST = 10_000;

    private SceneValues() {}

    static Node checkKeys(Node map, List<String> known) {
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

    static Vector3f vector(Node node) {
        List<Node> xyz = items(node, 3, "[x, y, z]");
        return new Vector3f(
                number(xyz.get(0), -LARGEST, LARGEST),
                number(xyz.get(1), -LARGEST, LARGEST),
                number(xyz.get(2), -LARGEST, LARGEST));
    }

    static List<Node> items(Node node, int count, String form) {
        if (node.kind() != Node.Kind.LIST || node.children().size() != count) {
            throw node.error("must be " + count + " numbers, " + form + ".");
        }
        return node.children();
    }

    static float size(Node node) {
        return number(node, 1 / LARGEST, LARGEST);
    }

    static float number(Node node, float min, float max) {
        float value = (float) node.number();
        if (!(value >= min && value <= max)) {
            throw node.error("must be from " + Numbers.format(min, 4) + " to " + Numbers.format(max, 4) + ", not "
                    + node.text() + ".");
        }
        return value;
    }

    /** An entry's turn: about x, then y, then z. */
    static Quaternionf rotation(Node entry) {
        Node degrees = entry.find("rotationDegrees");
        Vector3f angles = degrees == null ? new Vector3f() : vector(degrees).mul((float) Math.PI / 180);
        return new Quaternionf().rotationZYX(angles.z, angles.y, angles.x);
    }
}
