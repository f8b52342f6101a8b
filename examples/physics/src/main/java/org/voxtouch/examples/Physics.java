package org.voxtouch.examples;

import java.util.Arrays;
import org.ode4j.math.DVector3C;
import org.ode4j.ode.DBody;
import org.ode4j.ode.DContact;
import org.ode4j.ode.DJointGroup;
import org.ode4j.ode.DMass;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeConstants;
import org.ode4j.ode.OdeHelper;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.Contact;
import org.voxtouch.engine.Contacts;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.shape.Shape;

/** Voxtouch finds the contacts, and ode4j responds to them. A ball drops on an outstretched arm and bounces. */
public final class Physics {
    private static final double STEP = 1.0 / 240;
    private static final float RADIUS = 0.1f;

    private Physics() {}

    public static void main(String[] args) {
        OdeHelper.initODE2(0);
        DWorld dynamics = OdeHelper.createWorld();
        dynamics.setGravity(0, -9.81, 0);
        DBody rigid = OdeHelper.createBody(dynamics);
        DMass mass = OdeHelper.createMass();
        mass.setSphereTotal(0.4, RADIUS);
        rigid.setMass(mass);
        // Cloth brakes a rolling ball.
        rigid.setAngularDamping(0.9);
        rigid.setPosition(0, 0.8, -2.03);
        DJointGroup joints = OdeHelper.createJointGroup();

        World world = World.create();
        Body ball = world.add(Shape.sphere(RADIUS));
        Contacts contacts = new Contacts();
        DepthFrame arm = arm();
        for (int i = 0; i < 3 * 240; i++) {
            DVector3C place = rigid.getPosition();
            ball.moveTo((float) place.get0(), (float) place.get1(), (float) place.get2());
            // The camera gives a frame for every eighth step.
            world.step(STEP, i % 8 == 0 ? arm.setTime(i * STEP) : null).forEach(System.out::println);

            for (Contact contact : world.contacts(contacts)) {
                if (contact.penetration() > 0) {
                    OdeHelper.createContactJoint(dynamics, joints, toOde(contact)).attach(rigid, null);
                }
            }
            dynamics.quickStep(STEP);
            joints.empty();
        }
        System.out.printf("The ball %s, at a height of %.2f m%n", ball.isTouching() ? "rests on the arm" : "is free", ball.position().y());
        OdeHelper.closeODE();
    }

    private static DContact toOde(Contact contact) {
        DContact ode = new DContact();
        ode.geom.pos.set(contact.point().x(), contact.point().y(), contact.point().z());
        ode.geom.normal.set(contact.normal().x(), contact.normal().y(), contact.normal().z());
        ode.geom.depth = contact.penetration();
        ode.surface.mode = OdeConstants.dContactBounce | OdeConstants.dContactMotionN;
        ode.surface.mu = 1;
        ode.surface.bounce = 0.4;
        ode.surface.bounce_vel = 0.3;
        // This is what lets a swat send the ball off.
        ode.surface.motionN = contact.avatarVelocity().dot(contact.normal());
        return ode;
    }

    private static DepthFrame arm() {
        DepthFrame frame = new DepthFrame(new Intrinsics(320, 240, 280, 280, 159.5f, 119.5f));
        for (int row = 120; row < 132; row++) {
            Arrays.fill(frame.depth(), 320 * row + 100, 320 * row + 220, 2);
        }
        return frame;
    }
}
