package org.voxtouch.vision.pipeline.read.imagefile;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/**
 * The times that frames carry in their names: a date with its time of day, or a clock's reading in seconds down to
 * nanoseconds. Frame numbers are told from those by their size and their steps.
 *
 * @param seconds for each file, in the order of the files, rising
 * @param unit what the names were taken to hold, in words
 */
@SuppressWarnings("ArrayRecordComponent")
public record NameTimes(double[] seconds, String unit) {
    /** A moment written in several parts: 2024-01-31_12-00-59.123, or seconds since 1970 and their fraction. */
    static final Pattern COMPOUND = Pattern.compile("(?<!\\d)(?:(20\\d\\d)\\D?([01]\\d)\\D?([0-3]\\d)\\D{0,4}([0-2]\\d)"
            + "\\D?([0-5]\\d)\\D?([0-5]\\d)(?:\\D?(\\d{1,9}))?|([1-3]\\d{9})[-_](\\d{3}|\\d{6}|\\d{9}))(?!\\d)");

    private static final List<String> UNITS = List.of("seconds", "milliseconds", "microseconds", "nanoseconds");

    /** Frames closer than this in seconds come from no depth camera or webcam: such names count, and do not time. */
    private static final double LEAST_STEP = 0.002;

    /** Frame numbers step by no more than this. */
    private static final double LARGEST_STRIDE = 1000;

    /** The years 1998 to 2096, in seconds since 1970. */
    private static final double EARLIEST = 9e8;

    private static final double LATEST = 4e9;

    /** The times of files that are in the order of their names; null if the names hold none. */
    public static @Nullable NameTimes of(List<Path> files) {
        List<String> stems = files.stream().map(ImageFolders::stem).toList();
        double[] moments = stems.stream().mapToDouble(NameTimes::compound).toArray();
        if (rises(moments) && usualStep(moments) >= LEAST_STEP) {
            return new NameTimes(moments, "the time of day");
        }
        double[] readings = stems.stream().mapToDouble(NameTimes::longestNumber).toArray();
        int unit = rises(readings) ? unitOf(readings) : -1;
        return unit < 0
                ? null
                : new NameTimes(
                        Arrays.stream(readings)
                                .map(reading -> reading / Math.pow(1000, unit))
                                .toArray(),
                        UNITS.get(unit));
    }

    /** The median time from one frame to the next; NaN for a single frame. */
    public static double usualStep(double[] times) {
        return times.length < 2 ? Double.NaN : steps(times)[(times.length - 2) / 2];
    }

    private static double[] steps(double[] times) {
        return IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
    }

    private static boolean rises(double[] values) {
        return values.length > 1 && Arrays.stream(steps(values)).allMatch(step -> step > 0);
    }

    /** An index into the units, or -1 for frame numbers. */
    private static int unitOf(double[] readings) {
        double step = usualStep(readings);
        for (int unit = 0; unit < UNITS.size(); unit++) {
            double perSecond = Math.pow(1000, unit);
            if (readings[0] >= EARLIEST * perSecond && readings[0] < LATEST * perSecond) {
                // Some clocks count from when the machine started, and only look like a date.
                if (step >= LEAST_STEP * perSecond && step <= 600 * perSecond) {
                    return unit;
                }
            }
        }
        boolean whole = Arrays.stream(readings).allMatch(reading -> reading == Math.rint(reading));
        if (whole && step <= LARGEST_STRIDE && !jitters(readings, step)) {
            return -1;
        }
        // Any other clock's unit is the one that makes a frame rate of it: 0.5 to 500 a second.
        int unit = (int) Math.floor(Math.log10(step / LEAST_STEP) / 3);
        return unit >= 0 && unit < UNITS.size() ? unit : -1;
    }

    /** Numbers of every n-th frame step by multiples of n. A clock's milliseconds step by 33, 34, 33. */
    private static boolean jitters(double[] readings, double step) {
        double[] steps = steps(readings);
        long near = Arrays.stream(steps)
                .filter(other -> Math.abs(other - step) <= 0.2 * step)
                .count();
        return step >= 8 && near >= 0.75 * steps.length && Arrays.stream(steps).anyMatch(other -> other % step != 0);
    }

    private static double longestNumber(String stem) {
        return ImageFolders.DIGITS
                .matcher(stem)
                .results()
                .map(MatchResult::group)
                .reduce((longest, next) -> next.length() >= longest.length() ? next : longest)
                .map(Numbers::parse)
                .orElse(Double.NaN);
    }

    /** Seconds since 1970, or NaN. */
    static double compound(String stem) {
        Matcher parts = COMPOUND.matcher(stem);
        if (!parts.find()) {
            return Double.NaN;
        }
        if (parts.group(8) != null) {
            return Numbers.parse(parts.group(8) + "." + parts.group(9));
        }
        int[] n = IntStream.rangeClosed(1, 6)
                .map(i -> Integer.parseInt(parts.group(i)))
                .toArray();
        try {
            return LocalDateTime.of(n[0], n[1], n[2], n[3], n[4], n[5]).toEpochSecond(ZoneOffset.UTC)
                    + (parts.group(7) == null ? 0 : Numbers.parse("0." + parts.group(7)));
        } catch (DateTimeException noDate) {
            return Double.NaN;
        }
    }
}
