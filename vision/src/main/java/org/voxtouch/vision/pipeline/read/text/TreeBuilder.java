package org.voxtouch.vision.pipeline.read.text;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;

/** Makes a tree of nodes from a parser's events, within the limits that hold for every format. */
final class TreeBuilder {
    private static final int MAX_NESTING = 64;
    private static final int MAX_NODES = 400_000;

    private final Path file;
    private final Deque<Node> open = new ArrayDeque<>();
    private @Nullable Node root;
    private @Nullable String key;
    private int keyLine;
    private int count;

    TreeBuilder(Path file) {
        this.file = file;
    }

    /** Whether the next scalar is a key of a map. */
    boolean awaitsKey() {
        return key == null && !open.isEmpty() && open.getLast().kind() == Node.Kind.MAP;
    }

    void key(String key, int line) {
        this.key = key;
        keyLine = line;
    }

    Node scalar(String text, int line) {
        return add(Node.Kind.SCALAR, text, line);
    }

    /** A null, which is how programs write a key that is not set. In a list it keeps its place. */
    void nothing(int line) {
        if (key == null) {
            scalar("null", line);
        }
        key = null;
    }

    void start(Node.Kind kind, int line) {
        if (open.size() == MAX_NESTING) {
            throw error(line, "values are nested deeper than the limit of " + MAX_NESTING + " levels");
        }
        open.addLast(add(kind, "", line));
    }

    Node end() {
        return open.removeLast();
    }

    /** Adds an earlier value again. */
    void repeat(Node earlier, int line) {
        if (earlier.kind() == Node.Kind.SCALAR) {
            scalar(earlier.text(), line);
            return;
        }
        start(earlier.kind(), line);
        for (Node child : earlier.children) {
            key(child.name(), line);
            repeat(child, line);
        }
        end();
    }

    private Node add(Node.Kind kind, String text, int line) {
        if (++count > MAX_NODES) {
            throw error(line, "there are more values than the limit of " + MAX_NODES);
        }
        Node parent = open.peekLast();
        if (parent == null && root != null) {
            throw error(line, "there is more after the end of the document");
        }
        Node node = new Node(
                file,
                key == null ? line : keyLine,
                parent == null ? "" : key == null ? parent.name() : key,
                kind,
                text);
        key = null;
        if (parent == null) {
            root = node;
        } else {
            parent.children.add(node);
        }
        return node;
    }

    Node root() {
        if (root == null) {
            throw new InputException(file + " is empty. Check that it is the file you meant.");
        }
        return root;
    }

    InputException error(int line, String cause) {
        return new InputException(file + ", line " + Math.max(1, line) + ": "
                + cause.replaceAll("\\p{Cc}+", " ").strip().replaceAll("\\.$", "")
                + ". Mend the file there, or save it again from the program that made it.");
    }
}
