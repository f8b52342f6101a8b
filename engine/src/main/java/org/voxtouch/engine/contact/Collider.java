package org.voxtouch.engine.contact;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.shape.Sphere;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surfel;

/** The tests of one probe against the avatar. Place the {@link #probe}, then ask. A set of people is a set of bits. */
public final class Collider {
    public static final int EVERYONE = -1;
    public static final float NEVER = SweepSearch.NEVER;

    /** Rods this much farther than the nearest share in a contact. */
    private static final float FOOTPRINT_METRES = 0.005f;

    /** An overlap deeper than this is measured by moving the probe out. */
    private static final float SHALLOW_METRES = 0.004f;

    private static final int EXIT_STEPS = 32;

    /** A turning shape is swept in pieces, in each of which its farthest point turns about this far. */
    private static final float TURN_METRES = 0.01f;

    private static final int MOST_TURN_PIECES = 128;

    public final Probe probe = new Probe();

    private final Avatar avatar;
    private final GapSearch gaps;
    private final SweepSearch sweep;
    private final NormalSearch normals;
    private final Footprint footprint;
    private final Quaternionf rotation = new Quaternionf();
    private final Vector3f home = new Vector3f();
    private final Vector3f exit = new Vector3f();
    private final Vector3f scratch = new Vector3f();
    private boolean avatarMoves;

    public Collider(Avatar avatar) {
        this.avatar = avatar;
        gaps = new GapSearch(avatar.tree, probe);
        sweep = new SweepSearch(avatar.tree, probe);
        normals = new NormalSearch(avatar.tree);
        footprint = new Footprint(avatar.tree, probe);
    }

    /** The least gap, or infinity beyond {@code limit}. Any gap up to {@code enough} may stand for the least. */
    public float gap(int people, float limit, float enough) {
        return gaps.run(people, limit, enough);
    }

    /** Describes the skin nearest to the probe; false if none is within {@code limit}. */
    public boolean describe(int people, float limit, Touch touch) {
        float gap = gaps.run(people, limit, Float.NEGATIVE_INFINITY);
        if (gap == Float.POSITIVE_INFINITY) {
            return false;
        }
        Surfel nearest = gaps.nearest();
        int person = avatar.surface().patchOf(nearest).personBit;
        describeAt(nearest, gap, person, touch);
        if (gap < -SHALLOW_METRES) {
            describeExit(nearest, gap, person, touch);
        }
        return true;
    }

    private void describeAt(Surfel nearest, float gap, int person, Touch touch) {
        probe.gap(nearest, gap);
        nearest.axisPoint(probe.along, touch.point);
        footprint.collect(person, gap + FOOTPRINT_METRES);
        footprint.center(touch.point, scratch);
        describeSkin(nearest, person, touch);
        touch.penetration = -gap;
    }

    /** Moves the touch's point from a rod's axis to the skin, and fills in all but the penetration. */
    void describeSkin(Surfel near, int person, Touch touch) {
        Vector3f outward = probe.inward(touch.point, scratch);
        touch.point.fma(near.radius, outward);
        normals.run(touch, near, outward, person);
        touch.person = avatar.people().idOf(avatar.surface().patchOf(near));
    }

    /** Deep inside, the nearest rod says little. So the probe is moved out, and the skin described where it parts. */
    private void describeExit(Surfel nearest, float gap, int person, Touch touch) {
        home.set(probe.position);
        float distance = exitDistance(exit.set(touch.normal), gap, person);
        if (distance > 2 * -gap) {
            // That way may run along a limb. Towards the camera there is always a way out.
            float forwards = exitDistance(scratch.set(-nearest.rayX, -nearest.rayY, -nearest.rayZ), gap, person);
            if (forwards < distance) {
                distance = forwards;
                exit.set(scratch);
            }
        }
        home.fma(distance, exit, probe.position);
        float left = gaps.run(person, -gap, Float.NEGATIVE_INFINITY);
        if (left != Float.POSITIVE_INFINITY) {
            describeAt(gaps.nearest(), left, person, touch);
            touch.penetration = Math.max(-gap, distance * exit.dot(touch.normal) - left);
        }
        probe.position.set(home);
    }

    private float exitDistance(Vector3fc direction, float firstGap, int person) {
        float distance = 0;
        float gap = firstGap;
        for (int step = 0; step < EXIT_STEPS && gap < -SHALLOW_METRES; step++) {
            distance -= gap;
            home.fma(distance, direction, probe.position);
            gap = gaps.run(person, 0, firstGap);
        }
        return distance;
    }

    /** The first moment, from 0 to 1, at which a ball that travels from its place to {@code end} touches; or never. */
    public float castBall(Vector3fc end) {
        avatarMoves = false;
        sweep.setPath(probe.position, end, false);
        return sweep.run(EVERYONE, 0, 1);
    }

    /** The first moment, from 0 to 1, at which a shape that moves along a path touches these people; or never. */
    public float firstTouch(Shape shape, Travel path, boolean avatarMoves, int people) {
        this.avatarMoves = avatarMoves;
        sweep.setPath(path.from, path.to, avatarMoves);
        float turn = shape instanceof Sphere ? 0 : path.angle() * shape.boundingRadius();
        int pieces = Math.min(MOST_TURN_PIECES, 1 + (int) (turn / TURN_METRES));
        for (int piece = 1; piece <= pieces; piece++) {
            float end = (float) piece / pieces;
            probe.set(
                    shape,
                    path.from,
                    turn == 0 ? path.toRotation : path.fromRotation.slerp(path.toRotation, end, rotation));
            float moment = sweep.run(people, (piece - 1f) / pieces, end);
            if (moment != NEVER) {
                return moment;
            }
        }
        return NEVER;
    }

    /**
     * Describes the touch that the last cast or sweep found, where it happened. The penetration is how far the rest of
     * the step carries the probe on along the normal.
     */
    public void describeFirstTouch(float moment, Touch touch) {
        Patch patch = sweep.touched();
        sweep.place(moment, patch);
        describe(patch.personBit, Float.MAX_VALUE, touch);
        float approach = -sweep.travelRelativeTo(patch, scratch).dot(touch.normal);
        touch.penetration = Math.max(0, touch.penetration + (1 - moment) * approach);
        if (avatarMoves) {
            touch.point.fma(moment - 1, patch.move);
        }
    }

    Footprint footprint() {
        return footprint;
    }

    GapSearch gaps() {
        return gaps;
    }
}
