package org.voxtouch.vision.recording;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/** The time of each frame of a recording, and words for where it comes from. */
final class Timeline {
    private static final double DEFAULT_FRAMES_PER_SECOND = 30;

    final double[] seconds;
    final String origin;

    private Timeline(double[] seconds, String origin) {
        this.seconds = seconds;
        this.origin = origin;
    }

    /** @param own whether it is our own recording, whose times are kept as they are; others start at 0 */
    static Timeline of(DepthFolder folder, boolean own, double askedRate, double statedRate) {
        int count = folder.frames().size();
        double[] seconds = new double[count];
        if (askedRate == 0 && folder.hasTimes()) {
            double first = own ? 0 : folder.frames().get(0).time();
            double unit = own ? 1 : secondsPerUnit(first);
            Arrays.setAll(seconds, i -> (folder.frames().get(i).time() - first) * unit);
            return stated(seconds, "the folder's own times");
        }
        return even(count, askedRate, statedRate);
    }

    /** From times in seconds, which are made to start at 0, unless a rate is asked for. */
    static Timeline of(double[] times, String origin, double askedRate) {
        return askedRate > 0
                ? even(times.length, askedRate, 0)
                : stated(Arrays.stream(times).map(time -> time - times[0]).toArray(), origin);
    }

    private static Timeline stated(double[] seconds, String origin) {
        double span = seconds[seconds.length - 1] - seconds[0];
        return new Timeline(
                seconds,
                origin + (span > 0 ? " (" + Numbers.format((seconds.length - 1) / span, 1) + " fps on average)" : ""));
    }

    private static Timeline even(int count, double askedRate, double statedRate) {
        double[] seconds = new double[count];
        double rate = askedRate > 0 ? askedRate : statedRate > 0 ? statedRate : DEFAULT_FRAMES_PER_SECOND;
        Arrays.setAll(seconds, i -> i / rate);
        return new Timeline(
                seconds,
                Numbers.format(rate, 3) + " fps" + (askedRate + statedRate == 0 ? " (assumed; --fps changes it)" : ""));
    }

    /** Times since 1970 in milliseconds, microseconds or nanoseconds are told by their size. */
    private static double secondsPerUnit(double time) {
        return time > 1e17 ? 1e-9 : time > 1e14 ? 1e-6 : time > 1e11 ? 1e-3 : 1;
    }
}
