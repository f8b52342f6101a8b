package org.voxtouch.vision.pipeline.read.imagefile;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words in a name that say which camera a file is from: left and right, or a lone L and R. */
public final class SideNames {
    private static final Pattern LEFT = Pattern.compile("(?i:left)|(?<![A-Za-z])l(?![A-Za-z])|(?<![A-Z])L(?![A-Za-z])");
    private static final Pattern RIGHT =
            Pattern.compile("(?i:right)|(?<![A-Za-z])r(?![A-Za-z])|(?<![A-Z])R(?![A-Za-z])");

    private SideNames() {}

    static List<Path> left(List<Path> files) {
        return only(files, LEFT, RIGHT);
    }

    static List<Path> right(List<Path> files) {
        return only(files, RIGHT, LEFT);
    }

    /** Where both words occur, as in upright_left, the later one counts. */
    private static List<Path> only(List<Path> files, Pattern side, Pattern other) {
        return files.stream()
                .filter(file -> last(side, file) > last(other, file))
                .toList();
    }

    private static int last(Pattern side, Path file) {
        return side.matcher(ImageFolders.stem(file))
                .results()
                .mapToInt(MatchResult::start)
                .max()
                .orElse(-1);
    }

    /** The file or folder beside a left one whose name differs only in saying right; or null. */
    public static @Nullable Path rightOf(Path left) {
        Path folder = left.toAbsolutePath().getParent();
        if (folder == null || left(List.of(left)).isEmpty()) {
            return null;
        }
        String rest = LEFT.matcher(ImageFolders.name(left)).replaceAll("");
        return right(ImageFolders.entries(folder)).stream()
                .filter(other ->
                        RIGHT.matcher(ImageFolders.name(other)).replaceAll("").equals(rest))
                .map(other -> left.resolveSibling(ImageFolders.name(other)))
                .findFirst()
                .orElse(null);
    }
}
