package org.voxtouch.demo.performer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.TouchEvent;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.performer.script.Hand;
import org.voxtouch.performer.simulation.Performer;

/** Puts a ball in the way of each of the performer's swats, where the hand is fastest, and sees how it is hit. */
final class SwatJudge {
    private static final float RADIUS = 0.06f;

    /** From the middle of the palm to the ball's centre. */
    private static final float AHEAD_METRES = 0.09f;

    /** The ball is there for this long before and after the swat's middle; a touch earlier than the second is no hit. */
    private static final double PRESENT_SECONDS = 0.16;

    private static final double EARLY_SECONDS = 0.07;

    /** Of all swats: those that hit, and those whose speed or whose velocity, as a vector, is within a fifth of the hand's. */
    final Tally hit = new Tally();

    final Tally speed = new Tally();
    final Tally velocity = new Tally();
    private final List<Hand> toCome = new ArrayList<>();
    private Performer performer;
    private World world;

    void start(Performer next, Volume volume) {
        performer = next;
        world = World.create().setVolume(volume);
        toCome.clear();
        toCome.addAll(next.swats(Performer.moment(Performer.ROUTINE_FRAMES) - 2 * PRESENT_SECONDS));
        toCome.removeIf(this::isPreempted);
    }

    private static Vector3f ballOf(Hand swat) {
        return new Vector3f(swat.velocity()).normalize(AHEAD_METRES).add(swat.position());
    }

    /** In a swat back along the arm, the true body touches the ball before the swat comes. That is no trial of the swat. */
    private boolean isPreempted(Hand swat) {
        return IntStream.rangeClosed(0, 9)
                .mapToDouble(i -> swat.seconds() - EARLY_SECONDS - i * (PRESENT_SECONDS - EARLY_SECONDS) / 9)
                .anyMatch(seconds -> performer.trueDistance(ballOf(swat), seconds) <= RADIUS);
    }

    void judge(DepthFrame frame) {
        if (!toCome.isEmpty() && frame.time() > toCome.get(0).seconds() - PRESENT_SECONDS) {
            Hand swat = toCome.remove(0);
            world.add(Shape.sphere(RADIUS)).moveTo(ballOf(swat)).setUserData(swat);
        }
        world.step(frame);
        for (Body ball : world.bodies()) {
            Hand swat = (Hand) ball.userData();
            Optional<TouchEvent> strike = world.touchEvents().stream()
                    .filter(touch -> touch.body().equals(ball) && touch.type() == ContactEvent.Type.BEGIN)
                    .filter(touch -> touch.time() > swat.seconds() - EARLY_SECONDS)
                    .findFirst();
            if (strike.isPresent() || frame.time() > swat.seconds() + PRESENT_SECONDS) {
                Vector3fc found = strike.map(TouchEvent::avatarVelocity).orElse(new Vector3f());
                Vector3fc truth = performer
                        .trueHand(swat.part(), strike.map(TouchEvent::time).orElse(swat.seconds()))
                        .velocity();
                hit.add(strike.isPresent());
                speed.add(Math.abs(found.length() - truth.length()) < 0.2f * truth.length());
                velocity.add(found.distance(truth) < 0.2f * truth.length());
                world.remove(ball);
            }
        }
    }

    @Override
    public String toString() {
        return "Swats that hit " + hit + ", speed within a fifth " + speed + ", velocity within a fifth " + velocity;
    }
}
