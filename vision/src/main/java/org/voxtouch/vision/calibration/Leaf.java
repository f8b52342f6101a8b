package org.voxtouch.vision.calibration;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * A value of a document that is no container of others, with the role that its key and its shape suggest.
 *
 * @param path the keys above it, joined by slashes
 * @param above the words of those keys
 * @param own the words of its own key
 */
record Leaf(Role role, Node node, String path, List<String> above, List<String> own) {
    /** Calibrations have a few dozen parts. A file with a camera for each frame repeats itself after this many. */
    private static final int MOST = 2000;

    /** Those of a document that have a role. */
    static List<Leaf> of(Node document) {
        List<Leaf> leaves = new ArrayList<>();
        collect(document, "", List.of(), leaves);
        return leaves;
    }

    private static void collect(Node parent, String path, List<String> above, List<Leaf> leaves) {
        List<Node> children = parent.children();
        if (isVector(parent) && children.size() > 3) {
            leaves.add(new Leaf(Role.TRANSLATION, parent, path, above, List.of()));
        }
        for (int i = 0; i < children.size() && leaves.size() < MOST; i++) {
            Node child = children.get(i);
            boolean listed = parent.kind() == Node.Kind.LIST || child.name().equals("_");
            String key = listed ? String.valueOf(i) : child.name();
            List<String> own = key.matches("arr_\\d++") ? nameByShape(child, leaves) : Word.split(key);
            if (children.size() > 1 && own.stream().anyMatch(token -> Word.of(token) == Word.OTHER)) {
                continue;
            }
            String below = path.isEmpty() ? key : path + "/" + key;
            if (isContainer(child)) {
                collect(
                        child,
                        below,
                        Stream.concat(above.stream(), own.stream()).toList(),
                        leaves);
                continue;
            }
            // An item of a list, or a value like principal_point.x, is named by what it stands under.
            boolean unnamed = listed || key.matches("(?i)[xy]");
            Role role = role(
                    unnamed
                            ? Stream.concat(Word.split(parent.name()).stream(), own.stream())
                                    .toList()
                            : own,
                    child);
            if (role != null) {
                leaves.add(new Leaf(role, child, listed ? below : path, above, own));
            }
        }
    }

    private static @Nullable Role role(List<String> key, Node node) {
        Set<Word> words = EnumSet.noneOf(Word.class);
        key.stream()
                .map(Word::of)
                .filter(word -> word != null && word != Word.FILLER)
                .forEach(words::add);
        Role role = Role.of(words, key.stream().anyMatch(token -> token.matches("[1-6]")), node, node.numbersIfAny());
        return role == null && isVector(node) && key.stream().anyMatch(token -> token.startsWith("ext"))
                ? Role.TRANSLATION
                : role;
    }

    /** np.savez calls arrays that were given without names arr_0, arr_1 and so on. Those of one shape count in order. */
    private static List<String> nameByShape(Node array, List<Leaf> earlier) {
        double[] numbers = Objects.requireNonNullElse(array.numbersIfAny(), new double[0]);
        boolean matrix = numbers.length == 9 && Role.isCameraMatrix(numbers);
        if (matrix
                || (Set.of(4, 5, 8, 12, 14).contains(numbers.length)
                        && array.children().size() != 3)) {
            long count = earlier.stream()
                    .filter(leaf -> leaf.role == (matrix ? Role.CAMERA_MATRIX : Role.DISTORTION))
                    .count();
            return List.of(matrix ? "k" : "d", String.valueOf(count + 1));
        }
        boolean turns = numbers.length == 9 && Fields.isRotation(numbers);
        return turns
                ? List.of("r")
                : numbers.length == 3 ? List.of("t") : numbers.length == 2 ? List.of("size") : List.of();
    }

    static boolean isVector(Node node) {
        return node.has("x") && node.has("y") && node.has("z");
    }

    /** A list of two long rows is one for each camera; a matrix has three rows or one. */
    private static boolean isContainer(Node node) {
        List<Node> children = node.children();
        if (node.kind() == Node.Kind.MAP) {
            Node data = node.find("data");
            return data != null ? isContainer(data) : !(isVector(node) && children.size() == 3);
        }
        return children.stream().anyMatch(child -> child.kind() == Node.Kind.MAP || isContainer(child))
                || (children.size() == 2
                        && children.stream()
                                .allMatch(child -> child.kind() == Node.Kind.LIST
                                        && Objects.requireNonNullElse(child.numbersIfAny(), new double[0]).length
                                                >= 4));
    }
}
