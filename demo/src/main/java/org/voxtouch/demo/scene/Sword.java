package org.voxtouch.demo.scene;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.Placement;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;

/** One person's sword. It is in their right hand, or in the left while only that is seen. */
final class Sword {
    /** In metres, like the other measures here: a short sword, which a living room has space for. */
    private static final float BLADE_LENGTH = 0.65f;

    private static final float BLADE_RADIUS = 0.018f;

    /** From the middle of the palm to the guard, which is where a fist ends. */
    private static final float GRIP_LENGTH = 0.07f;

    private static final Shape GUARD = Shape.box(0.09f, 0.02f, 0.09f);

    /** It changes hands only after this long, so that a hand that is hidden in passing keeps it. */
    private static final double PATIENCE_SECONDS = 0.5;

    final Prop blade;

    private final Prop guard;
    private @Nullable BodyJoint hand;
    private double suitedAt;

    Sword(Game game, int person) {
        blade = game.add(
                "sword-" + person,
                Shape.capsule(BLADE_RADIUS, BLADE_LENGTH),
                Palette.STONE,
                game.placement().focus());
        guard = game.add(
                "guard-" + person,
                GUARD,
                Palette.ofPerson(person),
                game.placement().focus());
        guard.body.setFeltParts(Set.of());
    }

    void follow(Skeleton skeleton, double now) {
        List<PlayerHand> hands = PlayerHand.of(skeleton);
        Optional<BodyJoint> seen =
                hands.stream().filter(PlayerHand::isSeen).findFirst().map(PlayerHand::joint);
        boolean held = hand != null && skeleton.has(hand) && blade.body.holder().isPresent();
        if (!held && !hands.isEmpty()) {
            take(skeleton.id(), seen.orElse(hands.get(0).joint()), now);
        } else if (seen.isEmpty() || seen.get() == hand) {
            suitedAt = now;
        } else if (now - suitedAt >= PATIENCE_SECONDS) {
            take(skeleton.id(), seen.get(), now);
        }
        blade.body.setEnabled(!hands.isEmpty());
        guard.body.setEnabled(!hands.isEmpty());
    }

    private void take(int person, BodyJoint other, double now) {
        hand = other;
        suitedAt = now;
        blade.body.attachTo(person, other, GRIP_LENGTH + BLADE_LENGTH / 2);
        guard.body.attachTo(person, other, GRIP_LENGTH);
    }

    /** On which side of its owner the sword arm is: -1 or 1, along the scene's x. */
    int side(Skeleton skeleton, Placement place) {
        BodyJoint shoulder = hand == BodyJoint.LEFT_HAND ? BodyJoint.LEFT_SHOULDER : BodyJoint.RIGHT_SHOULDER;
        if (!skeleton.has(shoulder) || !skeleton.has(BodyJoint.NECK)) {
            return hand == BodyJoint.LEFT_HAND ? 1 : -1;
        }
        return place.local(skeleton.position(shoulder)).x < place.local(skeleton.position(BodyJoint.NECK)).x ? -1 : 1;
    }

    void remove(Game game) {
        game.remove(Set.of(blade, guard));
    }
}
