package org.voxtouch.vision.room;

import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.World;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;

/** Takes a layout from the camera's space into a world whose floor is at y = 0. */
final class Leveling {
    private static final Vector3fc UP = new Vector3f(0, 1, 0);

    /** The middle of a standing person's motion is about this many reaches above the floor. */
    private static final float FOCUS_HEIGHT = 1.1f;

    /** The largest volume that still has cells of 2 cm. */
    private static final float LARGEST_METRES = 4 * Volume.DEFAULT.size();

    /** No lens is this close to a floor. A layout that says so has its origin on the floor, as only a world's has. */
    private static final float ON_THE_FLOOR_METRES = 1e-6f;

    private Leveling() {}

    static Layout apply(Layout layout, World world) {
        Floor found = layout.floor();
        Floor floor = found != null
                ? found
                : new Floor(UP, FOCUS_HEIGHT * layout.reach() - layout.focus().y());
        if (Math.abs(floor.height()) < ON_THE_FLOOR_METRES) {
            throw new IllegalArgumentException(
                    "This layout is in a world's space already, and would put the camera on the floor."
                            + " Apply the source's own layout(), not a feed's or one that applyTo returned.");
        }
        CameraPose pose = levelled(world.cameraPose(), floor);
        Matrix4f toWorld = pose.toWorld(new Matrix4f());
        Volume volume = around(layout.volume(), toWorld);
        world.setCameraPose(pose).setVolume(volume);
        return new Layout(
                volume,
                found == null ? null : new Floor(UP, 0),
                toWorld.transformPosition(layout.focus(), new Vector3f()),
                layout.reach());
    }

    /** A pose mirrors before it turns, so the roll to be undone is that of the mirrored floor. */
    private static CameraPose levelled(CameraPose pose, Floor floor) {
        Vector3fc up = floor.up();
        Vector3f back = pose.rotation().transform(new Vector3f(0, 0, 1));
        Quaternionf rotation = new Quaternionf()
                .rotateY((float) Math.atan2(back.x, back.z))
                .rotateX((float) -Math.atan2(up.z(), Math.hypot(up.x(), up.y())))
                .rotateZ((float) Math.atan2(pose.mirrored() ? -up.x() : up.x(), up.y()));
        Vector3fc position = pose.position();
        return new CameraPose(new Vector3f(position.x(), floor.height(), position.z()), rotation, pose.mirrored());
    }

    /** The cube around a turned one. A volume that holds the whole view can spare its corners, and does not grow. */
    private static Volume around(Volume volume, Matrix4f toWorld) {
        Vector3f min = new Vector3f(0);
        Vector3f max = new Vector3f(volume.size());
        toWorld.transformAab(min, max, min, max);
        float size = max.sub(min).get(max.maxComponent());
        return new Volume(
                toWorld.transformPosition(volume.center(), new Vector3f()),
                Math.max(volume.size(), Math.min(size, LARGEST_METRES)));
    }
}
