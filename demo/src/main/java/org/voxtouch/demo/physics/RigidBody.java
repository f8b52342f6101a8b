package org.voxtouch.demo.physics;

import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.ode4j.math.DQuaternion;
import org.ode4j.math.DQuaternionC;
import org.ode4j.math.DVector3C;
import org.ode4j.ode.DBody;
import org.ode4j.ode.DGeom;
import org.ode4j.ode.DMass;
import org.ode4j.ode.DSpace;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeHelper;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.shape.Box;
import org.voxtouch.engine.shape.Capsule;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.shape.Sphere;
import org.voxtouch.solids.Solid;

/** The twin in ode4j of one body of the world. With a mass it leads that body; without one it follows it. */
public final class RigidBody {
    /** A ball that is slower than this, in metres a second at its centre and at its rim, has come to rest. */
    private static final double RESTING_SPEED = 0.01;

    final Body body;
    final DBody twin;
    final DGeom geometry;
    final boolean dynamic;
    final float bounce;

    /** The frame in which it was last hit, and how far that carried it. */
    long struck = -1;

    final Vector3f shifted = new Vector3f();

    /** Whether it has met the floor since the last frame, and anything else. */
    boolean metFloor;

    boolean metOther;

    private final Quaternionf rotation = new Quaternionf();

    RigidBody(Body body, float mass, float bounce, DWorld world, DSpace space) {
        this.body = body;
        this.bounce = bounce;
        dynamic = mass > 0;
        twin = OdeHelper.createBody(world);
        DMass inertia = OdeHelper.createMass();
        double kilograms = dynamic ? mass : 1;
        Shape outline = body.shape() instanceof Solid solid ? boxAround(solid) : body.shape();
        if (outline instanceof Box box) {
            geometry = OdeHelper.createBox(space, box.width(), box.height(), box.depth());
            inertia.setBoxTotal(kilograms, box.width(), box.height(), box.depth());
        } else if (body.shape() instanceof Capsule capsule) {
            geometry = OdeHelper.createCapsule(space, capsule.radius(), capsule.length());
            inertia.setCapsuleTotal(kilograms, 2, capsule.radius(), capsule.length());
        } else {
            geometry = OdeHelper.createSphere(space, body.shape().boundingRadius());
            inertia.setSphereTotal(kilograms, body.shape().boundingRadius());
        }
        geometry.setBody(twin);
        geometry.setData(this);
        if (body.shape() instanceof Capsule) {
            // ODE's capsules lie along z, ours along y.
            geometry.setOffsetQuaternion(new DQuaternion(Math.sqrt(0.5), Math.sqrt(0.5), 0, 0));
        }
        twin.setMass(inertia);
        follow();
        if (dynamic) {
            body.setVelocity(0, 0, 0);
        } else {
            twin.setKinematic();
        }
    }

    /** Against the floor and other objects a solid is its bounding box. The avatar touches its true shape. */
    private static Box boxAround(Solid solid) {
        Vector3f sides = solid.max().sub(solid.min(), new Vector3f());
        return Shape.box(sides.x, sides.y, sides.z);
    }

    /** Puts it somewhere else, at rest, touching nothing on the way. */
    public void reset(Vector3fc position, Quaternionfc turn) {
        body.rotateTo(turn).teleportTo(position.x(), position.y(), position.z());
        follow();
        twin.setAngularVel(0, 0, 0);
        twin.enable();
    }

    public Vector3f velocity(Vector3f dest) {
        DVector3C velocity = twin.getLinearVel();
        return dest.set(velocity.get0(), velocity.get1(), velocity.get2());
    }

    /** Something other than the floor touches it, which wakes it. */
    void meet() {
        metOther = true;
        twin.enable();
    }

    /** Call after each frame. A ball that lies alone on the floor is left out of the physics until something meets it. */
    void sleepIfAtRest() {
        if (metFloor
                && !metOther
                && body.shape() instanceof Sphere ball
                && twin.getLinearVel().length()
                                + ball.radius() * twin.getAngularVel().length()
                        < RESTING_SPEED) {
            twin.setLinearVel(0, 0, 0);
            twin.setAngularVel(0, 0, 0);
            twin.disable();
        }
        metFloor = metOther = false;
    }

    void follow() {
        Quaternionfc turn = body.rotation();
        twin.setPosition(
                body.position().x(), body.position().y(), body.position().z());
        twin.setQuaternion(new DQuaternion(turn.w(), turn.x(), turn.y(), turn.z()));
        twin.setLinearVel(
                body.velocity().x(), body.velocity().y(), body.velocity().z());
    }

    void lead() {
        DVector3C position = twin.getPosition();
        body.moveTo((float) position.get0(), (float) position.get1(), (float) position.get2());
        body.rotateTo(twinRotation());
    }

    /** How the physics has it turned; valid until it is asked for again. */
    Quaternionfc twinRotation() {
        DQuaternionC turn = twin.getQuaternion();
        return rotation.set((float) turn.get1(), (float) turn.get2(), (float) turn.get3(), (float) turn.get0());
    }

    void shift(Vector3fc direction, float metres) {
        Vector3f moved = new Vector3f(body.position()).add(direction.mul(metres, shifted));
        body.teleportTo(moved.x, moved.y, moved.z);
        twin.setPosition(moved.x, moved.y, moved.z);
    }
}
