package org.voxtouch.demo.game;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.CameraPose;

/** Knows where a player fits the cameras' view, and what to tell someone who stands elsewhere. */
public final class Usher {
    /** The view must be this high where a player stands, for a head and both arms; and this high at the best place. */
    private static final float LEAST_VIEW_METRES = 0.8f;

    private static final float GOOD_VIEW_METRES = 1.5f;

    /** Nearer than this an arm reaches the cameras, and the second is a good distance for any lens. */
    private static final float NEAREST_METRES = 1;

    private static final float GOOD_METRES = 2;

    /** So far behind the best place, depth has more than twice its noise there. */
    private static final float BEHIND_METRES = 1.4f;

    /** Whoever is in place stays so this far beyond a limit, so that the words do not flicker. */
    private static final float MARGIN_METRES = 0.15f;

    private final Placement placement;
    private final Matrix4f toCamera;
    private final Vector3f spot;
    private List<Person> ready = List.of();
    private boolean hasPeople;
    private String advice = "";

    Usher(Placement placement, CameraPose pose) {
        this.placement = placement;
        toCamera = pose.toWorld(new Matrix4f()).invert();
        spot = placement.point(0, 0, 0);
    }

    void update(World world, Intrinsics camera) {
        float metresPerHeight = camera.fy() / camera.height();
        float near = Math.max(NEAREST_METRES, LEAST_VIEW_METRES * metresPerHeight);
        float good = Math.max(GOOD_METRES, GOOD_VIEW_METRES * metresPerHeight);
        float focus = distance(placement.focus());
        float far = Math.max(good, focus) + BEHIND_METRES;
        List<Person> people = world.avatar().people();
        ready = people.stream()
                .filter(person -> isHand(world, person) || isBetween(person, near, far))
                .toList();
        hasPeople = !people.isEmpty();
        if (!hasPeople) {
            advice = "Step in and play";
        } else {
            advice = !ready.isEmpty() ? "" : distance(people.get(0).center()) < near ? "Step back" : "Come closer";
        }
        spot.set(placement.point(0, 0, focus < near ? (focus - good) / placement.scale() : 0));
    }

    /** A lone hand is welcome anywhere. */
    private boolean isHand(World world, Person person) {
        return placement.isForHand() && world.avatar().skeleton(person.id()).isEmpty();
    }

    private boolean isBetween(Person person, float near, float far) {
        float margin = ready.stream().anyMatch(earlier -> earlier.id() == person.id()) ? MARGIN_METRES : 0;
        return distance(person.center()) >= near - margin && distance(person.center()) <= far + margin;
    }

    private float distance(Vector3fc point) {
        return -toCamera.transformPosition(point, new Vector3f()).z;
    }

    /** Those who stand where they can play. */
    public List<Person> ready() {
        return ready;
    }

    /** Whether someone is there, but nobody where they can play. */
    public boolean isAnyoneAstray() {
        return ready.isEmpty() && hasPeople;
    }

    /** What to say while nobody is ready; otherwise empty. */
    public String advice() {
        return advice;
    }

    /** Where to stand, on the floor. */
    public Vector3fc spot() {
        return spot;
    }
}
