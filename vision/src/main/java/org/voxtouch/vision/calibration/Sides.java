package org.voxtouch.vision.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.read.text.Node;

/** Works out whose each value is: by left and right in its keys, else by a camera's number, else by its file. */
final class Sides {
    private static final Set<Role> CAMERAS = EnumSet.of(Role.CAMERA_MATRIX, Role.FX, Role.FOCAL);

    private static final Pattern CAMERA_NUMBER = Pattern.compile("(?i)cam(?:era)?[-_ ]?(\\d)(?!\\d)");

    /** The numbers of the first and the second camera. */
    private final int first;

    private final int second;

    private Sides(List<Leaf> leaves) {
        int[] cameras = numbers(leaves.stream().filter(leaf -> CAMERAS.contains(leaf.role())));
        int[] any = numbers(leaves.stream());
        first = cameras.length > 1 ? cameras[0] : any.length > 0 && any[0] == 0 ? 0 : 1;
        second = cameras.length > 1 ? cameras[1] : first + 1;
    }

    static List<Part> assign(List<Node> documents) {
        List<List<Leaf>> leaves = documents.stream().map(Leaf::of).toList();
        Sides sides = new Sides(leaves.stream().flatMap(List::stream).toList());
        List<Part> parts = new ArrayList<>();
        int singles = 0;
        int[] fileNumbers = documents.stream()
                .mapToInt(document -> cameraNumber(document.file()))
                .filter(number -> number >= 0)
                .distinct()
                .sorted()
                .toArray();
        for (int i = 0; i < documents.size(); i++) {
            List<Part> own = leaves.get(i).stream()
                    .map(leaf -> sides.part(leaf, List.of()))
                    .toList();
            List<Part> cameras =
                    own.stream().filter(part -> CAMERAS.contains(part.role())).toList();
            List<Part.Side> byFile = List.of();
            if (documents.size() > 1
                    && own.stream().allMatch(part -> part.sides().isEmpty())) {
                byFile = inName(documents.get(i).file(), fileNumbers);
                byFile = byFile.isEmpty() && !cameras.isEmpty()
                        ? List.of(singles == 0 ? Part.Side.LEFT : Part.Side.RIGHT)
                        : byFile;
                singles += cameras.isEmpty() ? 0 : 1;
            }
            for (Leaf leaf : leaves.get(i)) {
                parts.add(sides.part(leaf, byFile));
            }
        }
        return parts;
    }

    /** As in camera0_pose.txt or cam1/sensor.yaml; -1 if there is none. */
    private static int cameraNumber(Path file) {
        Matcher number = CAMERA_NUMBER.matcher(file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount())
                .toString());
        return number.results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .reduce((outer, inner) -> inner)
                .orElse(-1);
    }

    /** The one side that a file's name, or else its folder's, speaks of: in words, or by one of two cameras' numbers. */
    private static List<Part.Side> inName(Path file, int[] numbers) {
        for (int i = file.getNameCount() - 1; i >= Math.max(0, file.getNameCount() - 2); i--) {
            List<String> words = Word.split(file.getName(i).toString());
            if (words.contains("left") != words.contains("right")) {
                return List.of(words.contains("left") ? Part.Side.LEFT : Part.Side.RIGHT);
            }
        }
        int rank = numbers.length == 2 ? Arrays.binarySearch(numbers, cameraNumber(file)) : -1;
        return rank < 0 ? List.of() : List.of(rank == 0 ? Part.Side.LEFT : Part.Side.RIGHT);
    }

    private static int[] numbers(Stream<Leaf> leaves) {
        return leaves.map(Sides::ownerWords)
                .filter(words -> words.stream().allMatch(word -> named(word) == null))
                .flatMap(words -> words.stream().filter(Sides::isSmallNumber).reduce((outer, inner) -> inner).stream())
                .mapToInt(Integer::parseInt)
                .distinct()
                .sorted()
                .toArray();
    }

    /** The words without those that only say what the value is: the 1 of the term k1, and the R of a rotation. */
    private static List<String> ownerWords(Leaf leaf) {
        List<String> own = new ArrayList<>(leaf.own());
        if (leaf.role() == Role.K_TERM || leaf.role() == Role.P_TERM) {
            own.remove(termIndex(own));
        } else if (leaf.role() == Role.ROTATION
                && own.stream().map(Word::of).noneMatch(word -> word == Word.ROTATION || word == Word.RECTIFYING)) {
            own.remove("r");
        }
        return Stream.concat(leaf.above().stream(), own.stream()).toList();
    }

    /** Where a term's own number is: after its letter, as in cam2_k1, or else last. */
    static int termIndex(List<String> key) {
        return IntStream.range(1, key.size())
                .filter(i -> key.get(i).matches("[1-6]") && key.get(i - 1).matches("[kpt]"))
                .reduce((earlier, later) -> later)
                .orElse(key.size() - 1);
    }

    private Part part(Leaf leaf, List<Part.Side> byFile) {
        List<String> words = ownerWords(leaf);
        List<Part.Side> sides =
                words.stream().map(Sides::named).filter(Objects::nonNull).toList();
        if (sides.isEmpty()) {
            sides = words.stream().map(this::numbered).filter(Objects::nonNull).toList();
        }
        Set<String> tags = words.stream()
                .filter(word -> Word.of(word) == null && numbered(word) == null)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<String> all =
                Stream.concat(leaf.above().stream(), leaf.own().stream()).toList();
        return new Part(leaf.role(), leaf.node(), leaf.path(), all, sides.isEmpty() ? byFile : sides, tags);
    }

    private static Part.@Nullable Side named(String token) {
        Word word = Word.of(token);
        return word == Word.LEFT ? Part.Side.LEFT : word == Word.RIGHT || word == Word.R ? Part.Side.RIGHT : null;
    }

    private Part.@Nullable Side numbered(String token) {
        int number = isSmallNumber(token) ? Integer.parseInt(token) : -1;
        return number == first ? Part.Side.LEFT : number == second ? Part.Side.RIGHT : null;
    }

    private static boolean isSmallNumber(String token) {
        return token.matches("0?\\d");
    }
}
