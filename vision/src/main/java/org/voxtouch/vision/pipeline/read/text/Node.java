package org.voxtouch.vision.pipeline.read.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;

/** A value in a document: a map, a list or a scalar. It knows its place, so that every error can name it. */
public final class Node {
    /** What a node holds. */
    public enum Kind {
        MAP,
        LIST,
        SCALAR
    }

    /** A comma separates only with a space after it: without one it may be a decimal sign. */
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("(?:[\\s;\\[\\]()]|,(?=[\\s\\[]))++");

    private final Path file;
    private final int line;
    private final String name;
    private final Kind kind;
    private final String text;
    final List<Node> children = new ArrayList<>();

    Node(Path file, int line, String name, Kind kind, String text) {
        this.file = file;
        this.line = line;
        this.name = name;
        this.kind = kind;
        this.text = text;
    }

    public Path file() {
        return file;
    }

    /** The key that it stands under; for an item of a list, the list's. */
    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public List<Node> children() {
        return Collections.unmodifiableList(children);
    }

    /** The value under the first of these keys that a map has, in any letter case; or null. */
    public @Nullable Node find(String... keys) {
        for (String key : kind == Kind.MAP ? keys : new String[0]) {
            List<Node> exact =
                    children.stream().filter(child -> child.name.equals(key)).toList();
            List<Node> found = exact.isEmpty()
                    ? children.stream()
                            .filter(child -> child.name.equalsIgnoreCase(key))
                            .toList()
                    : exact;
            if (!found.isEmpty()) {
                return onlyOne(found);
            }
        }
        return null;
    }

    private static Node onlyOne(List<Node> found) {
        found.forEach(found.get(0)::checkRepeat);
        return found.get(0);
    }

    /** Refuses a later node under the same key, unless it holds the same. */
    public void checkRepeat(Node other) {
        if (!hasSameValue(other)) {
            throw other.error("is there twice, first on line " + line + ". Remove the wrong one.");
        }
    }

    private boolean hasSameValue(Node other) {
        return text.equals(other.text)
                && children.size() == other.children.size()
                && IntStream.range(0, children.size())
                        .allMatch(i -> children.get(i).hasSameValue(other.children.get(i)));
    }

    public boolean has(String... keys) {
        return find(keys) != null;
    }

    /** Like {@link #find}, but the key must be there. */
    public Node get(String... keys) {
        Node found = find(keys);
        if (found == null) {
            throw error("has no \"" + keys[0] + "\". Add it, or save the file again from the program that made it.");
        }
        return found;
    }

    public String text() {
        if (kind != Kind.SCALAR) {
            throw error("must be a single value.");
        }
        return text;
    }

    public boolean bool() {
        if (!text().matches("(?i)true|false")) {
            throw error("must be true or false, not " + quote(text) + ".");
        }
        return text.equalsIgnoreCase("true");
    }

    /** A list or a matrix of one number counts as that number. */
    public double number() {
        return kind != Kind.SCALAR && Objects.requireNonNullElse(numbersIfAny(), new double[0]).length == 1
                ? numbers()[0]
                : parse(text());
    }

    public int integer(int min, int max) {
        double value = number();
        if (value != Math.rint(value) || value < min || value > max) {
            throw error("must be a whole number from " + min + " to " + max + ", not " + quote(text) + ".");
        }
        return (int) value;
    }

    /** All the numbers in it, in order: of a list, of nested lists, of a matrix's "data", or of a line of text. */
    public double[] numbers() {
        return switch (kind) {
            case MAP -> get("data").numbers();
            case LIST ->
                children.stream()
                        .flatMapToDouble(child -> Arrays.stream(child.numbers()))
                        .toArray();
            case SCALAR -> {
                double[] binary = OpenCvBinary.decode(text);
                yield binary != null
                        ? binary
                        : BETWEEN_NUMBERS
                                .splitAsStream(text)
                                .filter(word -> !word.isEmpty())
                                .mapToDouble(this::parse)
                                .toArray();
            }
        };
    }

    /** Like {@link #numbers()}, but null if it holds anything else. */
    public double @Nullable [] numbersIfAny() {
        try {
            return numbers();
        } catch (InputException notNumbers) {
            return null;
        }
    }

    public double[] numbers(int count) {
        double[] numbers = numbers();
        if (numbers.length != count) {
            throw error("must hold " + count + " numbers, but has " + numbers.length + ".");
        }
        return numbers;
    }

    private double parse(String word) {
        double value = Numbers.parse(word);
        if (Double.isNaN(value)) {
            throw error(
                    "holds " + quote(word) + ", which is not a number. Write it like 0.25, with a point and no unit.");
        }
        return value;
    }

    /** An error that reads: file, line, this node's name, and then the given words. */
    public InputException error(String predicate) {
        return new InputException(
                name.isEmpty()
                        ? file + " " + predicate
                        : file + (line > 0 ? ", line " + line : "") + ": " + quote(name) + " " + predicate);
    }

    /** Text from a file, made safe and short enough for a message. */
    public static String quote(String text) {
        return '"' + (text.length() > 40 ? text.substring(0, 40) + "..." : text).replaceAll("\\p{Cc}", "?") + '"';
    }
}
