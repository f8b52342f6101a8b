package org.voxtouch.demo.scene;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.Placement;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.shape.Shape;

/** The ball of {@link Catch}: how it floats, is held and flies. It is steered once a frame, and feels only hands. */
final class CatchBall {
    /** In metres: a handball. */
    private static final float RADIUS = 0.085f;

    /** A palm's half width, in metres. A hand's joint this near the ball touches it, also where stereo has lost its skin. */
    private static final float PALM_RADIUS = 0.045f;

    /** In metres a second squared. Skeletons are life-size, whatever the scale of the scene. */
    private static final float GRAVITY = 9.81f;

    /** In metres a second: back from the floor in half a second, and slow enough to follow with the eye. */
    private static final float FLOATING_SPEED = 2.5f;

    private final Game game;
    private final Body body;
    private final Vector3fc home;
    private final Vector3fc gravity;

    /** Its true velocity in flight. The body's own is the mean over the frame to come. */
    private final Vector3f flight = new Vector3f();

    CatchBall(Game game) {
        this.game = game;
        Placement place = game.placement();
        Vector3f focus = place.local(place.focus());
        home = place.point(focus.x, focus.y + 0.15f, focus.z + 0.3f);
        gravity = new Vector3f(place.floor().up()).mul(-GRAVITY);
        body = game.add("ball", Shape.sphere(RADIUS), Palette.CORAL, home).body;
        body.setFeltParts(Set.of(BodyPart.LEFT_HAND, BodyPart.RIGHT_HAND));
    }

    Vector3fc position() {
        return body.position();
    }

    boolean isHeld() {
        return body.holder().isPresent();
    }

    boolean hasLanded() {
        return game.placement().floor().heightOf(position()) < RADIUS && flight.dot(gravity) > 0;
    }

    boolean touches(PlayerHand hand) {
        return hand.position().distance(position()) < RADIUS + PALM_RADIUS
                || game.world().touchEvents().stream()
                        .anyMatch(touch -> touch.body() == body
                                && touch.type() == ContactEvent.Type.BEGIN
                                && touch.person() == hand.person()
                                && touch.part() == hand.part());
    }

    /** Heads for a place, or for null to where it waits, in front of the players. */
    void floatTo(@Nullable Vector3fc place) {
        body.release();
        Vector3f way = new Vector3f(Objects.requireNonNullElse(place, home)).sub(position());
        // It slows down so as not to overshoot, even if the next frame takes twice as long.
        float seconds = Math.max(way.length() / FLOATING_SPEED, 2 * game.frameSeconds());
        setVelocity(seconds > 0 ? way.div(seconds) : way);
    }

    void putIn(PlayerHand hand) {
        body.attachTo(hand.person(), hand.joint());
    }

    /** Lets go with a hand's velocity, {@linkplain Aim helped} towards one of the targets. */
    void throwAt(List<Vector3fc> targets, Vector3fc velocity) {
        body.release();
        flight.set(Aim.helped(position(), velocity, targets, gravity));
        steer();
    }

    /** Takes the frame that has passed into its flight. */
    void fall() {
        flight.fma(game.frameSeconds(), gravity);
        steer();
    }

    private void steer() {
        setVelocity(flight.fma(game.frameSeconds() / 2, gravity, new Vector3f()));
    }

    private void setVelocity(Vector3fc velocity) {
        body.setVelocity(velocity.x(), velocity.y(), velocity.z());
    }
}
