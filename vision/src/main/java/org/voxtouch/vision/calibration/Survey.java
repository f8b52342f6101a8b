package org.voxtouch.vision.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;

/** All the parts that some documents hold, whatever their spelling, nesting or numbering, and which camera each is of. */
final class Survey {
    private static final int MOST_CAMERAS = 64;

    final String files;
    final List<Part> parts;

    /** For each camera, the part that gives its focal length. */
    final List<Part> cameras = new ArrayList<>();

    private final List<Node> documents;

    Survey(List<Node> documents) {
        this.documents = documents;
        files = Calibration.names(documents);
        parts = Sides.assign(documents);
        List<Part> matrices = all(Role.CAMERA_MATRIX).toList();
        Stream.of(
                        matrices.stream().filter(Survey::isWellFormed),
                        all(Role.FX),
                        all(Role.FOCAL)
                                .filter(focal -> Stream.concat(all(Role.CENTRE), all(Role.CX))
                                        .anyMatch(focal::hasOwnerOf)),
                        matrices.stream().filter(matrix -> matrix.tags().isEmpty()))
                .flatMap(kind -> kind)
                .forEachOrdered(this::addCamera);
        if (cameras.isEmpty() && all(Role.TRANSLATION).findAny().isEmpty()) {
            all(Role.PROJECTION).forEach(this::addCamera);
        }
    }

    private static boolean isWellFormed(Part matrix) {
        double[] numbers = Objects.requireNonNullElse(matrix.node().numbersIfAny(), new double[0]);
        return numbers.length == 9
                ? Role.isCameraMatrix(numbers)
                : numbers.length == 16 || (numbers.length == 4 && numbers[0] > 2);
    }

    private void addCamera(Part part) {
        if (cameras.size() < MOST_CAMERAS && cameras.stream().noneMatch(part::hasOwnerOf)) {
            cameras.add(unique(part));
        }
    }

    Stream<Part> all(Role role) {
        return parts.stream().filter(part -> part.role() == role);
    }

    /** The parts that may be a camera's, the likeliest first: its own before those that all cameras share. */
    Stream<Part> of(Part camera, Role role) {
        return inModeOf(camera, role)
                .filter(part -> part.side() == Part.Side.NONE || part.side() == camera.side())
                .sorted(Comparator.comparing(part -> part.side() != camera.side()));
    }

    /** The parts of any side that have no tag of another camera, those with the most of this one's tags first. */
    Stream<Part> inModeOf(Part camera, Role role) {
        Set<String> foreign = cameras.stream()
                .flatMap(other -> other.tags().stream())
                .filter(tag -> !camera.tags().contains(tag))
                .collect(Collectors.toSet());
        return all(role)
                .filter(part -> Collections.disjoint(part.tags(), foreign))
                .sorted(Comparator.comparingLong((Part part) -> -part.tags().stream()
                                .filter(camera.tags()::contains)
                                .count())
                        .thenComparingInt(part -> part.tags().size()));
    }

    Optional<Part> find(Part camera, Role role) {
        return of(camera, role).findFirst().map(this::unique);
    }

    /** Refuses a part whose key is there again, in the same place, with another value. */
    Part unique(Part part) {
        all(part.role())
                .filter(other -> other.path().equals(part.path())
                        && other.hasOwnerOf(part)
                        && other.node().file().equals(part.node().file())
                        && other.node().name().equals(part.node().name()))
                .forEach(other -> part.node().checkRepeat(other.node()));
        return part;
    }

    /** A refusal that says what is missing, what was found instead, and the mend. */
    InputException missing(String what, String mend) {
        if (documents.stream()
                .flatMap(document -> document.children().stream())
                .anyMatch(node -> node.kind() == Node.Kind.SCALAR && node.text().equals(Documents.PICKLED))) {
            return new InputException(
                    files + " has no " + what + " outside its pickled objects. " + Documents.INSTEAD_OF_PICKLE);
        }
        Map<String, Set<String>> found = new LinkedHashMap<>();
        parts.forEach(part -> found.computeIfAbsent(part.role().words, words -> new LinkedHashSet<>())
                .add(Node.quote(part.node().name())));
        String listing = found.entrySet().stream()
                .map(entry -> entry.getKey() + " ("
                        + entry.getValue().stream().limit(4).collect(Collectors.joining(", ")) + ")")
                .collect(Collectors.joining(", "));
        return new InputException(files + " has no " + what + ". Found: "
                + (found.isEmpty() ? "nothing that belongs to a calibration" : listing) + ". " + mend);
    }
}
