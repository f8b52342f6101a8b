package org.voxtouch.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.contact.Filter;
import org.voxtouch.engine.contact.Travel;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.people.Crowd;
import org.voxtouch.engine.shape.Shape;

/**
 * A virtual object in a {@link World}. The world tells when it touches the avatar and never pushes it: how it responds
 * is up to you, to a {@link Bounce} or to a physics library.
 *
 * <p>Once removed, a body can still be read, so that its last event makes sense. Changing it is an error.
 */
public final class Body {
    final Travel path = new Travel();

    /** Its path in the latest step. */
    final Travel lastPath = new Travel();

    final List<OpenTouch> touches = new ArrayList<>();
    final List<OpenContact> contacts = new ArrayList<>();
    final World world;
    boolean removed;

    private Shape shape;
    private float boundingRadius;
    private final Vector3f velocity = new Vector3f();
    private @Nullable Object userData;
    private boolean enabled = true;
    private int feltParts = Filter.ALL;

    /** Null for everyone. */
    private int @Nullable [] feltPeople;

    /** The {@link Filter} of the parts and people that it felt in the latest step. */
    private long felt;

    /** Until its next step the body has no past: wherever it is put, it sweeps nothing on the way. */
    private boolean fresh = true;

    private boolean wasFresh;
    private boolean lastStepTaken = true;

    Body(World world, Shape shape) {
        this.world = world;
        this.shape = shape;
        boundingRadius = checkedRadius(shape);
    }

    private static float checkedRadius(Shape shape) {
        float radius = shape.boundingRadius();
        if (!(radius > 0) || Float.isInfinite(radius)) {
            throw new IllegalArgumentException("The shape " + shape + " needs a positive, finite bounding radius");
        }
        return radius;
    }

    public Shape shape() {
        return shape;
    }

    /** Gives the body another shape or size, for the whole of the next step. Touches that the new one keeps go on. */
    public Body setShape(Shape shape) {
        checkPresent();
        boundingRadius = checkedRadius(shape);
        this.shape = shape;
        return this;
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

    /**
     * Has the body feel only these parts, and pass through the others, from the next step on. Skin without a label, which
     * is all skin if the frames carry no parts, is {@link BodyPart#UNKNOWN}. At first a body feels every part.
     */
    public Body setFeltParts(Set<BodyPart> parts) {
        checkPresent();
        feltParts = parts.stream().mapToInt(Filter::bit).reduce(0, (some, more) -> some | more);
        return this;
    }

    /**
     * Has the body feel only some people, and pass through the others, from the next step on. While one of them touches
     * someone else and neither has a skeleton, the two count as one, and both are felt.
     *
     * @param ids each a {@link Person#id()}; null for everyone, as at first
     */
    public Body setFeltPeople(@Nullable Set<Integer> ids) {
        checkPresent();
        feltPeople =
                ids == null ? null : ids.stream().mapToInt(Integer::intValue).toArray();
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
        return !removed && !contacts.isEmpty();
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

    /** Has what the body is set to feel take effect, among the people of a step. */
    void feel(Crowd crowd) {
        int people = feltPeople == null ? Filter.ALL : 0;
        for (int i = 0; feltPeople != null && i < feltPeople.length; i++) {
            people |= crowd.bitHolding(feltPeople[i]);
        }
        felt = Filter.of(people, feltParts);
    }

    /** What the body feels, as a {@link Filter}. */
    long filter() {
        return enabled && !removed ? felt : Filter.narrowed(felt, 0);
    }

    /** The radius of a ball around its position that holds it throughout the step. */
    float sweptRadius() {
        return boundingRadius + path.from.distance(path.to);
    }

    boolean isFresh() {
        return fresh;
    }

    /** Whether the latest step was its first. */
    boolean wasFresh() {
        return wasFresh;
    }

    /** Whether it has been stepped since this was last asked. */
    boolean takeLastStep() {
        boolean isNew = !lastStepTaken;
        lastStepTaken = true;
        return isNew;
    }

    void finishStep() {
        lastPath.from.set(path.from);
        lastPath.to.set(path.to);
        lastPath.fromRotation.set(path.fromRotation);
        lastPath.toRotation.set(path.toRotation);
        lastStepTaken = false;
        wasFresh = fresh;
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
