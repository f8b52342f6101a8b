package org.voxtouch.demo.physics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.ode4j.math.DVector3;
import org.ode4j.math.DVector3C;
import org.ode4j.ode.DBox;
import org.ode4j.ode.DCapsule;
import org.ode4j.ode.DContact;
import org.ode4j.ode.OdeConstants;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.surface.RoomSurface;
import org.voxtouch.vision.surface.SurfaceKind;

/**
 * Where rigid bodies meet the room's surfaces. A body feels them with spheres: one for a ball, a row for a capsule, and small
 * ones all over a box. Only a surface's front stops anything, so nothing is trapped inside furniture or above the ceiling.
 */
final class RoomContacts {
    private static final double FRICTION = 0.6;

    /** A fitted table top is a degree or two off level. A ball stays put on slopes up to this gradient. */
    private static final double ROLLING_RESISTANCE = 0.08;

    private static final float CORNER_RADIUS_METRES = 0.02f;
    private static final float PROBE_SPACING_METRES = 0.08f;
    private static final int MOST_PROBE_STEPS = 5;
    private static final float TOUCHING_METRES = 0.003f;

    /** A plane this close to the floor that the physics has already is that floor. */
    private static final float SAME_FLOOR_METRES = 0.08f;

    private static final float SAME_FLOOR_COSINE = 0.997f;

    private record Probes(List<Vector3fc> centers, float radius, float bound) {}

    private final List<RoomSurface> surfaces;
    private final Map<RigidBody, Probes> probes = new HashMap<>();
    private final DContact contact = new DContact();
    private final DVector3 velocity = new DVector3();
    private final Vector3f middle = new Vector3f();
    private final Vector3f center = new Vector3f();
    private final Vector3f point = new Vector3f();
    private final Vector3f normal = new Vector3f();

    RoomContacts(List<RoomSurface> all, Floor floor) {
        surfaces = all.stream()
                .filter(surface -> !(surface.kind() instanceof SurfaceKind.Plane plane
                        && plane.normal().dot(floor.up()) > SAME_FLOOR_COSINE
                        && Math.abs(plane.offset() + floor.height()) < SAME_FLOOR_METRES))
                .toList();
    }

    /** Hands over each contact that a body has, or will have within a step. It is valid during that call. */
    void find(RigidBody rigid, double step, Consumer<DContact> sink) {
        if (surfaces.isEmpty()) {
            return;
        }
        Probes own = probes.computeIfAbsent(rigid, RoomContacts::probesOf);
        DVector3C position = rigid.twin.getPosition();
        middle.set(position.get0(), position.get1(), position.get2());
        double spin = rigid.twin.getAngularVel().length() * (own.bound - own.radius);
        float travel = (float) (step * (rigid.twin.getLinearVel().length() + spin)) + TOUCHING_METRES;
        for (RoomSurface surface : surfaces) {
            if (surface.nearest(middle, own.bound + travel, point, normal) && normal.dot(middle) > normal.dot(point)) {
                for (Vector3fc probe : own.centers) {
                    center.set(probe).rotate(rigid.twinRotation()).add(middle);
                    if (surface.nearest(center, own.radius + travel, point, normal) && describe(rigid, own, step)) {
                        sink.accept(contact);
                    }
                }
            }
        }
    }

    /** Returns whether the probe at hand needs a contact with the point at hand. */
    private boolean describe(RigidBody rigid, Probes own, double step) {
        float distance = center.distance(point);
        float gap = distance - own.radius;
        if (normal.dot(center) > normal.dot(point) && distance > 0) {
            center.sub(point, normal).div(distance);
        } else if (gap < 0) {
            gap = -distance - own.radius;
        } else {
            return false;
        }
        rigid.twin.getPointVel(center.x, center.y, center.z, velocity);
        double approach = -(velocity.get0() * normal.x + velocity.get1() * normal.y + velocity.get2() * normal.z);
        if (gap > Math.max(0, approach * step) + TOUCHING_METRES) {
            return false;
        }
        boolean bounces = approach > Dynamics.SLOWEST_BOUNCE && rigid.bounce > 0;
        center.fma(-own.radius, normal);
        contact.geom.pos.set(center.x, center.y, center.z);
        contact.geom.normal.set(normal.x, normal.y, normal.z);
        contact.geom.depth = Math.max(0, -gap);
        contact.surface.mode = OdeConstants.dContactApprox1
                | OdeConstants.dContactRolling
                | (bounces ? OdeConstants.dContactBounce : OdeConstants.dContactMotionN);
        contact.surface.mu = FRICTION;
        contact.surface.rho = contact.surface.rho2 = contact.surface.rhoN = ROLLING_RESISTANCE * own.radius;
        contact.surface.bounce = rigid.bounce;
        contact.surface.bounce_vel = Dynamics.SLOWEST_BOUNCE;
        // Across a gap the body may still come closer, by as much as closes it.
        contact.surface.motionN = -Math.max(0, gap) / step;
        return true;
    }

    private static Probes probesOf(RigidBody rigid) {
        Vector3f half = new Vector3f();
        float radius = rigid.body.shape().boundingRadius();
        if (rigid.geometry instanceof DBox box) {
            half.set(
                            box.getLengths().get0(),
                            box.getLengths().get1(),
                            box.getLengths().get2())
                    .mul(0.5f);
            radius = Math.min(CORNER_RADIUS_METRES, half.get(half.minComponent()));
            half.sub(radius, radius, radius);
        } else if (rigid.geometry instanceof DCapsule capsule) {
            radius = (float) capsule.getRadius();
            half.y = (float) capsule.getLength() / 2;
        }
        List<Vector3fc> centers = new ArrayList<>();
        for (double x : stations(half.x)) {
            for (double y : stations(half.y)) {
                for (double z : stations(half.z)) {
                    if (Math.abs(x) == half.x || Math.abs(y) == half.y || Math.abs(z) == half.z) {
                        centers.add(new Vector3f().set(x, y, z));
                    }
                }
            }
        }
        return new Probes(centers, radius, half.length() + radius);
    }

    private static double[] stations(float half) {
        int steps = Math.min(MOST_PROBE_STEPS, (int) Math.ceil(2 * half / PROBE_SPACING_METRES));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> half * (2.0 * i / Math.max(1, steps) - 1))
                .toArray();
    }
}
