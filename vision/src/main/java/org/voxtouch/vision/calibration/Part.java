package org.voxtouch.vision.calibration;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * A value of a calibration, with what it is and whose.
 *
 * @param path the keys above it, joined by slashes
 * @param words all the words and numbers on the way to it, its own key's last
 * @param sides the cameras that those name, in order: two for a transform between them
 * @param tags the other words and numbers that could tell one camera or mode from another
 */
record Part(Role role, Node node, String path, List<String> words, List<Side> sides, Set<String> tags) {
    /** The first or the second camera, by name or by number. */
    enum Side {
        NONE,
        LEFT,
        RIGHT
    }

    Side side() {
        return sides.isEmpty() ? Side.NONE : sides.get(sides.size() - 1);
    }

    boolean has(Word word) {
        return words.stream().anyMatch(token -> Word.of(token) == word);
    }

    boolean hasOwnerOf(Part other) {
        return sides.equals(other.sides) && tags.equals(other.tags);
    }

    /** What --choose knows its camera by. */
    String ownerName() {
        boolean keyTells = Word.split(node.name()).stream()
                .anyMatch(token -> Word.of(token) == null
                        || EnumSet.of(Word.LEFT, Word.RIGHT, Word.R).contains(Word.of(token)));
        return !keyTells || path.endsWith(node.name()) ? path : path.isEmpty() ? node.name() : path + "/" + node.name();
    }
}
