package org.voxtouch.demo.output;

import java.util.LinkedHashMap;
import java.util.Map;
import org.voxtouch.vision.pipeline.read.text.JsonText;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;

/** The figures of a run. */
public final class Report {
    /** From input in memory to events. */
    public final Timings frame = new Timings();

    /** From a live frame's arrival to its events. */
    public final Timings latency = new Timings();

    /** In the order of their first use. */
    public final Map<String, Timings> stages = new LinkedHashMap<>();

    public long frames;
    public long droppedFrames;
    public long skippedFrames;

    /** Those of the skipped frames that had no partner. */
    public long unpairedFrames;

    /** The frames that were matched with less detail, to keep up. */
    public long reducedFrames;

    public long begins;
    public int mostPeople;
    public double skewMillis = Double.NaN;

    /** How much later the right camera fires than the left one, by the pictures; NaN if no motion showed it. */
    public double offsetMillis = Double.NaN;

    public double rowErrorPixels = Double.NaN;
    public String kernel = "none";
    public int threads = 1;

    /** From the start of the JVM to the first frame's events. */
    public double startSeconds;

    /** The counts of what came in by OSC; empty if nobody listened. */
    public Map<String, Long> oscIn = Map.of();

    public void addStage(String name, long nanos) {
        stages.computeIfAbsent(name, key -> new Timings()).add(nanos);
    }

    public String toJson(Layout layout) {
        JsonText json = JsonText.indented()
                .number("frames", frames)
                .number("droppedFrames", droppedFrames)
                .number("skippedFrames", skippedFrames)
                .number("unpairedFrames", unpairedFrames)
                .number("contacts", begins)
                .number("mostPeople", mostPeople);
        percentiles(json, "frameMillis", frame);
        json.open("stageMillis");
        stages.forEach((name, timings) -> percentiles(json, name, timings));
        json.close();
        if (!latency.isEmpty()) {
            percentiles(json, "latencyMillis", latency)
                    .number("skewMillis", rounded(skewMillis))
                    .number("reducedFrames", reducedFrames);
        }
        if (!Double.isNaN(offsetMillis)) {
            json.number("offsetMillis", rounded(offsetMillis));
        }
        if (!Double.isNaN(rowErrorPixels)) {
            json.number("rowErrorPixels", rounded(rowErrorPixels));
        }
        json.string("kernel", kernel).number("threads", threads).number("startSeconds", rounded(startSeconds));
        json.open("volume")
                .vector("center", layout.volume().center())
                .number("size", layout.volume().size())
                .close();
        Floor floor = layout.floor();
        if (floor != null) {
            json.open("floor")
                    .number("cameraHeight", rounded(floor.height()))
                    .number("tiltDegrees", rounded(floor.tiltDegrees()))
                    .close();
        }
        if (!oscIn.isEmpty()) {
            json.open("oscIn");
            oscIn.forEach(json::number);
            json.close();
        }
        return json.finish();
    }

    private static JsonText percentiles(JsonText json, String key, Timings timings) {
        return json.open(key)
                .number("p50", rounded(timings.percentile(0.5)))
                .number("p99", rounded(timings.percentile(0.99)))
                .close();
    }

    private static double rounded(double value) {
        return Math.round(1000 * value) / 1000.0;
    }

    /** One line for the end of a run. */
    public String summary() {
        return count(frames, "frame") + ", " + count(begins, "contact") + ", "
                + Numbers.format(frame.percentile(0.5), 1) + " ms a frame"
                + (kernel.equals("none") ? "" : " (" + kernel + ", " + count(threads, "thread") + ")")
                + (latency.isEmpty() ? "" : ", " + droppedFrames + " dropped")
                + (reducedFrames > 0 ? ", " + reducedFrames + " with less detail" : "") + apart()
                + (unpairedFrames > 0 ? ", " + count(unpairedFrames, "unpaired frame") + " skipped" : "")
                + (skippedFrames > unpairedFrames
                        ? ", " + count(skippedFrames - unpairedFrames, "damaged frame") + " skipped"
                        : "")
                + (oscIn.isEmpty()
                        ? ""
                        : ", OSC in " + oscIn.get("accepted") + " accepted and " + oscIn.get("ignored") + " ignored")
                + ".";
    }

    /** When the pictures arrive only hints at when they were taken. */
    private String apart() {
        double millis = Double.isNaN(offsetMillis) ? skewMillis : offsetMillis;
        return Double.isNaN(millis) ? "" : ", cameras " + Math.round(Math.abs(millis)) + " ms apart";
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
