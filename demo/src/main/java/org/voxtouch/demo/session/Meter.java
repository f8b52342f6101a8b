package org.voxtouch.demo.session;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.voxtouch.demo.output.Report;
import org.voxtouch.demo.output.Timings;
import org.voxtouch.demo.picture.Picture;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.vision.StereoState;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.stereo.DisparityMatcher;

/** Measures a run as it goes, for the report and for the overlay. */
final class Meter {

    private static final double SIZE_WARNING_SECONDS = 20;

    final Report report = new Report();

    private final Input input;
    private final Timings intervals = new Timings();
    private long droppedBeforePlay;
    private double wrongSizeSince = Double.NaN;
    private long lastFrame;
    private long firstFrameMillis;

    Meter(Input input) {
        this.input = input;
        StereoState stereo = input.avatar().stereo();
        if (stereo != null) {
            report.kernel = DisparityMatcher.kernelName();
            report.threads = stereo.threads();
        }
    }

    /** Call as soon as a frame's events are known. */
    void frameDone(long contactNanos, List<ContactEvent> events) {
        long total = contactNanos;
        for (Map.Entry<String, Long> stage : input.avatar().stageNanos().entrySet()) {
            total += stage.getValue();
            report.addStage(stage.getKey(), stage.getValue());
        }
        report.addStage("contacts", contactNanos);
        report.frame.add(total);
        StereoCameras cameras = input.cameras();
        if (cameras != null) {
            report.latency.add((long) (1e9 * cameras.ageSeconds()));
            droppedBeforePlay = report.frames == 0 ? cameras.droppedFrames() : droppedBeforePlay;
            report.droppedFrames = cameras.droppedFrames() - droppedBeforePlay;
            report.reducedFrames += requireNonNull(input.avatar().stereo()).reduction() > 1 ? 1 : 0;
            report.skewMillis = 1000 * cameras.skewSeconds();
        }
        long now = System.nanoTime();
        if (report.frames++ == 0) {
            firstFrameMillis = System.currentTimeMillis();
        } else {
            intervals.add(now - lastFrame);
        }
        lastFrame = now;
        report.begins += events.stream()
                .filter(event -> event.type() == ContactEvent.Type.BEGIN)
                .count();
    }

    void describe(Picture picture) {
        List<String> lines = picture.figures;
        lines.clear();
        lines.add("frames\t" + (intervals.isEmpty() ? "-" : Math.round(1000 / intervals.recentMillis())) + " a second");
        report.stages.forEach((name, timings) -> lines.add(name + "\t" + millis(timings)));
        lines.add("latency\t" + millis(report.latency.isEmpty() ? report.frame : report.latency));
        lines.add("dropped\t" + report.droppedFrames);
        StereoCameras cameras = input.cameras();
        if (cameras != null) {
            lines.add("skew\t" + Math.round(report.skewMillis) + " ms");
            picture.warnings.add(cameras.status());
        }
        picture.warnings.add(input.avatar().status());
        StereoState stereo = input.avatar().stereo();
        if (stereo != null) {
            double offset = offsetMillis(stereo);
            lines.add("offset\t" + (Double.isNaN(offset) ? "-" : Math.round(offset) + " ms"));
            lines.add("detail\t" + (stereo.reduction() == 1 ? "full" : "1/" + stereo.reduction()));
            lines.add("row error\t" + Numbers.format(stereo.rowErrorPixels(), 1) + " px");
            picture.warnings.add(
                    stereo.needsCalibration() ? "A camera was bumped. Recalibrate with voxtouch calibrate." : "");
            picture.warnings.add(sizeWarning(stereo.sizeRatio(), picture.frame.time()));
        }
    }

    /** It shows only for a while, as small children look the same. */
    private String sizeWarning(float ratio, double now) {
        wrongSizeSince = ratio != 1 && Double.isNaN(wrongSizeSince) ? now : wrongSizeSince;
        return ratio == 1 || Math.abs(now - wrongSizeSince) > SIZE_WARNING_SECONDS
                ? ""
                : "People look too " + (ratio < 1 ? "small" : "large") + ", so a camera was turned."
                        + (input.cameras() == null ? "" : " Press D to mend that.");
    }

    private static double offsetMillis(StereoState stereo) {
        return 1000 * stereo.offsetSeconds();
    }

    private static String millis(Timings timings) {
        return String.format(Locale.ROOT, "%.1f ms", timings.recentMillis());
    }

    Report finish() {
        Seekable files = input.files();
        StereoState stereo = input.avatar().stereo();
        report.skippedFrames = files == null ? 0 : files.skippedFrames();
        report.unpairedFrames = files == null ? 0 : files.unpairedFrames();
        report.rowErrorPixels = stereo == null ? Double.NaN : stereo.rowErrorPixels();
        report.offsetMillis = stereo == null ? Double.NaN : offsetMillis(stereo);
        report.startSeconds = report.frames == 0
                ? 0
                : (firstFrameMillis - ManagementFactory.getRuntimeMXBean().getStartTime()) / 1000.0;
        return report;
    }
}
