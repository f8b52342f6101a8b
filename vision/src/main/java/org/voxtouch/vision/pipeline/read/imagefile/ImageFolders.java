package org.voxtouch.vision.pipeline.read.imagefile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.pipeline.read.text.NumpyArray;
import org.voxtouch.vision.pipeline.read.text.TextFiles;

/** Folders of frames as people leave them. */
public final class ImageFolders {
    /** Over nine hours at 30 frames a second. */
    public static final int MAX_FILES = 1_000_000;

    private static final Set<String> EXTENSIONS =
            Set.of("png", "jpg", "jpeg", "pgm", "ppm", "pnm", "pfm", "bmp", "tif", "tiff");
    private static final Pattern THUMBNAIL =
            Pattern.compile("(?i)(.*[-_. ])?thumb(nail)?s?([-_. \\d].*)?|folder|cover|preview|albumart.*");
    private static final Pattern LAST_NUMBER =
            Pattern.compile("(?<![\\d.])(\\d++(?:\\.\\d++)?+)\\D*+$|(?<!\\d)(\\d++)\\D*+$");
    static final Pattern DIGITS = Pattern.compile("\\d++(\\.\\d++)?+");

    private ImageFolders() {}

    /** The pictures in a folder, frame_2 before frame_10, without hidden files and thumbnails. */
    public static List<Path> images(Path folder) {
        return frames(folder, EXTENSIONS);
    }

    /** The same for NumPy arrays, without those that are small enough to be a camera's matrix or pose. */
    public static List<Path> arrays(Path folder) {
        return frames(folder, Set.of("npy")).stream()
                .filter(file -> !isMatrix(file))
                .toList();
    }

    private static boolean isMatrix(Path array) {
        try {
            return array.toFile().length() < 1024
                    && NumpyArray.readHeader(new ByteArrayInputStream(TextFiles.head(array, 1024)))
                                    .count()
                            <= 16;
        } catch (IOException damaged) {
            return false;
        }
    }

    private static List<Path> frames(Path folder, Set<String> extensions) {
        record Sorted(String key, Path file) {}
        return entries(folder).stream()
                .filter(file -> extensions.contains(extension(file))
                        && !THUMBNAIL.matcher(stem(file)).matches()
                        && !Files.isDirectory(file))
                .map(file -> new Sorted(sortKey(stem(file)), file))
                .sorted(Comparator.comparing(Sorted::key))
                .map(Sorted::file)
                .toList();
    }

    /** All that is in a folder and not hidden, by name. */
    public static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> visible = entries.filter(entry -> !name(entry).startsWith("."))
                    .limit(MAX_FILES + 1)
                    .sorted()
                    .toList();
            if (visible.size() > MAX_FILES) {
                throw new InputException(
                        folder + " has more than the limit of " + MAX_FILES + " files. Split it into several folders.");
            }
            return visible;
        } catch (java.nio.file.NotDirectoryException e) {
            throw new InputException(folder + " is a file, but a folder of frames is needed here. Name the folder.", e);
        } catch (IOException e) {
            throw InputException.reading(folder, e);
        }
    }

    /** The entry with the first of these names that is there, in any letter case; or null. */
    public static @Nullable Path find(List<Path> entries, String... names) {
        return Arrays.stream(names)
                .flatMap(wanted -> entries.stream().filter(entry -> name(entry).equalsIgnoreCase(wanted)))
                .findFirst()
                .orElse(null);
    }

    /** The last number in a file's name, such as 12 in cam1_0012.png; NaN if it has none. */
    public static double number(Path file) {
        Matcher matcher = LAST_NUMBER.matcher(stem(file));
        return matcher.find() ? Numbers.parse(matcher.group(matcher.group(1) == null ? 2 : 1)) : Double.NaN;
    }

    /** The files by their {@link #number}; empty unless each has one of its own. */
    public static NavigableMap<Double, Path> byNumber(List<Path> files) {
        NavigableMap<Double, Path> numbered = new TreeMap<>();
        for (Path file : files) {
            double number = number(file);
            if (Double.isNaN(number) || numbered.put(number, file) != null) {
                return new TreeMap<>();
            }
        }
        return numbered;
    }

    /** The files whose names match a pattern somewhere, in any letter case. */
    public static List<Path> named(List<Path> files, String pattern) {
        Pattern compiled = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
        return files.stream()
                .filter(file -> compiled.matcher(name(file)).find())
                .toList();
    }

    public static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** In lower case, without the dot. */
    public static String extension(Path file) {
        String name = name(file);
        return name.lastIndexOf('.') < 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        String name = name(file);
        return name.lastIndexOf('.') < 0 ? name : name.substring(0, name.lastIndexOf('.'));
    }

    /** Pads the whole part of each number, so that text order is number order. */
    private static String sortKey(String stem) {
        return DIGITS.matcher(stem.toLowerCase(Locale.ROOT)).replaceAll(number -> {
            int whole = (number.start(1) < 0 ? number.end() : number.start(1)) - number.start();
            return "0".repeat(Math.max(0, 24 - whole)) + number.group();
        });
    }
}
