package org.voxtouch.vision.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.pipeline.read.text.TextFiles;

/** The TUM RGB-D lists: lines of a time and a file, or of two such pairs in either order. */
final class TumIndex {
    private static final int MAX_BYTES = 32 << 20;

    /** Colour further than this from a depth frame shows another moment. */
    private static final double SAME_MOMENT_SECONDS = 0.05;

    private static final Pattern ENTRY = Pattern.compile(
            "(?i)\\G[\\s,;\"]*+([-+]?+\\d[\\d.e+-]*+)[\"]?+[\\s,;]++\"?+([^\\s\",;].{0,300}?\\.(?:png|pgm|ppm|pfm|jpe?g|bmp|tiff?|npy))(?![^\\s,;\"])");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("^\\W*+\\d++,\\d++[\\s;\"]");

    private record Entry(double time, Path file) {
        boolean looksLike(String words) {
            Path folder = file.getParent();
            return ((folder == null ? "" : ImageFolders.name(folder)) + "/" + ImageFolders.name(file))
                    .toLowerCase(Locale.ROOT)
                    .matches(".*(" + words + ").*");
        }
    }

    private TumIndex() {}

    /** The frames that a folder's lists name; null if it has no lists. */
    static @Nullable List<FrameFiles> read(Path folder, List<Path> entries) {
        Path depthList = ImageFolders.find(entries, "depth.txt");
        Path colorList = ImageFolders.find(entries, "rgb.txt", "color.txt");
        List<Path> associations = ImageFolders.named(entries, "(assoc|sync|rgb.?d).*\\.txt$");
        if (depthList == null && associations.isEmpty()) {
            return null;
        }
        Map<Path, FrameFiles> associated = new LinkedHashMap<>();
        for (List<Entry> line :
                associations.isEmpty() ? List.<List<Entry>>of() : lines(associations.get(0), folder, 2)) {
            int depth = line.get(1).looksLike("depth") || line.get(0).looksLike("rgb/|color/") ? 1 : 0;
            associated.put(
                    line.get(depth).file,
                    new FrameFiles(line.get(depth).file, line.get(1 - depth).file, line.get(depth).time));
        }
        List<FrameFiles> frames = new ArrayList<>(depthList == null ? associated.values() : List.of());
        if (depthList != null) {
            NavigableMap<Double, Path> colors = new TreeMap<>();
            if (colorList != null) {
                lines(colorList, folder, 1).forEach(line -> colors.put(line.get(0).time, line.get(0).file));
            }
            for (List<Entry> line : lines(depthList, folder, 1)) {
                Entry entry = line.get(0);
                FrameFiles pair = associated.get(entry.file);
                frames.add(new FrameFiles(
                        entry.file, pair != null ? pair.color() : nearest(colors, entry.time), entry.time));
            }
        }
        return frames;
    }

    /** The file nearest in time, if it is of the same moment. */
    static @Nullable Path nearest(NavigableMap<Double, Path> files, double time) {
        return files.subMap(time - SAME_MOMENT_SECONDS, time + SAME_MOMENT_SECONDS).entrySet().stream()
                .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - time)))
                .map(Map.Entry::getValue)
                .orElse(null);
    }

    /** A line that does not start with a number is a heading. The last may be cut short, as a crash leaves it. */
    private static List<List<Entry>> lines(Path list, Path folder, int perLine) {
        String[] lines = TextFiles.read(list, MAX_BYTES).split("\n", -1);
        List<List<Entry>> result = new ArrayList<>();
        for (int i = 0; i < lines.length; i++) {
            if (!lines[i].matches("(?s)[\\s\"]*+[-+]?+\\d.*")) {
                continue;
            }
            List<Entry> entries = entries(lines[i], folder);
            if (entries.size() >= perLine) {
                result.add(entries);
            } else if (i < lines.length - 1) {
                throw new InputException(list + ", line " + (i + 1) + ": " + Node.quote(lines[i]) + " should be "
                        + (perLine == 1 ? "a time and a picture" : "two times, each with a picture")
                        + ", like \"1.25 depth/1.png\". Mend or remove the line.");
            }
        }
        return result;
    }

    private static List<Entry> entries(String line, Path folder) {
        List<Entry> entries = new ArrayList<>();
        for (Matcher matcher = ENTRY.matcher(line); matcher.find(); ) {
            double time = Numbers.parse(matcher.group(1));
            if (!(Math.abs(time) < 1e19) || DECIMAL_COMMA.matcher(line).find()) {
                return List.of();
            }
            try {
                entries.add(new Entry(
                        time,
                        folder.resolve(matcher.group(2).replace('\\', '/')).normalize()));
            } catch (java.nio.file.InvalidPathException e) {
                return List.of();
            }
        }
        return entries;
    }
}
