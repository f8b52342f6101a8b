package org.voxtouch.demo.physics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.ode4j.ode.DContact;
import org.ode4j.ode.DContactBuffer;
import org.ode4j.ode.DContactGeomBuffer;
import org.ode4j.ode.DGeom;
import org.ode4j.ode.DJointGroup;
import org.ode4j.ode.DSapSpace;
import org.ode4j.ode.DSpace;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeConstants;
import org.ode4j.ode.OdeHelper;
import org.ode4j.ode.OdeMath;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.Contact;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Contacts;
import org.voxtouch.engine.shape.Sphere;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.surface.RoomSurface;

/** Moves the bodies that have a mass. They collide with each other, the floor, the room, the other bodies and the avatar. */
public final class Dynamics implements AutoCloseable {
    /** Slower impacts than this, in metres a second, do not bounce. */
    static final double SLOWEST_BOUNCE = 0.5;

    private static final double LONGEST_STEP_SECONDS = 1 / 120.0;

    /** After a longer pause between frames, time is let go. */
    private static final double LONGEST_ADVANCE_SECONDS = 0.25;

    /** A body that was hit and left behind within one frame is put this far clear of the skin. */
    private static final float CLEARANCE_METRES = 0.01f;

    private static final int CONTACTS_PER_PAIR = 4;

    static {
        OdeHelper.initODE2(0);
    }

    private final DWorld world = OdeHelper.createWorld();
    private final DSpace space = OdeHelper.createSapSpace(DSapSpace.AXES.XZY);
    private final DGeom ground;
    private final DJointGroup joints = OdeHelper.createJointGroup();
    private final DContactBuffer buffer = new DContactBuffer(CONTACTS_PER_PAIR);
    private final DContactGeomBuffer points = buffer.getGeomBuffer();
    private final DContact skinContact = new DContact();
    private final Map<Body, RigidBody> bodies = new LinkedHashMap<>();
    private final List<SkinContact> skin = new ArrayList<>();
    private final Floor floor;
    private List<RoomSurface> surfaces = List.of();
    private RoomContacts room;
    private boolean anyDynamic;
    private long frames;

    /** @param gravity in metres a second squared, towards the floor */
    public Dynamics(Floor floor, float gravity) {
        this.floor = floor;
        room = new RoomContacts(surfaces, floor);
        Vector3fc up = floor.up();
        world.setGravity(-gravity * up.x(), -gravity * up.y(), -gravity * up.z());
        world.setQuickStepNumIterations(12);
        world.setCFM(1e-6);
        world.setContactSurfaceLayer(0.002);
        world.setContactMaxCorrectingVel(0.4);
        world.setMaxAngularSpeed(60);
        world.setDamping(0.001, 0.01);
        ground = OdeHelper.createPlane(null, up.x(), up.y(), up.z(), -floor.height());
    }

    /**
     * Takes a body in at its present place and velocity.
     *
     * @param mass in kilograms; 0 for one that moves by itself and only pushes the others
     * @param bounce the share of its speed that it keeps in an impact
     */
    public RigidBody add(Body body, float mass, float bounce) {
        RigidBody rigid = new RigidBody(body, mass, bounce, world, space);
        bodies.put(body, rigid);
        anyDynamic |= rigid.dynamic;
        return rigid;
    }

    /** Replaces the surfaces of the real room. */
    public void setRoom(List<RoomSurface> others) {
        if (!others.equals(surfaces)) {
            surfaces = others;
            room = new RoomContacts(others, floor);
            bodies.values().forEach(RigidBody::meet);
        }
    }

    /** Whether any body has a mass. */
    public boolean isActive() {
        return anyDynamic;
    }

    /**
     * Takes in what a step of the world found. A body that was hit is carried along with the skin to the end of that step,
     * so that a fast hand drives it ahead instead of passing through it.
     */
    public void touch(List<ContactEvent> events, Contacts contacts) {
        frames++;
        skin.clear();
        for (ContactEvent event : events) {
            RigidBody rigid = bodies.get(event.body());
            if (event.type() == ContactEvent.Type.BEGIN && rigid != null && rigid.dynamic && rigid.struck != frames) {
                strike(rigid, event);
            }
        }
        for (Contact contact : contacts) {
            RigidBody rigid = bodies.get(contact.body());
            if (rigid != null
                    && rigid.dynamic
                    && !(rigid.struck == frames && contact.body().shape() instanceof Sphere)) {
                float shifted = rigid.struck == frames ? rigid.shifted.dot(contact.normal()) : 0;
                skin.add(new SkinContact(
                        rigid,
                        contact.point(),
                        contact.normal(),
                        contact.penetration() - shifted,
                        contact.avatarVelocity()));
            }
        }
    }

    /** A box that still touches is held by all the points of its contact; on the event's one point it would spin. */
    private void strike(RigidBody rigid, ContactEvent event) {
        boolean touching = event.body().isTouching();
        rigid.struck = frames;
        rigid.meet();
        rigid.shift(event.normal(), event.penetration() + (touching ? 0 : CLEARANCE_METRES));
        if (!touching || event.body().shape() instanceof Sphere) {
            skin.add(new SkinContact(rigid, nearSide(event), event.normal(), 0, event.avatarVelocity()));
        }
    }

    /** The event's point, carried along the normal to where the body is now. */
    private static Vector3f nearSide(ContactEvent event) {
        Vector3f offset = event.point().sub(event.body().position(), new Vector3f());
        offset.fma(-offset.dot(event.normal()), event.normal());
        float reach = event.body().shape().boundingRadius();
        return offset.mul(Math.min(1, 0.7f * reach / (offset.length() + 1e-6f)))
                .fma(-0.5f * reach, event.normal())
                .add(event.body().position());
    }

    /** Simulates on, and moves the world's bodies to where they will be. */
    public void advance(double seconds) {
        if (!anyDynamic || !(seconds > 0)) {
            return;
        }
        double span = Math.min(seconds, LONGEST_ADVANCE_SECONDS);
        int steps = (int) Math.ceil(span / LONGEST_STEP_SECONDS - 1e-6);
        bodies.values().stream().filter(rigid -> !rigid.dynamic).forEach(RigidBody::follow);
        // ODE shuffles its constraints with one global generator.
        OdeMath.dRandSetSeed(frames);
        for (int i = 0; i < steps; i++) {
            step(i * span / steps, span / steps);
        }
        for (RigidBody rigid : bodies.values()) {
            if (rigid.dynamic && rigid.twin.isEnabled()) {
                rigid.lead();
                rigid.sleepIfAtRest();
            }
        }
    }

    private void step(double elapsed, double seconds) {
        space.collide(null, (data, first, second) -> collide(first, second));
        skin.forEach(contact -> contact.rigid.meet());
        for (RigidBody rigid : bodies.values()) {
            if (rigid.dynamic && rigid.twin.isEnabled()) {
                collide(rigid.geometry, ground);
                room.find(
                        rigid,
                        seconds,
                        contact -> OdeHelper.createContactJoint(world, joints, contact)
                                .attach(rigid.twin, null));
            }
        }
        for (SkinContact contact : skin) {
            contact.describe(skinContact, elapsed, seconds);
            OdeHelper.createContactJoint(world, joints, skinContact).attach(contact.rigid.twin, null);
        }
        world.quickStep(seconds);
        joints.empty();
    }

    private void collide(DGeom first, DGeom second) {
        RigidBody a = (RigidBody) first.getData();
        RigidBody b = second == ground ? a : (RigidBody) second.getData();
        boolean mayMove = (a.dynamic || b.dynamic) && (a.twin.isEnabled() || b.twin.isEnabled());
        int count = mayMove ? OdeHelper.collide(first, second, CONTACTS_PER_PAIR, points) : 0;
        if (count > 0 && second == ground) {
            a.metFloor = true;
        } else if (count > 0) {
            a.meet();
            b.meet();
        }
        for (int i = 0; i < count; i++) {
            DContact contact = buffer.get(i);
            contact.surface.mode = OdeConstants.dContactBounce | OdeConstants.dContactApprox1;
            contact.surface.mu = 0.6;
            contact.surface.bounce = Math.min(a.bounce, b.bounce);
            contact.surface.bounce_vel = SLOWEST_BOUNCE;
            OdeHelper.createContactJoint(world, joints, contact).attach(first.getBody(), second.getBody());
        }
    }

    @Override
    public void close() {
        joints.destroy();
        ground.destroy();
        space.destroy();
        world.destroy();
    }
}
