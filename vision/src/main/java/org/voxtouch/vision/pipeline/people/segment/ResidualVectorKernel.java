package org.voxtouch.vision.pipeline.people.segment;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.FLOATS;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.LANES;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER_BITS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;

/** Compares a frame with the room. See {@link CellVectors}. */
final class ResidualVectorKernel {
    private ResidualVectorKernel() {}

    /** For {@link BackgroundColor#compare}. */
    static int compareColors(CellFrame frame, BackgroundColor colors, int[] odds, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            compareColors(frame, colors, odds, i);
        }
        return i;
    }

    private static void compareColors(CellFrame frame, BackgroundColor colors, int[] odds, int i) {
        FloatVector seen = FloatVector.fromArray(FLOATS, frame.brightness, i);
        FloatVector known = FloatVector.fromArray(FLOATS, colors.brightness, i).min(255);
        FloatVector deviation = FloatVector.fromArray(FLOATS, colors.deviation, i);
        FloatVector allowance = known.mul(BackgroundColor.STRAY_LIGHT).add(deviation);
        FloatVector lighter = seen.sub(known)
                .abs()
                .min(seen.sub(FloatVector.fromArray(FLOATS, colors.usual, i).min(255))
                        .abs())
                .div(allowance.add(BackgroundColor.NOISE_LEVELS).add(deviation.mul(BackgroundColor.DEVIATIONS - 1)));
        FloatVector tinted = FloatVector.fromArray(FLOATS, frame.blue, i)
                .sub(FloatVector.fromArray(FLOATS, colors.blue, i))
                .abs()
                .add(FloatVector.fromArray(FLOATS, frame.red, i)
                        .sub(FloatVector.fromArray(FLOATS, colors.red, i))
                        .abs())
                .mul(seen.min(known).add(CellFrame.DARK_LEVELS))
                .div(allowance.add(BackgroundColor.TINT_LEVELS));
        VectorMask<Float> wasClipped = VectorMask.fromArray(FLOATS, colors.clipped, i);
        VectorMask<Float> isUnknown =
                known.lt(0).or(wasClipped.and(known.lt(seen)).and(seen.lt(BackgroundColor.CLIPPED)));
        VectorMask<Float> isClipped = seen.compare(GE, BackgroundColor.CLIPPED);
        FloatVector light = lighter.sub(1);
        FloatVector tint = tinted.sub(1).blend(-1, wasClipped.or(isClipped));
        FloatVector larger = light.max(tint);
        FloatVector same = larger.max(-0.5f).mul(-2 * BackgroundColor.SAME_COLOR);
        light.min(1)
                .mul(BackgroundColor.OTHER_LIGHT)
                .max(tint.min(1).mul(BackgroundColor.OTHER_COLOR))
                .mul(FloatVector.fromArray(FLOATS, colors.steadiness, i))
                .blend(same.blend(same.mul(BackgroundColor.CLIPPED_SHARE), isClipped), larger.lt(0))
                .blend(0, isUnknown)
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS)
                .intoArray(odds, i);
    }

    /** For {@link BackgroundDepth#compare}, away from the borders. */
    static int compareDepths(CellFrame frame, BackgroundDepth depth, int[] relations, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            compareDepths(frame, depth, relations, i);
        }
        return i;
    }

    private static void compareDepths(CellFrame frame, BackgroundDepth depth, int[] relations, int i) {
        Grid grid = frame.grid;
        int across = BackgroundDepth.EDGE_CELLS;
        int down = across * grid.width;
        FloatVector seen = FloatVector.fromArray(FLOATS, frame.inverseDepth, i);
        FloatVector known = FloatVector.fromArray(FLOATS, depth.inverseDepth, i);
        FloatVector guess = FloatVector.fromArray(FLOATS, depth.guesses, i);
        VectorMask<Float> isTrusted =
                FloatVector.fromArray(FLOATS, depth.trust, i).compare(GE, BackgroundDepth.LEAST_TRUST_SECONDS);
        VectorMask<Float> agrees = seen.sub(known).abs().compare(LE, FloatVector.fromArray(FLOATS, depth.tolerance, i));
        VectorMask<Float> isBeside = agrees.or(seen.sub(FloatVector.fromArray(FLOATS, depth.inverseDepth, i - across))
                        .abs()
                        .compare(LE, FloatVector.fromArray(FLOATS, depth.trustedTolerance, i - across)))
                .or(seen.sub(FloatVector.fromArray(FLOATS, depth.inverseDepth, i + across))
                        .abs()
                        .compare(LE, FloatVector.fromArray(FLOATS, depth.trustedTolerance, i + across)))
                .or(seen.sub(FloatVector.fromArray(FLOATS, depth.inverseDepth, i - down))
                        .abs()
                        .compare(LE, FloatVector.fromArray(FLOATS, depth.trustedTolerance, i - down)))
                .or(seen.sub(FloatVector.fromArray(FLOATS, depth.inverseDepth, i + down))
                        .abs()
                        .compare(LE, FloatVector.fromArray(FLOATS, depth.trustedTolerance, i + down)));
        VectorMask<Float> isAtGuess =
                seen.sub(guess).abs().compare(LE, FloatVector.fromArray(FLOATS, depth.guessTolerance, i));
        VectorMask<Float> isUnseen = VectorMask.fromArray(FLOATS, depth.unseen, i);
        FloatVector behind = FloatVector.broadcast(FLOATS, Residuals.BEHIND);
        behind.blend(
                        Residuals.IN_FRONT,
                        guess.mul(grid.sensor.mismatches() ? 1 : 0).lt(seen))
                .blend(Residuals.AT_GUESS, isAtGuess)
                .blend(behind.blend(Residuals.IN_FRONT, known.lt(seen)), isTrusted)
                .blend(Residuals.BESIDE, isBeside)
                .blend(
                        Residuals.AT,
                        agrees.and(isTrusted)
                                .and(seen.sub(known)
                                        .compare(
                                                LE,
                                                FloatVector.fromArray(FLOATS, depth.tolerance, i)
                                                        .mul(BackgroundDepth.JUST_BEFORE_SHARE))))
                .blend(grid.sensor.mismatches() ? Residuals.NO_DEPTH : Residuals.VOID, seen.eq(0))
                .blend(Residuals.NO_DEPTH, seen.eq(0).and(isTrusted))
                .blend(Residuals.UNSEEN, isUnseen)
                .blend(Residuals.UNSEEN_AT_GUESS, isUnseen.and(isAtGuess))
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS)
                .intoArray(relations, i);
    }

    /** For {@link PatternMatch}: the scores of a stretch of the row that starts at some cell. */
    static int scorePatterns(float[] seen, float[] room, int row, int[] out, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            scorePatterns(seen, room, row + i, out, i);
        }
        return i;
    }

    private static void scorePatterns(float[] seen, float[] room, int i, int[] out, int x) {
        int width = out.length;
        FloatVector seenAcross =
                FloatVector.fromArray(FLOATS, seen, i + 1).sub(FloatVector.fromArray(FLOATS, seen, i - 1));
        FloatVector seenDown =
                FloatVector.fromArray(FLOATS, seen, i + width).sub(FloatVector.fromArray(FLOATS, seen, i - width));
        FloatVector roomAcross =
                FloatVector.fromArray(FLOATS, room, i + 1).sub(FloatVector.fromArray(FLOATS, room, i - 1));
        FloatVector roomDown =
                FloatVector.fromArray(FLOATS, room, i + width).sub(FloatVector.fromArray(FLOATS, room, i - width));
        seenAcross
                .mul(roomAcross.mul(3).sub(seenAcross))
                .add(seenDown.mul(roomDown.mul(3).sub(seenDown)))
                .sub(roomAcross.mul(roomAcross))
                .sub(roomDown.mul(roomDown))
                .max(-PatternMatch.CAP)
                .min(PatternMatch.CAP)
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS)
                .intoArray(out, x);
    }
}
