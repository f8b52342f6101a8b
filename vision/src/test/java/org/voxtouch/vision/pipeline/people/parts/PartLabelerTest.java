package org.voxtouch.vision.pipeline.people.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.engine.depth.BodyPart.HEAD;
import static org.voxtouch.engine.depth.BodyPart.LEFT_HAND;
import static org.voxtouch.engine.depth.BodyPart.RIGHT_HAND;
import static org.voxtouch.engine.depth.BodyPart.TORSO;
import static org.voxtouch.engine.depth.BodyPart.UNKNOWN;
import static org.voxtouch.vision.pipeline.people.parts.StickFigure.at;
import static org.voxtouch.vision.pipeline.people.parts.StickFigure.standing;
import static org.voxtouch.vision.pipeline.people.parts.StickFigure.together;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;

class PartLabelerTest {
    private static final double FRAME = 1 / 30.0;
    private static final StickFigure HAND_BEFORE_CHEST =
            new StickFigure(at(0, 0, -2.2f), 1, at(0.28f, 0.27f, 0.14f), at(-0.08f, 0.36f, 0.36f));
    private static final StickFigure HAND_RAISED =
            new StickFigure(at(0, 0, -2.2f), 1, at(0.44f, 0.44f, 0.08f), at(0.55f, 0.84f, 0.18f));

    private final PartLabeler labeler = new PartLabeler(StickFigure.CAMERA);

    private DepthFrame label(DepthFrame avatar, double age, Sighting... sightings) {
        labeler.label(avatar, List.of(sightings), StickFigure.STEP, age);
        return avatar;
    }

    private static void assertNamed(StickFigure person, DepthFrame frame, double share, BodyPart... parts) {
        for (BodyPart part : parts) {
            assertThat(person.share(part, part, frame)).as(part.name()).isGreaterThan(share);
        }
    }

    @Test
    void adultAndChildHaveEachPartNamed() {
        StickFigure adult = standing(-0.5f, -2.3f, 1);
        StickFigure child = standing(0.5f, -1.8f, 0.7f);
        DepthFrame frame = label(together(0, adult, child), 0, adult, child);
        BodyPart[] all = EnumSet.complementOf(EnumSet.of(UNKNOWN)).toArray(BodyPart[]::new);
        assertNamed(adult, frame, 0.75, all);
        assertNamed(child, frame, 0.75, all);
    }

    @Test
    void handBeforeTheChestIsTheHandAndTheChestRoundItIsNot() {
        DepthFrame frame = label(together(0, HAND_BEFORE_CHEST), 0, HAND_BEFORE_CHEST);
        assertNamed(HAND_BEFORE_CHEST, frame, 0.9, LEFT_HAND, TORSO);
        assertThat(HAND_BEFORE_CHEST.share(TORSO, LEFT_HAND, frame)).isLessThan(0.005);
    }

    @Test
    void handThatSwattedSinceTheSightingIsFoundByTheDepth() {
        label(together(0, HAND_RAISED), 0);
        DepthFrame frame = label(together(3 * FRAME, HAND_BEFORE_CHEST), 3 * FRAME, HAND_RAISED);
        assertNamed(HAND_BEFORE_CHEST, frame, 0.9, LEFT_HAND, RIGHT_HAND, HEAD, TORSO);
    }

    @Test
    void walkerKeepsTheirPartsForASecondWithoutSightings() {
        label(together(0, standing(-0.6f, -2.3f, 1)), 0, standing(-0.6f, -2.3f, 1));
        for (int i = 1; i < 33; i++) {
            StickFigure walker = standing(-0.6f + 0.04f * i, -2.3f, 1);
            DepthFrame frame = label(together(i * FRAME, walker), 0);
            if (i < 30) {
                assertNamed(walker, frame, 0.75, HEAD, TORSO, LEFT_HAND, RIGHT_HAND);
            } else if (i > 30) {
                assertThat(frame.parts()).containsOnly(UNKNOWN.code());
            }
        }
    }

    @Test
    void sightingHoldsUntilAHandMovesOrSomeoneComes() {
        for (int i = 0; i < 20; i++) {
            label(together(i * FRAME, HAND_RAISED), i * FRAME, HAND_RAISED);
            assertThat(labeler.isAsSighted()).isTrue();
        }
        label(together(20 * FRAME, HAND_BEFORE_CHEST), 20 * FRAME, HAND_RAISED);
        assertThat(labeler.isAsSighted()).isFalse();
        label(together(21 * FRAME, HAND_RAISED, standing(-0.8f, -2.3f, 1)), 21 * FRAME, HAND_RAISED);
        assertThat(labeler.isAsSighted()).isFalse();
    }

    @Test
    void neighbourWhoWasNotSightedIsUnknown() {
        StickFigure sighted = standing(0, -2.3f, 1);
        StickFigure neighbour = standing(0.8f, -2.3f, 1);
        DepthFrame frame = label(together(0, sighted, neighbour), 0, sighted);
        assertNamed(sighted, frame, 0.8, LEFT_HAND);
        for (BodyPart part : List.of(HEAD, TORSO, RIGHT_HAND)) {
            assertThat(neighbour.share(part, UNKNOWN, frame)).as(part.name()).isGreaterThan(0.95);
        }
    }

    @Test
    void dollIsUnknown() {
        StickFigure doll = standing(0, -0.6f, 0.25f);
        assertThat(label(together(0, doll), 0, doll).parts()).containsOnly(UNKNOWN.code());
    }

    @Test
    void timeThatRunsBackStartsAfresh() {
        byte[] first = label(together(0, HAND_RAISED), 0, HAND_RAISED).parts();
        label(together(FRAME, HAND_BEFORE_CHEST), 0, HAND_BEFORE_CHEST);
        assertThat(label(together(0, HAND_RAISED), 0, HAND_RAISED).parts()).isEqualTo(first);
    }

    @Test
    void brokenLandmarkSpoilsOnlyItsOwnLimb() {
        StickFigure person = standing(0, -2.3f, 1);
        person.landmarks().put(Joint.LEFT_FOOT, new Sighting.Landmark(Float.NaN, 1e30f, 0));
        DepthFrame avatar = together(0, person);
        avatar.depth()[0] = Float.NaN;
        avatar.depth()[1] = Float.POSITIVE_INFINITY;
        assertNamed(person, label(avatar, 0, person), 0.8, HEAD, TORSO, LEFT_HAND);
    }

    @Test
    void paintedPixelTakesThePartOfTheNearestOfItsFourCells() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            Intrinsics camera = new Intrinsics(random.nextInt(1, 50), random.nextInt(1, 50), 300, 300, 20, 20);
            DepthFrame avatar = new DepthFrame(camera);
            for (int pixel = 0; pixel < camera.pixelCount(); pixel++) {
                avatar.depth()[pixel] = random.nextInt(3) == 0 ? 1 + trial / 10f + random.nextFloat(0.05f) : 0;
            }
            DepthGrid grid = new DepthGrid(camera);
            grid.sample(avatar);
            byte[] pointParts = new byte[grid.pointCount()];
            for (int i = 0; i < pointParts.length; i++) {
                pointParts[i] = (byte) (random.nextInt(5) == 0 ? random.nextInt(11) : 2);
            }
            byte[] parts = new byte[camera.pixelCount()];
            new PartPainter().paint(grid, pointParts, avatar.depth(), parts);
            for (int pixel = 0; pixel < parts.length; pixel++) {
                float depth = avatar.depth()[pixel];
                if (depth > 0) {
                    assertThat(parts[pixel])
                            .isEqualTo(
                                    slowPart(grid, pointParts, pixel % camera.width(), pixel / camera.width(), depth));
                }
            }
        }
    }

    private static byte slowPart(DepthGrid grid, byte[] pointParts, int x, int y, float depth) {
        int stride = grid.stride();
        double least = Double.POSITIVE_INFINITY;
        byte part = 0;
        for (int i = 0; i < grid.pointCount(); i++) {
            int column = grid.cellOf(i) % grid.columns();
            int row = grid.cellOf(i) / grid.columns();
            int right = column - Math.floorDiv(x - stride / 2, stride);
            int below = row - Math.floorDiv(y - stride / 2, stride);
            double across =
                    Math.hypot((column + 0.5) * stride - x, (row + 0.5) * stride - y) * depth / grid.camera.fx();
            double distance = Math.hypot(across, grid.depth(grid.cellOf(i)) - depth);
            if ((right == 0 || right == 1) && (below == 0 || below == 1) && distance < least) {
                least = distance;
                part = pointParts[i];
            }
        }
        return part;
    }
}
