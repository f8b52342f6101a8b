package org.voxtouch.demo.performer;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.TouchEvent;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.performer.simulation.Performer;

/** Compares the contacts of random spheres, hidden ones too, with the performer's true body. */
final class SphereJudge {
    private static final int SPHERES = 400;

    /** A sphere this close to touching may go either way. */
    private static final float UNDECIDED_METRES = 0.03f;

    private static final float CLEAR_METRES = 0.05f;

    /** By now the performer has come into view. */
    private static final int FIRST_FRAME = 12;

    private static final Set<BodyPart> NAMED = Set.of(BodyPart.HEAD, BodyPart.LEFT_HAND, BodyPart.RIGHT_HAND);

    /** Of spheres that truly touch, those reported; of those reported, the true ones. */
    final Tally touching = new Tally();

    final Tally reported = new Tally();

    /** Of begins, those whose sphere the body came near; of the touches of hands and head, those named rightly. */
    final Tally begins = new Tally();

    final Tally named = new Tally();
    boolean labelled;
    private Performer performer;
    private World world;

    void start(Performer next, Volume volume, int seed) {
        performer = next;
        world = World.create().setVolume(volume);
        Random random = new Random(seed);
        for (int i = 0; i < SPHERES; i++) {
            world.add(Shape.sphere(random.nextFloat(0.05f, 0.15f)))
                    .moveTo(random.nextFloat(-1, 1), random.nextFloat(-0.8f, 0.9f), random.nextFloat(-2.6f, -1.3f));
        }
    }

    void judge(DepthFrame frame) {
        List<ContactEvent> events = world.step(frame);
        labelled |= frame.parts() != null;
        if (frame.number() < FIRST_FRAME) {
            return;
        }
        // The moment that the frame shows, and its events tell: the earlier camera's.
        double now = frame.time();
        for (Body sphere : world.bodies()) {
            float gap = gap(sphere, now);
            if (gap < -UNDECIDED_METRES) {
                touching.add(sphere.isTouching());
            }
            if (sphere.isTouching() && Math.abs(gap) > UNDECIDED_METRES) {
                reported.add(gap < 0);
            }
        }
        for (ContactEvent event : events) {
            if (event.type() == ContactEvent.Type.BEGIN) {
                begins.add(IntStream.rangeClosed(0, 6)
                        .anyMatch(sixths ->
                                gap(event.body(), now - sixths / 6.0 / Performer.FRAMES_PER_SECOND) <= CLEAR_METRES));
            }
        }
        for (TouchEvent touch : world.touchEvents()) {
            BodyPart truth = performer.truePart(touch.point(), touch.time());
            if (touch.type() == ContactEvent.Type.BEGIN && NAMED.contains(truth)) {
                named.add(touch.part() == truth);
            }
        }
    }

    private float gap(Body sphere, double seconds) {
        return performer.trueDistance(sphere.position(), seconds)
                - sphere.shape().boundingRadius();
    }

    @Override
    public String toString() {
        return "Precision " + reported + ", recall " + touching + ", begins within 5 cm " + begins
                + ", hands and heads named " + named;
    }
}
