package org.voxtouch.vision.imagefile;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;

/** The pictures of two cameras, paired: equal places in the lists belong together. */
public record PicturePairs(List<Path> left, List<Path> right) {
    /** Pairs by the numbers in the names, so that a gap on one side shifts nothing; failing that, by order. */
    public static PicturePairs find(Path leftFolder, Path rightFolder, Notices notices) {
        List<Path> left = pictures(leftFolder);
        List<Path> right = pictures(rightFolder);
        if (isSame(leftFolder, rightFolder)) {
            List<Path> named = ImageFolders.named(left, "left");
            right = ImageFolders.named(left, "right");
            if (named.isEmpty() || right.isEmpty()) {
                return new PicturePairs(left, left);
            }
            left = named;
        }
        NavigableMap<Double, Path> lefts = ImageFolders.byNumber(left);
        NavigableMap<Double, Path> rights = ImageFolders.byNumber(right);
        List<Double> shared =
                lefts.keySet().stream().filter(rights::containsKey).toList();
        if (2 * shared.size() > Math.min(left.size(), right.size())) {
            int lonely = left.size() + right.size() - 2 * shared.size();
            if (lonely > 0) {
                notices.warn(lonely + " pictures in " + leftFolder + " and " + rightFolder
                        + " have no partner of the same number, and are left out.");
            }
            return new PicturePairs(
                    shared.stream().map(lefts::get).toList(),
                    shared.stream().map(rights::get).toList());
        }
        if (left.size() != right.size()) {
            throw new InputException(
                    leftFolder + " has " + left.size() + " pictures and " + rightFolder + " has " + right.size()
                            + ", and their names do not tell which belong together. Give the two of a pair the same number.");
        }
        return new PicturePairs(left, right);
    }

    /** Whether each picture holds both views. */
    public boolean isSideBySide() {
        return left.equals(right);
    }

    public static boolean isSame(Path a, Path b) {
        return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }

    private static List<Path> pictures(Path folder) {
        List<Path> pictures = ImageFolders.images(folder);
        if (pictures.isEmpty()) {
            throw new InputException(
                    folder + " holds no pictures (PNG, JPEG, PGM or PPM). Name the folder that has the frames.");
        }
        return pictures;
    }
}
