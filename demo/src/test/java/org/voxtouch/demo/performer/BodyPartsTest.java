package org.voxtouch.demo.performer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.voxtouch.engine.depth.BodyPart.HEAD;
import static org.voxtouch.engine.depth.BodyPart.LEFT_HAND;
import static org.voxtouch.engine.depth.BodyPart.RIGHT_HAND;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Routine;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.cells.DepthNoise;
import org.voxtouch.vision.pipeline.people.body.BodyTracker;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.rectify.RemapTable;

/**
 * The person model and the tracker on the performer's true depth. A touch is the point of the skin that is nearest to a
 * random place 12 cm from the body, on the cameras' side. It prints the figures that the manual gives, for -Dseeds=8.
 */
class BodyPartsTest {
    private static final int FIRST_SEED = 100;
    private static final int AGES = 4;
    private static final int STEP = 2;
    private static final int FRAMES_PER_SIGHTING = 5;

    /** By now the performer is wholly in view. */
    private static final int FIRST_JUDGED_FRAME = 24;

    private static final int TOUCHES_A_FRAME = 80;
    private static final float BALL_METRES = 0.12f;

    /** Touches by the sighting's age in frames, the true part and the given name. */
    private final int[][][] touches = new int[AGES][BodyPart.values().length][BodyPart.values().length];

    @Test
    void touchesOfHandsAndHeadAreNamedRightlyThoughSightingsAreLate() {
        try (PersonModel model = PersonModel.installed(note -> {})) {
            assumeTrue(model != null, "The build has no person model");
            for (int i = 0; i < Integer.getInteger("seeds", 1); i++) {
                model.forget();
                Routine routine = i % 2 == 0 ? Routine.SWATS : Routine.SHOW;
                play(new Performer(PerformerSettings.of(FIRST_SEED + i).withRoutine(routine)), model);
            }
        }
        for (int age = 0; age < AGES; age++) {
            for (BodyPart part : List.of(HEAD, LEFT_HAND, RIGHT_HAND)) {
                int code = part.code();
                int[][] counts = touches[age];
                double right = counts[code][code];
                double recall = right / IntStream.of(counts[code]).sum();
                double precision = right
                        / IntStream.range(0, counts.length)
                                .map(truth -> counts[truth][code])
                                .sum();
                System.out.printf(
                        Locale.ROOT,
                        ">> %s, sighted %d frames before: recall %.1f%%, precision %.1f%%%n",
                        part,
                        age,
                        100 * recall,
                        100 * precision);
                assertThat(right).isGreaterThan(200);
                assertThat(recall).isGreaterThan(0.95);
                assertThat(precision).isGreaterThan(0.9);
            }
        }
    }

    private void play(Performer performer, PersonModel model) {
        Rectification geometry = new Rectification(performer.rig());
        RemapTable table = new RemapTable(geometry, geometry.left());
        List<BodyTracker> trackers = IntStream.range(0, AGES)
                .mapToObj(age -> new BodyTracker(geometry.intrinsics(), STEP, DepthNoise.DEPTH_CAMERA))
                .toList();
        List<List<Sighting>> sightings = new ArrayList<>();
        Random random = new Random(1);
        for (int frame = 0; frame < Performer.ROUTINE_FRAMES; frame++) {
            sightings.add(model.look(reduced(performer.frame(frame).left(), table, geometry.intrinsics())));
            DepthFrame truth = performer.trueDepth();
            DepthFrame avatar = new DepthFrame(truth.intrinsics(), truth.depth()).setTime(Performer.moment(frame));
            int[] touched = frame < FIRST_JUDGED_FRAME ? new int[0] : touchedPixels(truth, random);
            for (int age = 0; age < AGES; age++) {
                BodyTracker tracker = trackers.get(age);
                tracker.add(avatar, null, null, frame);
                if (frame >= age && frame % FRAMES_PER_SIGHTING == 0) {
                    tracker.sight(sightings.get(frame - age), frame - age);
                }
                tracker.label(avatar);
                for (int pixel : touched) {
                    touches[age][truth.parts()[pixel]][avatar.parts()[pixel]]++;
                }
            }
        }
    }

    private static RgbImage reduced(RgbImage raw, RemapTable table, Intrinsics camera) {
        RgbImage picture = new RgbImage(camera.width() / STEP, camera.height() / STEP);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                picture.setRgb(y * picture.width() + x, table.color(raw, STEP * (y * camera.width() + x)));
            }
        }
        return picture;
    }

    private static int[] touchedPixels(DepthFrame truth, Random random) {
        Intrinsics camera = truth.intrinsics();
        int[] skin = IntStream.range(0, camera.pixelCount())
                .filter(pixel -> truth.depth()[pixel] > 0)
                .toArray();
        Vector3f[] points = new Vector3f[skin.length];
        for (int i = 0; i < skin.length; i++) {
            int row = skin[i] / camera.width();
            points[i] = camera.unproject(skin[i] % camera.width(), row, truth.depth()[skin[i]], new Vector3f());
        }
        int[] touched = new int[TOUCHES_A_FRAME];
        for (int touch = 0; touch < touched.length; touch++) {
            Vector3f ball = new Vector3f()
                    .set(random.nextGaussian(), random.nextGaussian(), Math.abs(random.nextGaussian()))
                    .normalize(BALL_METRES)
                    .add(points[random.nextInt(points.length)]);
            int nearest = 0;
            for (int i = 1; i < points.length; i++) {
                nearest = points[i].distanceSquared(ball) < points[nearest].distanceSquared(ball) ? i : nearest;
            }
            touched[touch] = skin[nearest];
        }
        return touched;
    }
}
