package org.voxtouch.engine;

import java.util.ArrayList;
import java.util.List;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.contact.Travel;
import org.voxtouch.engine.shape.Shape;

/**
 * A virtual object in a {@link World}. The world tells when it touches the avatar and never pushes it: how it responds
 * is up to you, or to a physics library.
 *
 * <p>Once removed, a body can still be read, so that its last event makes sense. Changing it is an error.
 */
public final class Body {
    final Travel path = new Travel();
    final List<OpenContact> open = new ArrayList<>();
    final World world;
    boolean removed;

    private final Shape shape;
    private final Vector3f velocity = new Vector3f();
    private @Nullable Object userData;
    private boolean enabled = true;

    /** Until its next step the body has no past: wherever it is put, it sweeps nothing on the way. */
    private boolean fresh = true;

    Body(World world, Shape shape) {
        this.world = world;
        this.shape = shape;
    }

    public Shape shape() {
        return shape;
    }

    /** A live view, which changes as the body moves. */
    public Vector3fc position() {
        return path.to;
    }

    /** A live view, which changes as the body turns. */
    public Quaternionfc rotation() {
        return path.toRotation;
    }

    /** A live view of what {@link #setVelocity} set. */
    public Vector3fc velocity() {
        return velocity;
    }

    /** Moves the body. The next step sweeps it there in a straight line, unless it is the body's first. */
    public Body moveTo(float x, float y, float z) {
        checkChange("position", x + y + z);
        path.to.set(x, y, z);
        return this;
    }

    public Body moveTo(Vector3fc position) {
        return moveTo(position.x(), position.y(), position.z());
    }

    /** Moves the body without touching anything on the way. Any later move is swept from there. */
    public Body teleportTo(float x, float y, float z) {
        moveTo(x, y, z);
        path.settle();
        return this;
    }

    /** Turns the body about its origin. The next step sweeps the turn, the shorter way round. */
    public Body rotateTo(Quaternionfc rotation) {
        checkChange("rotation", rotation.lengthSquared() + 1 / rotation.lengthSquared());
        rotation.normalize(path.toRotation);
        return this;
    }

    /** Has every step move the body on by itself, in metres a second, whatever it touches. */
    public Body setVelocity(float x, float y, float z) {
        checkChange("velocity", x + y + z);
        velocity.set(x, y, z);
        return this;
    }

    public boolean isEnabled() {
        return enabled;
    }

    /** A body that is off touches nothing, and its contacts end with the next step. It still moves. */
    public Body setEnabled(boolean enabled) {
        checkPresent();
        this.enabled = enabled;
        return this;
    }

    public @Nullable Object userData() {
        return userData;
    }

    /** Attaches anything, such as the game's own object or a name. */
    public Body setUserData(@Nullable Object userData) {
        checkPresent();
        this.userData = userData;
        return this;
    }

    /** Whether a contact has begun and not yet ended. */
    public boolean isTouching() {
        return !removed && !open.isEmpty();
    }

    public boolean isRemoved() {
        return removed;
    }

    @Override
    public String toString() {
        return String.valueOf(userData == null ? shape : userData);
    }

    /** Completes the path of a step. */
    void advance(float seconds) {
        if (fresh) {
            path.settle();
        }
        path.to.fma(seconds, velocity);
    }

    boolean isFresh() {
        return fresh;
    }

    void finishStep() {
        path.settle();
        fresh = false;
    }

    void checkPresent() {
        if (removed) {
            throw new IllegalStateException(
                    "The body " + this
                            + " was removed from its world. Add a new body, or use setEnabled(false) for one that will come back.");
        }
    }

    private void checkChange(String what, float sum) {
        checkPresent();
        if (!Float.isFinite(sum)) {
            throw new IllegalArgumentException("The body " + this + " needs a finite " + what);
        }
    }
}
