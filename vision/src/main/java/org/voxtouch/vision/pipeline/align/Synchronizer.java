package org.voxtouch.vision.pipeline.align;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.voxtouch.vision.pipeline.align.OffsetProbe.Readings;
import org.voxtouch.vision.pipeline.rectify.Rectification;

/**
 * Brings two views to one moment: the earlier of their two, so that no later frame is waited for and nothing is guessed
 * ahead. Times are in frames. The offset is how much later the right camera fires than the left one; the lead is how much
 * later its latest picture is, which differs when a camera repeats a picture.
 */
final class Synchronizer {
    /** Fewer changed cells are noise, or too small to be matched. */
    private static final int LEAST_CHANGES = 6;

    /** Under a millisecond, at which even a swat is off by only half a pixel. */
    private static final double LEAST_LEAD = 0.025;

    /** Cameras that were found to be in step are checked in one of this many frames with motion. */
    private static final int CALM_FRAMES = 8;

    /** The same while all motion is sideways, when a hand must be seen on both sides of a turn. */
    private static final int TURN_FRAMES = 2;

    /** Cameras that run free are anywhere within half a frame, and videos may be a frame further apart. */
    private static final double FIRST_SPREAD = 0.5;

    /** An offset is used from this spread down, and is known well at the second. */
    private static final double USABLE_SPREAD = 0.15;

    private static final double KNOWN_SPREAD = 0.05;

    /** When a camera repeats pictures, each new one was taken at any time in the frame before it arrived. */
    private static final double STUTTER_SPREAD = 0.5;

    /** A lead that is read from one pair alone, with no repeat to show it, is acted on only if it stands this clear of its own error. */
    private static final double SIGNIFICANT_SPREADS = 2;

    /** How much one repeat adds to the stutter, which is from 0 to 1, and how much of that is left a frame later. */
    private static final double STUTTER_STEP = 0.34;

    private static final double STUTTER_KEPT = 0.95;

    /** Radians a second squared: 60 m/s more in a second, 1.5 m away. Beyond it a path has a kink, or a match is false. */
    private static final double HARDEST_ACCELERATION = 40;

    private final float halfFocal;
    private final MovableView left;
    private final MovableView right;
    private final OffsetProbe probe;
    private OffsetBelief belief = new OffsetBelief();
    private final OffsetBelief ofPair = new OffsetBelief();
    private double offset = Double.NaN;
    private double stutter;
    private OffsetProbe.Effort effort = OffsetProbe.Effort.FINDING;
    private int evenFrames;
    private boolean onlySideways;
    private long movingFrames;

    Synchronizer(Rectification rectification, MovableView left, MovableView right) {
        halfFocal = rectification.intrinsics().fx() / 2;
        this.left = left;
        this.right = right;
        probe = new OffsetProbe(rectification, left.history.latest().half());
        restart();
    }

    /** Forgets the offset. */
    void restart() {
        belief.restart(0, FIRST_SPREAD);
        effort = OffsetProbe.Effort.FINDING;
        offset = Double.NaN;
    }

    void takeOver(Synchronizer other) {
        belief = other.belief;
        offset = other.offset;
        stutter = other.stutter;
        effort = other.effort;
        evenFrames = 0;
    }

    /** The pictures are paired so many frames differently from now on. */
    void shift(int frames) {
        belief.shift(frames);
        offset -= frames;
    }

    /** NaN until something has moved in a way that shows it. */
    double measuredOffset() {
        return offset;
    }

    /** The offset where it is known and large enough to act on, and otherwise 0. */
    double offset() {
        return Math.abs(offset) > LEAST_LEAD ? offset : 0;
    }

    boolean isKnown() {
        return belief.spread() < KNOWN_SPREAD;
    }

    /** Works on the pictures that were just rectified. */
    void align(double frameSeconds, float harmlessPixels) {
        belief.age();
        boolean repeat = left.history.isRepeat() || right.history.isRepeat();
        boolean even = !repeat && left.history.interval() == 1 && right.history.interval() == 1;
        evenFrames = even ? evenFrames + 1 : 0;
        long arrivalLead = right.history.frame() - left.history.frame();
        stutter = Math.min(1, STUTTER_KEPT * stutter + (repeat && arrivalLead != 0 ? STUTTER_STEP : 0));
        if (Math.min(left.history.changes(), right.history.changes()) < LEAST_CHANGES) {
            return;
        }
        boolean calm = arrivalLead == 0 && Math.abs(offset) <= LEAST_LEAD && !stutters();
        if (calm && movingFrames++ % (onlySideways ? TURN_FRAMES : CALM_FRAMES) != 0) {
            return;
        }
        boolean steady = evenFrames >= 2 && !stutters();
        float hardest = steady ? (float) (HARDEST_ACCELERATION * frameSeconds * frameSeconds * halfFocal) : 0;
        double lead = arrivalLead + measure(arrivalLead, hardest);
        double doubt = stutters() && arrivalLead == 0 ? SIGNIFICANT_SPREADS * ofPair.spread() : 0;
        if (Math.abs(lead) > Math.max(LEAST_LEAD, doubt)) {
            MovableView later = lead > 0 ? right : left;
            later.moveBack((float) Math.min(1, Math.abs(lead) / later.history.interval()), hardest, harmlessPixels);
        }
    }

    /** One repeat alone is no stutter: it is how the pairing slips when the offset drifts past half a frame. */
    private boolean stutters() {
        return stutter > STUTTER_STEP;
    }

    /** Updates the offset from the pictures, and returns that of this pair. */
    private double measure(long arrivalLead, float hardest) {
        boolean rightIsLater = arrivalLead + belief.offset() >= 0;
        MovableView later = rightIsLater ? right : left;
        int sign = rightIsLater ? 1 : -1;
        OffsetProbe.Effort steadyEffort = hardest > 0 ? effort : OffsetProbe.Effort.FOLLOWING;
        Readings readings = probe.read(
                later.history, later.flow.rough(), (rightIsLater ? left : right).history, sign, hardest, steadyEffort);
        DoubleUnaryOperator lead = frames -> sign * (arrivalLead + frames);
        boolean sawRows = !readings.byRows().isEmpty();
        onlySideways = readings.sawSweep() && !sawRows;
        if (!stutters()) {
            believe(
                    Stream.concat(readings.byRows().stream(), readings.bySpeeds().stream())
                            .toList(),
                    lead);
            return offset();
        }
        ofPair.restart(offset(), STUTTER_SPREAD * stutter).weigh(readings.byRows(), lead);
        if (sawRows) {
            believe(List.of(Reading.of(ofPair.offset(), STUTTER_SPREAD)), frames -> frames);
        }
        return ofPair.offset();
    }

    private void believe(List<Reading> readings, DoubleUnaryOperator lead) {
        belief.weigh(readings, lead);
        if (isKnown()) {
            effort = OffsetProbe.Effort.FOLLOWING;
        }
        if (belief.spread() < USABLE_SPREAD) {
            offset = belief.offset();
        }
    }
}
