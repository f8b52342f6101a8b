package org.voxtouch.vision.pipeline.people.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.engine.depth.BodyPart.HEAD;
import static org.voxtouch.engine.depth.BodyPart.LEFT_HAND;
import static org.voxtouch.engine.depth.BodyPart.RIGHT_HAND;
import static org.voxtouch.engine.depth.BodyPart.TORSO;
import static org.voxtouch.engine.depth.BodyPart.UNKNOWN;
import static org.voxtouch.vision.pipeline.people.body.StickFigure.at;
import static org.voxtouch.vision.pipeline.people.body.StickFigure.standing;
import static org.voxtouch.vision.pipeline.people.body.StickFigure.together;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.person.Sighting.Landmark;
import org.voxtouch.vision.pipeline.cells.DepthNoise;
import org.voxtouch.vision.pipeline.cells.Picture;

/** The whole tracker on made-up people, mostly in depth without colour. */
class BodyTrackerTest {
    private static final double FRAME = 1 / 30.0;
    private static final StickFigure HAND_BEFORE_CHEST =
            new StickFigure(at(0, 0, -2.2f), 1, at(0.28f, 0.27f, 0.14f), at(-0.08f, 0.36f, 0.36f));
    private static final StickFigure HAND_RAISED =
            new StickFigure(at(0, 0, -2.2f), 1, at(0.44f, 0.44f, 0.08f), at(0.55f, 0.84f, 0.18f));

    private BodyTracker tracker = new BodyTracker(StickFigure.CAMERA, 1, DepthNoise.DEPTH_CAMERA);

    private Picture picture;

    /** Tracks a frame, with sightings of that same frame. */
    private DepthFrame track(DepthFrame avatar, Sighting... sightings) {
        return trackLate(avatar, avatar.time(), sightings);
    }

    private DepthFrame trackLate(DepthFrame avatar, double sightedAt, Sighting... sightings) {
        tracker.add(avatar, picture, null, avatar.time());
        if (sightings.length > 0) {
            tracker.sight(List.of(sightings), sightedAt);
        }
        tracker.label(avatar);
        return avatar;
    }

    private static void assertNamed(StickFigure person, DepthFrame frame, double share, BodyPart... parts) {
        for (BodyPart part : parts) {
            assertThat(person.share(part, part, frame)).as(part.name()).isGreaterThan(share);
        }
    }

    /** A straight left arm that turns about the shoulder, from the side towards the camera, at some radians a second. */
    private static StickFigure swinging(double seconds, double rate) {
        float angle = (float) (rate * Math.max(0, seconds - 0.2));
        Vector3f arm = at(1, -0.3f, 0).normalize().rotateY(-angle);
        return new StickFigure(
                at(0, 0, -2.2f),
                1,
                at(0.17f, 0.5f, 0).fma(0.28f, arm),
                at(0.17f, 0.5f, 0).fma(0.71f, arm));
    }

    @Test
    void adultAndChildHaveTheirJointsHeightsAndParts() {
        StickFigure adult = standing(-0.5f, -2.3f, 1);
        StickFigure child = standing(0.5f, -1.8f, 0.7f);
        DepthFrame frame = track(together(0, adult, child), adult, child);
        BodyPart[] all = EnumSet.complementOf(EnumSet.of(UNKNOWN)).toArray(BodyPart[]::new);
        for (int i = 0; i < 2; i++) {
            StickFigure person = i == 0 ? adult : child;
            Skeleton skeleton = frame.skeletons().get(i);
            assertNamed(person, frame, 0.75, all);
            person.joints.forEach(
                    (joint, truth) -> assertThat(skeleton.position(joint).distance(truth))
                            .as(joint.name())
                            .isLessThan(0.05f));
            assertThat(skeleton.height()).isCloseTo(i == 0 ? 1.75f : 0.7f * 1.75f, within(0.08f));
        }
    }

    @Test
    void onlookerWhoIsNoAvatarGetsNoSkeletonFromThePlayerBeforeThem() {
        StickFigure player = standing(0, -2.2f, 1);
        StickFigure onlooker = standing(0.4f, -3, 1);

        DepthFrame frame = track(together(0, player), onlooker, player);

        assertThat(frame.skeletons())
                .singleElement()
                .satisfies(only -> assertThat(only.position(BodyJoint.NECK).x()).isCloseTo(0, within(0.05f)));
    }

    @Test
    void handBeforeTheChestIsTheHandAndTheChestRoundItIsNot() {
        DepthFrame frame = track(together(0, HAND_BEFORE_CHEST), HAND_BEFORE_CHEST);
        assertNamed(HAND_BEFORE_CHEST, frame, 0.9, LEFT_HAND, TORSO);
        assertThat(HAND_BEFORE_CHEST.share(TORSO, LEFT_HAND, frame)).isLessThan(0.005);
    }

    @Test
    void handThatSwattedSinceTheSightingIsFoundByTheDepth() {
        track(together(0, HAND_RAISED));
        DepthFrame frame = trackLate(together(3 * FRAME, HAND_BEFORE_CHEST), 0, HAND_RAISED);
        assertNamed(HAND_BEFORE_CHEST, frame, 0.9, LEFT_HAND, RIGHT_HAND, HEAD, TORSO);
        assertThat(tracker.isInDoubt()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 30, 60})
    void strokeIsFollowedWithoutSightingsAtAnyFrameRate(int rate) {
        List<Float> errors = new ArrayList<>();
        List<Float> distances = new ArrayList<>();
        track(together(0, swinging(0, 4)), swinging(0, 4));
        for (int i = 1; i <= 0.55 * rate; i++) {
            double time = (double) i / rate;
            Vector3fc truth = swinging(time, 4).joints.get(BodyJoint.LEFT_HAND);
            Vector3f velocity = truth.sub(
                            swinging(time - 1.0 / rate, 4).joints.get(BodyJoint.LEFT_HAND), new Vector3f())
                    .mul(rate);
            Skeleton skeleton =
                    track(together(time, swinging(time, 4))).skeletons().get(0);
            distances.add(skeleton.position(BodyJoint.LEFT_HAND).distance(truth));
            if (time > 0.2) {
                errors.add(skeleton.velocity(BodyJoint.LEFT_HAND).distance(velocity) / velocity.length());
            }
            assertThat(skeleton.velocity(BodyJoint.RIGHT_HAND).length()).isZero();
        }
        distances.sort(null);
        assertThat(distances.get(distances.size() / 2)).as("median").isLessThan(0.05f);
        assertThat(distances.get(distances.size() - 1)).as("worst").isLessThan(0.1f);
        assertThat(errors.stream().filter(error -> error < 0.2f).count())
                .as("%s", errors)
                .isGreaterThanOrEqualTo((long) (0.85 * errors.size()));
    }

    @Test
    void lateSightingGivesWhatATimelyOneWouldHave() {
        List<Vector3fc> hands = new ArrayList<>();
        for (int delay : new int[] {0, 3}) {
            tracker = new BodyTracker(StickFigure.CAMERA, 1, DepthNoise.DEPTH_CAMERA);
            DepthFrame frame = track(together(0, swinging(0, 3)), swinging(0, 3));
            for (int i = 1; i <= 14; i++) {
                frame = together(i * FRAME, swinging(i * FRAME, 3));
                frame = i == 9 + delay ? trackLate(frame, 9 * FRAME, swinging(9 * FRAME, 3)) : track(frame);
            }
            hands.add(frame.skeletons().get(0).position(BodyJoint.LEFT_HAND));
        }
        assertThat(hands.get(1)).isEqualTo(hands.get(0));
    }

    @Test
    void stillHandInNoisyDepthAndLandmarksStaysWithinACentimetreAndHasNoVelocity() {
        Random random = new Random(1);
        Vector3fc last = null;
        for (int i = 0; i < 60; i++) {
            StickFigure person = new StickFigure(at(0, 0, -2.2f), 1, at(0.44f, 0.44f, 0.08f), at(0.55f, 0.84f, 0.18f));
            person.landmarks()
                    .replaceAll((joint, mark) -> new Landmark(
                            mark.x() + 2 * (float) random.nextGaussian(),
                            mark.y() + 2 * (float) random.nextGaussian(),
                            1));
            DepthFrame frame = together(i * FRAME, person);
            for (int pixel = 0; pixel < frame.depth().length; pixel++) {
                frame.depth()[pixel] *= 1 + 0.005f * (float) random.nextGaussian();
            }
            Skeleton skeleton = (i % 5 == 0 ? track(frame, person) : track(frame))
                    .skeletons()
                    .get(0);
            if (i > 10) {
                assertThat(skeleton.position(BodyJoint.LEFT_HAND).distance(last))
                        .isLessThan(0.01f);
                assertThat(skeleton.velocity(BodyJoint.LEFT_HAND).length()).isZero();
                assertThat(tracker.isAtRest()).isTrue();
            }
            last = skeleton.position(BodyJoint.LEFT_HAND);
        }
    }

    @Test
    void walkerKeepsTheirSkeletonForTwoSecondsWithoutSightings() {
        track(together(0, standing(-0.9f, -2.3f, 1)), standing(-0.9f, -2.3f, 1));
        for (int i = 1; i < 63; i++) {
            StickFigure walker = standing(-0.9f + 0.03f * i, -2.3f, 1);
            DepthFrame frame = track(together(i * FRAME, walker));
            if (i < 60) {
                assertNamed(walker, frame, 0.75, HEAD, TORSO, LEFT_HAND, RIGHT_HAND);
                assertThat(tracker.isAtRest()).isFalse();
            } else if (i > 60) {
                assertThat(frame.skeletons()).isEmpty();
                assertThat(frame.parts()).containsOnly(UNKNOWN.code());
            }
        }
    }

    @Test
    void playerWhoIsHiddenForTwoSecondsComesBackOnTheOtherSideWithTheirId() {
        StickFigure front = standing(0, -1.9f, 1);
        track(together(0, front, standing(0.7f, -2.9f, 1)), front, standing(0.7f, -2.9f, 1));
        for (int i = 1; i <= 65; i++) {
            DepthFrame frame =
                    i % 5 == 0 ? track(together(i * FRAME, front), front) : track(together(i * FRAME, front));
            assertThat(frame.skeletons()).extracting(Skeleton::id).containsExactly(1);
        }
        StickFigure back = standing(-0.7f, -2.9f, 1);
        DepthFrame frame = track(together(66 * FRAME, front, back), back, front);
        assertThat(front.shareOf(1, frame)).isGreaterThan(0.99);
        assertThat(back.shareOf(2, frame)).isGreaterThan(0.99);
    }

    @Test
    void twoWhoHoldHandsKeepTheirOwnSkin() {
        StickFigure left = new StickFigure(
                at(-0.55f, 0, -2.3f), 1, at(0.38f, 0.3f, 0), at(0.82f, 0.1f, 0).lerp(at(0.38f, 0.3f, 0), 0.1f));
        StickFigure right = standing(0.55f, -2.3f, 1);
        track(together(0, left, right), left, right);
        for (int i = 1; i < 30; i++) {
            DepthFrame frame = track(together(i * FRAME, left, right));
            assertThat(left.shareOf(1, frame)).isGreaterThan(0.97);
            assertThat(right.shareOf(2, frame)).isGreaterThan(0.97);
        }
    }

    @Test
    void legsThatTheDepthHasPartedFromTheTrunkAreTheSamePerson() {
        StickFigure person = standing(0, -2.3f, 1);
        DepthFrame frame = together(0, person);
        Arrays.fill(frame.depth(), 112 * StickFigure.CAMERA.width(), 135 * StickFigure.CAMERA.width(), 0);
        assertThat(person.shareOf(1, track(frame, person))).isEqualTo(1);
        assertThat(tracker.proposals()).isEmpty();
    }

    @Test
    void neighbourWhoWasNotSightedIsNobodysAndIsProposedToTheModel() {
        StickFigure sighted = standing(0, -2.3f, 1);
        StickFigure neighbour = standing(0.8f, -2.3f, 1);
        DepthFrame frame = track(together(0, sighted, neighbour), sighted);
        assertNamed(sighted, frame, 0.8, LEFT_HAND);
        for (BodyPart part : List.of(HEAD, TORSO, RIGHT_HAND)) {
            assertThat(neighbour.share(part, UNKNOWN, frame)).as(part.name()).isGreaterThan(0.95);
        }
        assertThat(IntStream.range(0, frame.depth().length)
                        .filter(pixel -> neighbour.alone.parts()[pixel] == TORSO.code()))
                .isNotEmpty()
                .allMatch(pixel -> frame.owners()[pixel] == 0);
        assertThat(tracker.isAtRest()).isFalse();
        assertThat(tracker.proposals()).singleElement().satisfies(place -> {
            assertThat(place.x())
                    .isCloseTo(neighbour.landmarks().get(Joint.NOSE).x(), within(8f));
            assertThat(place.top())
                    .isLessThan(neighbour.landmarks().get(Joint.LEFT_SHOULDER).y());
            assertThat(place.top() + place.height())
                    .isCloseTo(neighbour.landmarks().get(Joint.LEFT_FOOT).y(), within(8f));
        });
    }

    @Test
    void jointsOutsideThePictureAreLeftOut() {
        StickFigure near = standing(0, -1.4f, 1);
        Skeleton skeleton = track(together(0, near), near).skeletons().get(0);
        assertThat(skeleton.confidence(BodyJoint.LEFT_HAND)).isGreaterThan(0.9f);
        assertThat(skeleton.has(BodyJoint.LEFT_FOOT)).isFalse();
    }

    @Test
    void sightingThatExchangesLeftAndRightIsBelievedOnlyIfItKeepsDoingSo() {
        StickFigure turned = new StickFigure(at(0, 0, -2.2f), 1, at(0.44f, 0.44f, 0.08f), at(0.55f, 0.84f, 0.18f));
        HAND_RAISED
                .landmarks()
                .forEach((joint, mark) -> turned.landmarks()
                        .put(
                                Joint.valueOf(
                                        joint.name().startsWith("LEFT")
                                                ? joint.name().replace("LEFT", "RIGHT")
                                                : joint.name().replace("RIGHT", "LEFT")),
                                mark));
        Vector3fc raised = HAND_RAISED.joints.get(BodyJoint.LEFT_HAND);
        track(together(0, HAND_RAISED), HAND_RAISED);
        for (int i = 1; i <= 10; i++) {
            Skeleton skeleton =
                    track(together(i * FRAME, HAND_RAISED), turned).skeletons().get(0);
            if (i <= 2 || i == 10) {
                assertThat(skeleton.position(i == 10 ? BodyJoint.RIGHT_HAND : BodyJoint.LEFT_HAND)
                                .distance(raised))
                        .isLessThan(0.05f);
            }
        }
    }

    @Test
    void handWhoseDepthStereoLosesForTwoFramesGetsNoVelocityAndIsInPlaceAfterwards() {
        tracker = new BodyTracker(StickFigure.CAMERA, 1, DepthNoise.ofStereo(60));
        picture = (first, step, out) ->
                Arrays.setAll(out, x -> 0x171717 * HAND_BEFORE_CHEST.alone.parts()[first + x]);
        for (int i = 0; i < 12; i++) {
            DepthFrame frame = together(i * FRAME, HAND_BEFORE_CHEST);
            for (int pixel = 0; pixel < frame.depth().length && (i == 6 || i == 7); pixel++) {
                frame.depth()[pixel] =
                        HAND_BEFORE_CHEST.alone.parts()[pixel] == LEFT_HAND.code() ? 2.09f : frame.depth()[pixel];
            }
            Skeleton skeleton = track(frame, HAND_BEFORE_CHEST).skeletons().get(0);
            if (i < 6 || i > 7) {
                assertThat(skeleton.position(BodyJoint.LEFT_HAND)
                                .distance(HAND_BEFORE_CHEST.joints.get(BodyJoint.LEFT_HAND)))
                        .isLessThan(0.05f);
            }
            assertThat(skeleton.velocity(BodyJoint.LEFT_HAND).length()).isLessThan(1);
        }
    }

    @Test
    void jointThatTheModelCallsHiddenHasLittleConfidence() {
        StickFigure person = standing(0, -2.3f, 1);
        person.landmarks().computeIfPresent(Joint.LEFT_KNEE, (joint, mark) -> new Landmark(mark.x(), mark.y(), 0.1f));
        track(together(0, person), person);
        Skeleton skeleton = track(together(FRAME, person)).skeletons().get(0);
        assertThat(skeleton.confidence(BodyJoint.LEFT_KNEE)).isLessThan(0.5f);
        assertThat(skeleton.confidence(BodyJoint.RIGHT_KNEE)).isGreaterThan(0.9f);
    }

    @Test
    void dollHasNoSkeleton() {
        StickFigure doll = standing(0, -0.6f, 0.25f);
        DepthFrame frame = track(together(0, doll), doll);
        assertThat(frame.skeletons()).isEmpty();
        assertThat(frame.parts()).containsOnly(UNKNOWN.code());
    }

    @Test
    void timeThatRunsBackStartsAfresh() {
        byte[] first = track(together(0, HAND_RAISED), HAND_RAISED).parts().clone();
        track(together(FRAME, HAND_BEFORE_CHEST), HAND_BEFORE_CHEST);
        assertThat(track(together(0, HAND_RAISED), HAND_RAISED).parts()).isEqualTo(first);
    }

    @Test
    void brokenLandmarkSpoilsOnlyItsOwnLimb() {
        StickFigure person = standing(0, -2.3f, 1);
        person.landmarks().put(Joint.LEFT_FOOT, new Landmark(Float.NaN, 1e30f, 0));
        person.landmarks().put(Joint.RIGHT_FOOT, new Landmark(-1e30f, 1e30f, 0));
        DepthFrame avatar = together(0, person);
        avatar.depth()[0] = Float.NaN;
        avatar.depth()[1] = Float.POSITIVE_INFINITY;
        assertNamed(person, track(avatar, person), 0.8, HEAD, TORSO, LEFT_HAND);
        assertNamed(person, track(avatar.setTime(FRAME)), 0.8, HEAD, TORSO, LEFT_HAND);
    }
}
