package org.voxtouch.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.contact.Avatar;
import org.voxtouch.engine.contact.Filter;
import org.voxtouch.engine.contact.Footprint;
import org.voxtouch.engine.contact.Impact;
import org.voxtouch.engine.contact.Probe;
import org.voxtouch.engine.contact.Proximity;
import org.voxtouch.engine.contact.Shadows;
import org.voxtouch.engine.contact.SkinSearch;
import org.voxtouch.engine.contact.Sweep;
import org.voxtouch.engine.contact.SweepSearch;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.octree.CellVisitor;
import org.voxtouch.engine.people.Group;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Cells;

/**
 * Questions about the avatar as the last step left it, thickness included. They need no body, change nothing and
 * follow the world's threading rule.
 */
public final class AvatarQueries {
    /** Casts end here, in metres, however far they are asked to go. */
    private static final float FARTHEST = 1000;

    private static final Quaternionfc UNTURNED = new Quaternionf();

    private final World world;
    private final Avatar avatar;
    private final Proximity proximity;
    private final SweepSearch sweeps;
    private final SkinSearch skin;
    private final Probe probe = new Probe();
    private final Sweep sweep = new Sweep();
    private final Impact impact = new Impact();
    private final Footprint footprint = new Footprint();
    private final Shadows shadows;
    private final SkeletonQueries skeletons;
    private final Vector3f end = new Vector3f();

    AvatarQueries(World world, Avatar avatar) {
        this.world = world;
        this.avatar = avatar;
        proximity = new Proximity(avatar);
        sweeps = new SweepSearch(avatar);
        skin = new SkinSearch(avatar);
        this.shadows = new Shadows(avatar);
        skeletons = new SkeletonQueries(avatar);
    }

    /**
     * Everyone in the volume, the largest first, in a new list that never changes. What is smaller than two fingers is not
     * listed, although it can touch while nobody else is there. Where a tracker runs, skin without a skeleton is listed beside
     * someone else only once it has lasted for half a second, is more than a limb, and stands clear of them.
     */
    public List<Person> people() {
        return IntStream.range(0, avatar.crowd().size())
                .mapToObj(avatar.crowd()::get)
                .filter(group -> group.listed)
                .sorted(Comparator.comparingDouble(group -> -group.area))
                .map(AvatarQueries::person)
                .toList();
    }

    private static Person person(Group group) {
        Bounds bounds = group.bounds;
        return new Person(
                group.id,
                new Vector3f(group.center),
                new Vector3f(bounds.minX, bounds.minY, bounds.minZ),
                new Vector3f(bounds.maxX, bounds.maxY, bounds.maxZ));
    }

    /**
     * A person's skeleton in the world's space, with their id. Between frames it is carried on as the skin is.
     *
     * @param person a {@link Person#id()}
     * @return empty if the latest frame has none for them
     */
    public Optional<Skeleton> skeleton(int person) {
        return skeletons.skeleton(person);
    }

    /**
     * Where a part of a person is. With a skeleton, a head, a hand or a foot is at its joint, and any other part at the
     * middle of its bones. Without one, or without those joints, it is the middle of the part's skin in the latest frame.
     *
     * @param person a {@link Person#id()}
     * @return empty if neither joints nor labelled skin tell
     */
    public Optional<Vector3fc> locate(int person, BodyPart part) {
        return skeletons.locate(person, part);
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
        float padding = Math.max(0, avatar.leafSize() / 3 - radius);
        sweep.setBall(center, direction.normalize(length, end).add(center), radius + padding);
        if (!sweeps.firstTouch(sweep, Filter.EVERYTHING, impact).isFound()) {
            return false;
        }
        skin.describe(sweep, impact, Filter.EVERYTHING, hit.skin);
        hit.distance = impact.moment == 0 ? 0 : Math.min(length, impact.moment * length + padding);
        return true;
    }

    /** Whether there is any avatar; if so, {@code hit} is filled with the skin nearest to a point. */
    public boolean nearest(Vector3fc point, Hit hit) {
        if (proximity
                .find(probe.setBall(point, 0), Filter.EVERYTHING, Float.MAX_VALUE, footprint)
                .isEmpty()) {
            return false;
        }
        hit.distance = Math.max(0, -skin.describe(probe, footprint, hit.skin).penetration);
        return true;
    }

    public Visibility visibility(Shape region, Vector3fc position) {
        return visibility(region, position, UNTURNED);
    }

    /** The edges of the view and of the volume are judged by the region's bounding sphere. */
    public Visibility visibility(Shape region, Vector3fc position, Quaternionfc rotation) {
        if (!proximity
                .find(probe.set(region, position, rotation), Filter.EVERYTHING, 0, footprint)
                .isEmpty()) {
            return Visibility.TOUCHING;
        }
        float radius = region.boundingRadius();
        Volume volume = volume();
        boolean inVolume = volume.contains(position.x() - radius, position.y() - radius, position.z() - radius)
                && volume.contains(position.x() + radius, position.y() + radius, position.z() + radius);
        return !inVolume || shadows.hide(probe) ? Visibility.HIDDEN : Visibility.CLEAR;
    }

    /** The volume in which the latest frame was taken; before the first frame, the world's. */
    public Volume volume() {
        return avatar.isSeen() ? avatar.cells().volume() : world.volume();
    }

    /** The pose from which the latest frame was seen; before the first frame, the world's. */
    public CameraPose cameraPose() {
        return avatar.isSeen() ? avatar.surface().camera.pose() : world.cameraPose();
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
            avatar.cells().forEachCell(level, visitor);
        }
    }
}
