package org.voxtouch.vision.pipeline.read.imagefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/** Tells apart the frames of several cameras in one folder, such as depth1_0.png and depth2_0.png. */
public final class FrameSeries {
    /** More series than this are parts of one long count, like minutes before the seconds. */
    private static final int MOST_CAMERAS = 8;

    /** A name without its running number, and that number. */
    private record Name(String series, double count) {}

    private FrameSeries() {}

    /** The files by what their names share, in order. Files that make one film come back as one series. */
    public static Map<String, List<Path>> of(List<Path> files) {
        int counter = runningNumber(files);
        Map<String, List<Path>> series = new TreeMap<>();
        Map<String, DoubleSummaryStatistics> spans = new TreeMap<>();
        for (Path file : files) {
            Name name = split(ImageFolders.stem(file), counter);
            series.computeIfAbsent(name.series, key -> new ArrayList<>()).add(file);
            spans.computeIfAbsent(name.series, key -> new DoubleSummaryStatistics())
                    .accept(name.count);
        }
        // A name without a number is of no series.
        spans.values().removeIf(span -> Double.isNaN(span.getMin()));
        series.keySet().retainAll(spans.keySet());
        boolean parallel = series.size() <= MOST_CAMERAS
                && spans.values().stream().allMatch(a -> spans.values().stream().allMatch(b -> overlap(a, b)));
        return parallel && series.size() > 1 ? series : Map.of("", files);
    }

    /** Cameras run at the same time, while the parts of one film follow each other. */
    private static boolean overlap(DoubleSummaryStatistics a, DoubleSummaryStatistics b) {
        double shared = Math.min(a.getMax(), b.getMax()) - Math.max(a.getMin(), b.getMin());
        return shared >= 0.5 * Math.min(a.getMax() - a.getMin(), b.getMax() - b.getMin());
    }

    /** Which of the numbers in a name, counted from its end, takes the most values. */
    private static int runningNumber(List<Path> files) {
        List<List<MatchResult>> numbers = files.stream()
                .limit(1000)
                .map(file -> numbers(ImageFolders.stem(file)))
                .toList();
        long[] values = IntStream.range(0, 4)
                .mapToLong(place -> numbers.stream()
                        .filter(found -> found.size() > place)
                        .map(found -> found.get(found.size() - 1 - place).group())
                        .distinct()
                        .count())
                .toArray();
        return IntStream.range(0, values.length)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
    }

    private static List<MatchResult> numbers(String stem) {
        return ImageFolders.DIGITS.matcher(stem).results().toList();
    }

    private static Name split(String stem, int counter) {
        double moment = NameTimes.compound(stem);
        if (!Double.isNaN(moment)) {
            return new Name(trimmed(NameTimes.COMPOUND.matcher(stem).replaceFirst("")), moment);
        }
        List<MatchResult> numbers = numbers(stem);
        if (numbers.size() <= counter) {
            return new Name(stem, Double.NaN);
        }
        MatchResult count = numbers.get(numbers.size() - 1 - counter);
        return new Name(
                trimmed(stem.substring(0, count.start()) + stem.substring(count.end())), Numbers.parse(count.group()));
    }

    private static String trimmed(String name) {
        return name.replaceAll("^[-_. ]+|[-_. ]+$", "");
    }
}
