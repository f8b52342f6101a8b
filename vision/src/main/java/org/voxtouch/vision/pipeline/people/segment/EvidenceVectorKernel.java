package org.voxtouch.vision.pipeline.people.segment;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.FLOATS;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.INTS;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.LANES;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER_BITS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/**
 * {@link Evidence} away from the borders, in steps that each leave their result in the weights. Its plain loop gives the
 * reasons. See {@link CellVectors}.
 */
final class EvidenceVectorKernel {
    private EvidenceVectorKernel() {}

    static int weigh(Evidence evidence, Scene scene, float[] before, FloorMask floor, int from, int to) {
        int end = to - (to - from) % LANES;
        for (int i = from; i < end; i += LANES) {
            weighInFront(evidence, scene, i);
            weighAtRoom(evidence, scene, i);
            weighElsewhere(evidence, scene, i);
            discount(evidence, scene, before, floor, i);
            addPicture(evidence, scene, i);
        }
        return end;
    }

    /** As if every cell were before the room. */
    private static void weighInFront(Evidence evidence, Scene scene, int i) {
        int[] tones = evidence.room.tones;
        IntVector edges = IntVector.zero(INTS);
        for (int direction = 0; direction < 4; direction++) {
            int step = (direction < 2 ? 1 : scene.grid.width) * (direction % 2 == 0 ? 1 : -1);
            // Of the cells ahead, the bit for clearly other is moved to the place of the one for just the same.
            IntVector ahead = IntVector.fromArray(INTS, tones, i + step)
                    .or(IntVector.fromArray(INTS, tones, i + 2 * step))
                    .or(IntVector.fromArray(INTS, tones, i + 3 * step))
                    .or(IntVector.fromArray(INTS, tones, i + 4 * step))
                    .or(IntVector.fromArray(INTS, tones, i + 5 * step));
            edges = edges.or(ahead.lanewise(LSHR, 1).and(IntVector.fromArray(INTS, tones, i - step)));
        }
        VectorMask<Integer> isBorrowed = edges.and(IntVector.fromArray(INTS, tones, i))
                .and(Room.JUST_SAME)
                .eq(Room.JUST_SAME)
                .and(FloatVector.fromArray(FLOATS, scene.brightness, i)
                        .lt(RoomColors.CLIPPED)
                        .cast(INTS));
        IntVector.broadcast(INTS, Evidence.IN_FRONT)
                .blend(Evidence.BORROWED, isBorrowed)
                .intoArray(evidence.weights, i);
    }

    private static void weighAtRoom(Evidence evidence, Scene scene, int i) {
        Room room = evidence.room;
        int across = Evidence.WINDOW_CELLS;
        int down = across * scene.grid.width;
        IntVector around = IntVector.fromArray(INTS, room.tones, i - across)
                .or(IntVector.fromArray(INTS, room.tones, i + across))
                .or(IntVector.fromArray(INTS, room.tones, i - down))
                .or(IntVector.fromArray(INTS, room.tones, i + down));
        VectorMask<Integer> isJustInside = IntVector.fromArray(INTS, room.tones, i)
                .lanewise(LSHR, 1)
                .and(around)
                .and(Room.JUST_SAME)
                .eq(Room.JUST_SAME);
        VectorMask<Integer> isLying = FloatVector.fromArray(FLOATS, room.tinted, i)
                .compare(GT, Evidence.SHOE_TINT)
                .and(FloatVector.fromArray(FLOATS, room.depth.deviation, i)
                        .lt(FloatVector.fromArray(FLOATS, scene.nearness, i)
                                .sub(FloatVector.fromArray(FLOATS, room.depth.nearness, i))))
                .cast(INTS)
                .and(IntVector.fromArray(INTS, room.patterns.sums, i).lt(Patterns.LEAST_SUM));
        IntVector weight = IntVector.broadcast(INTS, Evidence.AT_ROOM)
                .blend(Evidence.BESIDE_ROOM, isJustInside)
                .blend(0, isLying);
        IntVector.fromArray(INTS, evidence.weights, i)
                .blend(weight, IntVector.fromArray(INTS, room.relations, i).eq(RoomDepth.AT))
                .intoArray(evidence.weights, i);
    }

    private static void weighElsewhere(Evidence evidence, Scene scene, int i) {
        RoomDepth depth = evidence.room.depth;
        FloatVector seen = FloatVector.fromArray(FLOATS, scene.nearness, i);
        IntVector relation = IntVector.fromArray(INTS, evidence.room.relations, i);
        VectorMask<Integer> isContinued = VectorMask.fromArray(INTS, evidence.continued, i);
        VectorMask<Integer> isUnseen = relation.eq(RoomDepth.UNSEEN);
        VectorMask<Integer> isAtGuess = seen.sub(FloatVector.fromArray(FLOATS, depth.guesses, i))
                .abs()
                .compare(LE, FloatVector.fromArray(FLOATS, depth.guessSlack, i))
                .cast(INTS);
        VectorMask<Integer> isOpen = isUnseen.or(relation.eq(RoomDepth.BEHIND));
        VectorMask<Integer> isBeside = relation.eq(RoomDepth.BESIDE);
        VectorMask<Integer> isGuessed = relation.eq(RoomDepth.AT_GUESS);
        IntVector.fromArray(INTS, evidence.weights, i)
                .blend(Evidence.BESIDE_ROOM, isBeside)
                .blend(0, isBeside.and(isContinued))
                .blend(Evidence.AT_GUESS, isGuessed)
                .blend(Evidence.BESIDE_ROOM, isGuessed.and(isContinued))
                .blend(Evidence.REVEALED, isOpen)
                .blend(Evidence.CONTINUED, isOpen.and(isContinued))
                .blend(Evidence.CONTINUED / 4, isUnseen.and(isContinued).and(isAtGuess))
                .blend(0, seen.eq(0).cast(INTS))
                .intoArray(evidence.weights, i);
    }

    /** For the floor, and for depth that was not measured. Adds the model's opinion. */
    private static void discount(Evidence evidence, Scene scene, float[] before, FloorMask floor, int i) {
        FloatVector seen = FloatVector.fromArray(FLOATS, scene.nearness, i);
        IntVector weight = IntVector.fromArray(INTS, evidence.weights, i);
        weight = weight.blend(
                Evidence.AT_GUESS,
                weight.compare(GT, 0)
                        .and(seen.lt(FloatVector.fromArray(FLOATS, floor.limits, i))
                                .cast(INTS)));
        VectorMask<Integer> isHidden = seen.eq(0)
                .and(FloatVector.fromArray(FLOATS, before, i).compare(GT, 0))
                .cast(INTS)
                .and(IntVector.fromArray(INTS, evidence.room.relations, i)
                        .eq(scene.grid.isStereo ? RoomDepth.UNSEEN : -1));
        IntVector unmeasured = weight.add(weight.lanewise(ASHR, 31).and(Evidence.UNMEASURED_DIVISOR - 1))
                .lanewise(ASHR, Integer.numberOfTrailingZeros(Evidence.UNMEASURED_DIVISOR))
                .add(IntVector.broadcast(INTS, Evidence.NOTHING).blend(-Evidence.NOTHING, isHidden));
        FloatVector opinion = FloatVector.fromArray(FLOATS, evidence.opinions, i);
        IntVector said = opinion.mul(Evidence.MODEL_AGAINST)
                .blend(opinion.mul(Evidence.MODEL_FOR), opinion.compare(GT, 0))
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS);
        unmeasured
                .blend(weight, VectorMask.fromArray(INTS, scene.measured, i))
                .add(said)
                .intoArray(evidence.weights, i);
    }

    private static void addPicture(Evidence evidence, Scene scene, int i) {
        Room room = evidence.room;
        FloatVector tinted = FloatVector.fromArray(FLOATS, room.tinted, i);
        FloatVector light = FloatVector.fromArray(FLOATS, room.lighter, i).sub(1);
        FloatVector tint = tinted.sub(1);
        // Both ramps rise alike up to 0, so their larger is that of the larger change there.
        FloatVector larger = light.max(tint);
        VectorMask<Float> isSame = larger.lt(0);
        FloatVector same = larger.max(-0.5f).mul(-2 * Evidence.SAME_COLOR);
        same = same.blend(
                same.mul(Evidence.CLIPPED_SHARE),
                FloatVector.fromArray(FLOATS, scene.brightness, i).compare(GE, RoomColors.CLIPPED));
        IntVector weight = light.min(1)
                .mul(Evidence.OTHER_LIGHT)
                .max(tint.min(1).mul(Evidence.OTHER_COLOR))
                .blend(same, isSame)
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS);
        IntVector pattern = IntVector.fromArray(INTS, room.patterns.sums, i);
        VectorMask<Integer> isCovered = isSame.and(
                        FloatVector.fromArray(FLOATS, room.depth.trust, i).compare(GE, RoomDepth.LEAST_TRUST_SECONDS))
                .cast(INTS)
                .and(pattern.compare(LE, -Patterns.LEAST_SUM))
                .and(VectorMask.fromArray(INTS, evidence.continued, i));
        weight.blend(0, isCovered)
                .blend(weight, VectorMask.fromArray(INTS, scene.measured, i))
                .blend(Evidence.SAME_PATTERN, pattern.compare(GE, Patterns.LEAST_SUM))
                .blend(0, tinted.lt(0).cast(INTS))
                .add(IntVector.fromArray(INTS, evidence.weights, i))
                .intoArray(evidence.weights, i);
    }
}
