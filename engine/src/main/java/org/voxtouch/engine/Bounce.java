package org.voxtouch.engine;

import org.joml.Vector3f;
import org.voxtouch.engine.contact.Avatar;
import org.voxtouch.engine.contact.Impact;
import org.voxtouch.engine.contact.SkinPoint;
import org.voxtouch.engine.contact.SkinSearch;
import org.voxtouch.engine.contact.Sweep;
import org.voxtouch.engine.contact.SweepSearch;
import org.voxtouch.engine.contact.Travel;

/**
 * Bounces one body off the moving skin, for a game with no physics library. Move the body by {@link Body#setVelocity},
 * where you also add gravity, and call {@link #apply} straight after every step.
 *
 * <p>The avatar is as good as infinitely heavy, and the body does not spin. A bounce follows the world's threading rule,
 * and allocates nothing.
 */
public final class Bounce {
    /** The body is put this far off the skin, so that its next step starts free. */
    private static final float CLEARANCE_METRES = 0.003f;

    /** A slower approach, in metres a second, does not rebound, so that a body comes to rest: it is a drop of 1 cm. */
    private static final float SLOWEST_REBOUND = 0.45f;

    /** Coulomb's coefficient, about that of a ball on cloth. */
    private static final float FRICTION = 0.3f;

    /** Touches that are closer together than this are one stroke and its follow-through. */
    private static final double STROKE_SECONDS = 0.25;

    private final Body body;
    private final float restitution;
    private final SweepSearch sweeps;
    private final SkinSearch skin;
    private final Sweep sweep = new Sweep();
    private final Impact impact = new Impact();
    private final SkinPoint met = new SkinPoint();
    private final Vector3f velocity = new Vector3f();
    private final Vector3f slide = new Vector3f();
    private final Vector3f braking = new Vector3f();
    private final Vector3f rest = new Vector3f();
    private final Vector3f place = new Vector3f();
    private double secondsFree = Double.POSITIVE_INFINITY;

    /**
     * @param restitution the share of the speed of approach with which the body leaves the skin, from 0 to 1; 0.7 suits a
     *     ball, and 0.2 a balloon
     */
    public Bounce(Body body, float restitution) {
        if (!(restitution >= 0 && restitution <= 1)) {
            throw new IllegalArgumentException("A restitution must be 0 to 1, not " + restitution);
        }
        this.body = body;
        this.restitution = restitution;
        Avatar avatar = body.world.solid();
        sweeps = new SweepSearch(avatar);
        skin = new SkinSearch(avatar);
    }

    /**
     * If the body met skin that it feels anywhere on its way through the last step, puts it back on that side, and sets its
     * velocity. A body that was teleported since the step, such as a ball served anew, is left there, and so is one that is
     * held. Nothing bounces in a paused step.
     *
     * @param hit is filled with the skin that was met, if this returns true
     * @return whether that was a new hit, to count or to sound: a follow-through, rolling and resting are not
     */
    public boolean apply(Hit hit) {
        body.checkPresent();
        if (!body.takeLastStep()) {
            return false;
        }
        float seconds = body.world.stepSeconds();
        if (body.world.wasPaused()) {
            return false;
        }
        if (body.attachment != null || !body.path.from.equals(body.lastPath.to)) {
            secondsFree = Double.POSITIVE_INFINITY;
            return false;
        }
        sweep.set(body.shape(), body.lastPath);
        if (!body.wasFresh()) {
            sweep.withMovingSkin();
        }
        if (!sweeps.firstTouch(sweep, body.filter(), impact).isFound()) {
            secondsFree += seconds;
            return false;
        }
        float onward = skin.describe(sweep, impact, body.filter(), met);
        boolean wedged = impact.moment == 0 && secondsFree == 0;
        boolean isNew = secondsFree >= STROKE_SECONDS;
        secondsFree = 0;
        float rebound = reflect();
        reposition(onward, rebound, (1 - impact.moment) * seconds, wedged);
        if (isNew) {
            hit.skin.set(met);
            hit.distance = 0;
        }
        return isNew;
    }

    /** Gives the body its new velocity, and returns the speed at which it rebounds from the skin. */
    private float reflect() {
        body.velocity().sub(met.velocity, slide);
        float approach = -slide.dot(met.normal);
        if (approach <= 0) {
            braking.zero();
            return 0;
        }
        float rebound = approach < SLOWEST_REBOUND ? 0 : restitution * approach;
        float sliding = slide.fma(approach, met.normal).length();
        slide.mul(sliding == 0 ? 0 : -Math.min(1, FRICTION * (approach + rebound) / sliding), braking);
        velocity.set(body.velocity()).fma(approach + rebound, met.normal).add(braking);
        body.setVelocity(velocity.x, velocity.y, velocity.z);
        return rebound;
    }

    /**
     * The body starts again from the skin, where the step leaves that. The rest of its way is a move, which the next step
     * sweeps, so that the rebound passes through nothing either. A wedged body would never get anywhere by that.
     *
     * @param onward metres by which the rest of the step carried it into the skin; negative if out of it
     */
    private void reposition(float onward, float rebound, float secondsLeft, boolean wedged) {
        Travel path = body.lastPath;
        path.to.sub(path.from, rest).mul(1 - impact.moment);
        rest.fma(Math.max(0, -onward) - rest.dot(met.normal), met.normal);
        float out = Math.max(0, met.penetration) + Math.max(0, onward) + CLEARANCE_METRES;
        path.to.sub(rest, place).fma(out, met.normal);
        body.teleportTo(place.x, place.y, place.z);
        place.add(rest).fma(rebound * secondsLeft, met.normal).fma(secondsLeft, braking);
        if (wedged) {
            body.teleportTo(place.x, place.y, place.z);
        } else {
            body.moveTo(place);
        }
    }
}
