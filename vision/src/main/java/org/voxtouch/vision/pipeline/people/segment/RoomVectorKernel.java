package org.voxtouch.vision.pipeline.people.segment;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.FLOATS;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.LANES;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER_BITS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/** Compares a scene with the room. See {@link CellVectors}. */
final class RoomVectorKernel {
    private RoomVectorKernel() {}

    /** For {@link RoomColors#compare}. */
    static int compareColors(Scene scene, RoomColors colors, Room room, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            compareColors(scene, colors, room, i);
        }
        return i;
    }

    private static void compareColors(Scene scene, RoomColors colors, Room room, int i) {
        FloatVector seen = FloatVector.fromArray(FLOATS, scene.brightness, i);
        FloatVector known = FloatVector.fromArray(FLOATS, colors.brightness, i).min(255);
        FloatVector deviation = FloatVector.fromArray(FLOATS, colors.deviation, i);
        FloatVector allowance = known.mul(RoomColors.STRAY_LIGHT).add(deviation);
        FloatVector lighter = seen.sub(known)
                .abs()
                .min(seen.sub(FloatVector.fromArray(FLOATS, colors.usual, i).min(255))
                        .abs())
                .div(allowance.add(RoomColors.NOISE_LEVELS).add(deviation.mul(RoomColors.DEVIATIONS - 1)));
        FloatVector tinted = FloatVector.fromArray(FLOATS, scene.blue, i)
                .sub(FloatVector.fromArray(FLOATS, colors.blue, i))
                .abs()
                .add(FloatVector.fromArray(FLOATS, scene.red, i)
                        .sub(FloatVector.fromArray(FLOATS, colors.red, i))
                        .abs())
                .mul(seen.min(known).add(Scene.DARK_LEVELS))
                .div(allowance.add(RoomColors.TINT_LEVELS));
        VectorMask<Float> wasClipped = VectorMask.fromArray(FLOATS, colors.clipped, i);
        VectorMask<Float> isUnknown =
                known.lt(0).or(wasClipped.and(known.lt(seen)).and(seen.lt(RoomColors.CLIPPED)));
        lighter.blend(0, isUnknown).intoArray(room.lighter, i);
        tinted.blend(0, wasClipped.or(seen.compare(GE, RoomColors.CLIPPED)))
                .blend(RoomColors.UNKNOWN, isUnknown)
                .intoArray(room.tinted, i);
    }

    /** For {@link Room#tone}. */
    static int tones(Room room, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            tones(room, i);
        }
        return i;
    }

    private static void tones(Room room, int i) {
        FloatVector tinted = FloatVector.fromArray(FLOATS, room.tinted, i);
        FloatVector lighter = FloatVector.fromArray(FLOATS, room.lighter, i);
        VectorMask<Float> isKnown = tinted.compare(GE, 0);
        FloatVector larger = tinted.max(lighter);
        FloatVector.zero(FLOATS)
                .blend(Room.ALIKE, isKnown.and(larger.lt(1)))
                .blend(Room.ALIKE | Room.JUST_SAME, isKnown.and(larger.lt(Room.JUST_SAME_CHANGE)))
                .blend(
                        Room.CLEARLY_OTHER,
                        tinted.compare(GT, Room.CLEAR_TINT).or(lighter.compare(GT, Room.CLEAR_LIGHT)))
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS)
                .intoArray(room.tones, i);
    }

    /** For {@link RoomDepth#compare}, away from the borders. */
    static int compareDepths(Scene scene, RoomDepth depth, int[] relations, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            compareDepths(scene, depth, relations, i);
        }
        return i;
    }

    private static void compareDepths(Scene scene, RoomDepth depth, int[] relations, int i) {
        Grid grid = scene.grid;
        int across = RoomDepth.EDGE_CELLS;
        int down = across * grid.width;
        FloatVector seen = FloatVector.fromArray(FLOATS, scene.nearness, i);
        FloatVector known = FloatVector.fromArray(FLOATS, depth.nearness, i);
        FloatVector guess = FloatVector.fromArray(FLOATS, depth.guesses, i);
        VectorMask<Float> isTrusted =
                FloatVector.fromArray(FLOATS, depth.trust, i).compare(GE, RoomDepth.LEAST_TRUST_SECONDS);
        VectorMask<Float> agrees = seen.sub(known).abs().compare(LE, FloatVector.fromArray(FLOATS, depth.slack, i));
        VectorMask<Float> isBeside = agrees.or(seen.sub(FloatVector.fromArray(FLOATS, depth.nearness, i - across))
                        .abs()
                        .compare(LE, FloatVector.fromArray(FLOATS, depth.trustedSlack, i - across)))
                .or(seen.sub(FloatVector.fromArray(FLOATS, depth.nearness, i + across))
                        .abs()
                        .compare(LE, FloatVector.fromArray(FLOATS, depth.trustedSlack, i + across)))
                .or(seen.sub(FloatVector.fromArray(FLOATS, depth.nearness, i - down))
                        .abs()
                        .compare(LE, FloatVector.fromArray(FLOATS, depth.trustedSlack, i - down)))
                .or(seen.sub(FloatVector.fromArray(FLOATS, depth.nearness, i + down))
                        .abs()
                        .compare(LE, FloatVector.fromArray(FLOATS, depth.trustedSlack, i + down)));
        FloatVector behind = FloatVector.broadcast(FLOATS, RoomDepth.BEHIND);
        behind.blend(RoomDepth.IN_FRONT, guess.mul(grid.isStereo ? 1 : 0).lt(seen))
                .blend(
                        RoomDepth.AT_GUESS,
                        seen.sub(guess).abs().compare(LE, FloatVector.fromArray(FLOATS, depth.guessSlack, i)))
                .blend(behind.blend(RoomDepth.IN_FRONT, known.lt(seen)), isTrusted)
                .blend(RoomDepth.BESIDE, isBeside)
                .blend(RoomDepth.AT, agrees.and(isTrusted))
                .blend(RoomDepth.NO_DEPTH, seen.eq(0))
                .blend(RoomDepth.UNSEEN, VectorMask.fromArray(FLOATS, depth.unseen, i))
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS)
                .intoArray(relations, i);
    }

    /** For {@link Patterns}: the scores of a stretch of the row that starts at some cell. */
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
                .max(-Patterns.CAP)
                .min(Patterns.CAP)
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS)
                .intoArray(out, x);
    }
}
