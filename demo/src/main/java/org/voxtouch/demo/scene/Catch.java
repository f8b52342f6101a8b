package org.voxtouch.demo.scene;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.engine.ContactEvent;

/**
 * People throw a ball to each other, or one from hand to hand. A hand that touches the ball has it, and lets it go at the
 * peak of a throw. A ball that is dropped floats back to a hand that is held out.
 */
final class Catch implements Scene {
    /** A hand cannot throw for this long after a catch, so that the catching motion is not taken for a throw. */
    private static final double SHORTEST_HOLD_SECONDS = 0.25;

    /** A thrower cannot catch for this long, in which the ball gets clear of the hand's follow-through. */
    private static final double CLEARING_SECONDS = 0.3;

    private enum State {
        RETURNING,
        HELD,
        FLYING
    }

    private @Nullable CatchBall ball;
    private State state = State.RETURNING;
    private double since;

    /** The hand that has the ball or last had it, as it was when it took it. */
    private @Nullable PlayerHand holder;

    private Swing swing = new Swing();
    private int rally;
    private int best;
    private boolean invites = true;

    @Override
    public void start(Game game) {
        ball = new CatchBall(game);
    }

    private CatchBall ball() {
        return requireNonNull(ball);
    }

    @Override
    public void update(Game game, List<ContactEvent> events) {
        List<PlayerHand> hands = PlayerHand.all(game.world());
        invites = false;
        switch (state) {
            case RETURNING -> bringBack(game, hands);
            case HELD -> hold(game, hands);
            case FLYING -> fly(game, hands);
        }
    }

    private void bringBack(Game game, List<PlayerHand> hands) {
        Optional<PlayerHand> nearest = hands.stream()
                .filter(hand -> hand.isHeldOut(game.placement().floor().up()))
                .min(Comparator.comparingDouble(hand -> hand.position().distance(ball().position())));
        invites = nearest.isEmpty();
        ball().floatTo(nearest.map(PlayerHand::position).orElse(null));
        nearest.filter(ball()::touches).ifPresent(hand -> take(game, hand));
    }

    private void hold(Game game, List<PlayerHand> hands) {
        PlayerHand taken = requireNonNull(holder);
        Optional<PlayerHand> now = hands.stream()
                .filter(hand -> hand.person() == taken.person() && hand.joint() == taken.joint())
                .findFirst();
        if (now.isEmpty() || !ball().isHeld()) {
            drop(game);
            return;
        }
        PlayerHand hand = now.get();
        Vector3fc up = game.placement().floor().up();
        List<PlayerHand> partners =
                hands.stream().filter(other -> other.person() != hand.person()).toList();
        swing.peak(hand.velocity(), up, towards(targets(partners, up), hand.position()))
                .filter(peak -> game.seconds() - since >= SHORTEST_HOLD_SECONDS)
                .ifPresent(peak -> {
                    ball().throwAt(targets(partners.isEmpty() ? hands : partners, up), peak);
                    enter(State.FLYING, game);
                });
    }

    /** The places of the hands that are held out or, if none is, of all. */
    private static List<Vector3fc> targets(List<PlayerHand> hands, Vector3fc up) {
        boolean any = hands.stream().anyMatch(hand -> hand.isHeldOut(up));
        return hands.stream()
                .filter(hand -> !any || hand.isHeldOut(up))
                .map(PlayerHand::position)
                .toList();
    }

    /** The unit vector to the nearest place, or zero if there is none. */
    private static Vector3fc towards(List<Vector3fc> places, Vector3fc from) {
        return places.stream()
                .map(place -> new Vector3f(place).sub(from))
                .filter(way -> way.lengthSquared() > 0)
                .min(Comparator.comparingDouble(Vector3f::length))
                .map(Vector3f::normalize)
                .orElseGet(Vector3f::new);
    }

    private void fly(Game game, List<PlayerHand> hands) {
        boolean clear = game.seconds() - since >= CLEARING_SECONDS;
        Optional<PlayerHand> catcher = hands.stream()
                .filter(hand -> clear || hand.person() != requireNonNull(holder).person())
                .filter(ball()::touches)
                .findFirst();
        if (catcher.isPresent()) {
            best = Math.max(best, ++rally);
            take(game, catcher.get());
        } else if (ball().hasLanded()) {
            drop(game);
        } else {
            ball().fall();
        }
    }

    private void take(Game game, PlayerHand hand) {
        holder = hand;
        swing = new Swing();
        ball().putIn(hand);
        enter(State.HELD, game);
    }

    private void drop(Game game) {
        rally = 0;
        ball().floatTo(null);
        enter(State.RETURNING, game);
    }

    private void enter(State next, Game game) {
        state = next;
        since = game.seconds();
    }

    @Override
    public String caption() {
        return invites ? "Hold out a hand" : "Catches " + rally + "      Best " + best;
    }
}
