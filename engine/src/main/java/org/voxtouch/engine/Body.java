package org.voxtouch.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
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
import org.voxtouch.engine.skeleton.BodyJoint;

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

    /** The begins of its strikes that have not ended. */
    final List<StrikeEvent> strikes = new ArrayList<>();

    final World world;
    boolean removed;

    @Nullable
    Attachment attachment;

    /** Who let go of it, until it is clear of them; otherwise 0. */
    int formerHolder;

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

    /** A live view of what {@link #setVelocity} or {@link #release} set. */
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

    /** Sets the velocity to zero, which {@link #moveTo} and {@link #teleportTo} do not. */
    public Body stop() {
        return setVelocity(0, 0, 0);
    }

    /** Attaches the body with its origin at a joint. */
    public Body attachTo(int person, BodyJoint joint) {
        return attachTo(person, joint, 0);
    }

    /**
     * Has someone hold the body, which goes there at once and stops. Its +y lies along the bone that ends in the joint; for
     * a hand, that is the line from the elbow. From then on every step sweeps it along, whatever its velocity is set to. It
     * does not feel its holder, and {@linkplain World#strikeEvents() strikes} other bodies. It stays where it is while the
     * joint is not known, and is let go when the person leaves.
     *
     * @param person a {@link Person#id()}
     * @param metresAlong how far beyond the joint its origin is: half its length for a sword that is held by one end
     */
    public Body attachTo(int person, BodyJoint joint, float metresAlong) {
        checkChange("distance from its joint", metresAlong);
        if (!world.solid().tracker().hasIssued(person)) {
            throw new IllegalArgumentException("Nobody in this world has had the id " + person
                    + ". Take one from avatar().people() or from an event, not from a frame's skeleton.");
        }
        attachment = new Attachment(person, Objects.requireNonNull(joint, "joint"), metresAlong);
        attachment.follow(world.solid(), path, 0);
        return stop();
    }

    /**
     * Lets go of a held body, with the velocity that its origin has on the limb. It does not feel its former holder until it
     * is clear of them. A body that nobody holds is left as it is.
     */
    public Body release() {
        checkPresent();
        if (attachment != null) {
            attachment.velocityAt(path.to, 1, velocity);
            formerHolder = attachment.person;
            attachment = null;
        }
        return this;
    }

    /** The {@link Person#id()} of whoever the body is attached to. */
    public OptionalInt holder() {
        return attachment == null ? OptionalInt.empty() : OptionalInt.of(attachment.person);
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
    void advance(Step step) {
        Attachment held = attachment;
        if (fresh || step.paused) {
            path.settle();
        }
        if (held == null) {
            path.to.fma(step.paused ? 0 : step.seconds(), velocity);
        } else if (!world.solid().tracker().remembers(held.person)) {
            held.suspend();
            release();
        } else if (step.paused) {
            held.suspend();
        } else {
            held.follow(world.solid(), path, step.seconds());
        }
    }

    /** Has what the body is set to feel take effect, among the people of a step. */
    void feel(Crowd crowd) {
        int people = feltPeople == null ? Filter.ALL : 0;
        for (int i = 0; feltPeople != null && i < feltPeople.length; i++) {
            people |= crowd.bitHolding(feltPeople[i]);
        }
        int holders = crowd.bitHolding(formerHolder) | (attachment == null ? 0 : crowd.bitHolding(attachment.person));
        felt = Filter.of(people & ~holders, feltParts);
    }

    /** What the body feels, as a {@link Filter}. */
    long filter() {
        return isActive() ? felt : Filter.narrowed(felt, 0);
    }

    /** The radius of a ball around its position that holds it throughout the step. */
    float sweptRadius() {
        return boundingRadius + path.from.distance(path.to);
    }

    boolean isActive() {
        return enabled && !removed;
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
