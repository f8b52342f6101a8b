package org.voxtouch.engine;

import java.util.List;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.contact.Avatar;
import org.voxtouch.engine.contact.Collider;
import org.voxtouch.engine.contact.Shadows;
import org.voxtouch.engine.octree.CellVisitor;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Cells;
import org.voxtouch.engine.tracking.Figure;

/**
 * Questions about the avatar as the latest frame shows it, thickness included. They need no body, change nothing and
 * follow the world's threading rule.
 */
public final class AvatarQueries {
    /** Casts end here, in metres, however far they are asked to go. */
    private static final float FARTHEST = 1000;

    private static final Quaternionfc UNTURNED = new Quaternionf();

    private final World world;
    private final Avatar avatar;
    private final Collider collider;
    private final Shadows shadows;
    private final Vector3f end = new Vector3f();

    AvatarQueries(World world, Avatar avatar, Collider collider) {
        this.world = world;
        this.avatar = avatar;
        this.collider = collider;
        this.shadows = new Shadows(avatar);
    }

    /** Everyone in the volume, the largest first, in a new list that never changes. */
    public List<Person> people() {
        Person[] people = new Person[avatar.people().size()];
        for (int i = 0; i < people.length; i++) {
            Figure figure = avatar.people().get(i);
            Bounds bounds = figure.bounds;
            people[i] = new Person(
                    figure.id,
                    new Vector3f(figure.center),
                    new Vector3f(bounds.minX, bounds.minY, bounds.minZ),
                    new Vector3f(bounds.maxX, bounds.maxY, bounds.maxZ));
        }
        return List.of(people);
    }

    /** Whether a ray meets the avatar; if so, {@code hit} is filled. The direction need not be of unit length. */
    public boolean castRay(Vector3fc origin, Vector3fc direction, float maxDistance, Hit hit) {
        return castSphere(origin, 0, direction, maxDistance, hit);
    }

    /** Whether a moving sphere meets the avatar; if so, {@code hit} is filled, with the distance its centre went. */
    public boolean castSphere(Vector3fc center, float radius, Vector3fc direction, float maxDistance, Hit hit) {
        if (!center.isFinite()
                || !direction.isFinite()
                || direction.lengthSquared() == 0
                || !(radius >= 0 && maxDistance >= 0)) {
            throw new IllegalArgumentException(
                    "A cast needs a finite start, a direction that is not zero, and no negative radius or distance");
        }
        float length = Math.min(maxDistance, FARTHEST);
        // The rods' round tips leave dimples that a thinner probe would sink into.
        float padding = Math.max(0, leafSize() / 3 - radius);
        collider.probe.setBall(center, radius + padding);
        float moment = collider.castBall(direction.normalize(length, end).add(center));
        if (moment == Collider.NEVER) {
            return false;
        }
        collider.describeFirstTouch(moment, hit.touch);
        hit.distance = moment == 0 ? 0 : Math.min(length, moment * length + padding);
        return true;
    }

    /** Whether there is any avatar; if so, {@code hit} is filled with the skin nearest to a point. */
    public boolean nearest(Vector3fc point, Hit hit) {
        collider.probe.setBall(point, 0);
        if (!collider.describe(Collider.EVERYONE, Float.MAX_VALUE, hit.touch)) {
            return false;
        }
        hit.distance = Math.max(0, -hit.touch.penetration);
        return true;
    }

    public Visibility visibility(Shape region, Vector3fc position) {
        return visibility(region, position, UNTURNED);
    }

    /** The edges of the view and of the volume are judged by the region's bounding sphere. */
    public Visibility visibility(Shape region, Vector3fc position, Quaternionfc rotation) {
        collider.probe.set(region, position, rotation);
        if (collider.gap(Collider.EVERYONE, 0, 0) <= 0) {
            return Visibility.TOUCHING;
        }
        float radius = region.boundingRadius();
        Volume volume = volume();
        boolean inVolume = volume.contains(position.x() - radius, position.y() - radius, position.z() - radius)
                && volume.contains(position.x() + radius, position.y() + radius, position.z() + radius);
        return !inVolume || shadows.hide(collider.probe) ? Visibility.HIDDEN : Visibility.CLEAR;
    }

    /** The volume in which the latest frame was taken; before the first frame, the world's. */
    public Volume volume() {
        return avatar.isSeen() ? avatar.octree().volume() : world.volume();
    }

    /**
     * The level of the octree's leaves. It is the settings' depth, with a level more for each doubling of the
     * {@linkplain #volume() volume} beyond the default, up to 9: cells of 2 cm stay so up to 10.24 m.
     */
    public int octreeDepth() {
        return Cells.depthFor(volume(), world.settings().octreeDepth());
    }

    /** Visits the occupied cells on a level from 1 to {@link #octreeDepth()}, for drawing. They hold only what is seen. */
    public void forEachCell(int level, CellVisitor visitor) {
        if (level < 1 || level > octreeDepth()) {
            throw new IllegalArgumentException("This octree has levels 1 to " + octreeDepth() + ", not " + level);
        }
        if (avatar.isSeen()) {
            avatar.octree().forEachCell(level, visitor);
        }
    }

    private float leafSize() {
        return avatar.octree().cellSize(avatar.octree().depth());
    }
}
