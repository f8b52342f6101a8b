package org.voxtouch.demo.physics;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.ode4j.math.DVector3C;
import org.ode4j.ode.DContact;
import org.ode4j.ode.OdeConstants;
import org.voxtouch.engine.shape.Sphere;

/**
 * A point of the avatar's skin against one rigid body. The skin is seen once a frame and the dynamics take several steps
 * in that time, so it stands in as a plane that keeps its velocity.
 */
final class SkinContact {
    private static final double FRICTION = 0.9;

    /** Clothes give: a ball stays put on slopes up to about this gradient. */
    private static final double ROLLING_RESISTANCE = 0.3;

    final RigidBody rigid;

    private final Vector3f normal;
    private final Vector3f velocity;
    private final Vector3f start;
    private final Quaternionf startRotation;
    private final Vector3f point;
    private final float penetration;

    SkinContact(RigidBody rigid, Vector3fc point, Vector3fc normal, float penetration, Vector3fc avatarVelocity) {
        this.rigid = rigid;
        this.normal = new Vector3f(normal);
        this.penetration = penetration;
        start = new Vector3f(rigid.body.position());
        startRotation = new Quaternionf(rigid.body.rotation());
        // A ball is touched on the line from its centre, or the push would spin it up.
        this.point = rigid.body.shape() instanceof Sphere ball
                ? new Vector3f(start).fma(-ball.radius(), normal)
                : new Vector3f(point);
        velocity = new Vector3f(avatarVelocity);
    }

    /** How far the body's point has gone since the frame. A box's goes with its turn too, or it would tip without a check. */
    private Vector3f moved() {
        DVector3C position = rigid.twin.getPosition();
        Vector3f moved = new Vector3f()
                .set(position.get0(), position.get1(), position.get2())
                .sub(start);
        if (rigid.body.shape() instanceof Sphere) {
            return moved;
        }
        Vector3f arm = new Vector3f(point).sub(start);
        return moved.sub(arm).add(startRotation.transformInverse(arm).rotate(rigid.twinRotation()));
    }

    /** Fills in ODE's contact for the step that starts this long after the frame. */
    void describe(DContact contact, double elapsed, double step) {
        Vector3f moved = moved();
        double approach = velocity.dot(normal);
        double depth = penetration + approach * elapsed - moved.dot(normal);
        contact.geom.pos.set(point.x + moved.x, point.y + moved.y, point.z + moved.z);
        contact.geom.normal.set(normal.x, normal.y, normal.z);
        contact.geom.depth = Math.max(0, depth);

        Vector3f slide = new Vector3f(velocity).fma((float) -approach, normal);
        boolean sliding = slide.length() > 1e-3f;
        contact.surface.mode = OdeConstants.dContactMotionN
                | OdeConstants.dContactApprox1
                | OdeConstants.dContactRolling
                | (depth > -0.002 ? OdeConstants.dContactBounce : 0)
                | (sliding ? OdeConstants.dContactFDir1 | OdeConstants.dContactMotion1 : 0);
        contact.surface.mu = FRICTION;
        contact.surface.rho = contact.surface.rho2 = contact.surface.rhoN =
                rigid.body.shape() instanceof Sphere ball ? ROLLING_RESISTANCE * ball.radius() : 0;
        contact.surface.bounce = rigid.bounce;
        contact.surface.bounce_vel = Dynamics.SLOWEST_BOUNCE;
        // Across a gap the body may still come closer, by as much as closes it.
        contact.surface.motionN = approach + Math.min(0, depth) / step;
        if (sliding) {
            contact.surface.motion1 = slide.length();
            slide.normalize();
            contact.fdir1.set(slide.x, slide.y, slide.z);
        }
    }
}
