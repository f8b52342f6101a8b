package org.voxtouch.vision.sensor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.segment.DepthLimits;
import org.voxtouch.vision.segment.EmptyRoom;
import org.voxtouch.vision.segment.FloorFinder;
import org.voxtouch.vision.segment.Glimpse;
import org.voxtouch.vision.segment.LayoutFitter;
import org.voxtouch.vision.segment.RoomDepth;

/** Collects what a sensor shows of the room, and concludes from it how to tell the avatar. */
public final class RoomStudy {
    public static final int ROOM_FRAMES = 8;

    /** Fewer views than this of a still room may be a pause in someone's motion. */
    private static final int LEAST_ROOM_FRAMES = 3;

    private static final int SURVEY_FRAMES = 20;

    /** What a study ends in. */
    public record Conclusion(Layout layout, DepthLimits limits) {}

    private final Sensor sensor;
    private final List<Glimpse> glimpses = new ArrayList<>();
    private @Nullable Intrinsics intrinsics;
    private @Nullable RoomDepth room;

    public RoomStudy(Sensor sensor) {
        this.sensor = sensor;
    }

    /** Looks at the sensor's current input, and takes it as a view of the room. */
    public void watch() {
        DepthFrame scene = sensor.scene();
        glimpses.add(glimpse(scene));
        addRoomView(scene);
    }

    public int watchedFrames() {
        return glimpses.size();
    }

    /** Whether nothing moved while it watched. */
    public boolean wasStill() {
        return glimpses.stream().allMatch(glimpse -> EmptyRoom.areAlike(glimpse, glimpses.get(0)));
    }

    /** Looks at frames from all over a sequence. */
    public void survey(Seekable files) {
        long count = Math.max(1, Math.min(SURVEY_FRAMES, files.frameCount()));
        for (long i = 0; i < count; i++) {
            files.seek(i * (files.frameCount() - 1) / Math.max(1, count - 1));
            if (sensor.advance()) {
                glimpses.add(glimpse(sensor.scene()));
            }
        }
        if (glimpses.isEmpty()) {
            throw new InputException("The input holds no frame that can be read. Check its files.");
        }
    }

    /**
     * After a survey, learns the room from the emptiest frame and those around it.
     *
     * @param insist whether to learn it even if it was never convincingly empty
     * @return the number of that frame, or -1 if no room was learned
     */
    public long learnEmptiest(Seekable files, boolean insist) {
        EmptyRoom empty = new EmptyRoom(glimpses);
        if (!empty.isFound && !insist) {
            return -1;
        }
        // Where nobody ever stands out, the first frames are the ones that were meant to be empty.
        Glimpse model =
                empty.isFound || !EmptyRoom.areAlike(glimpses.get(0), empty.glimpse) ? empty.glimpse : glimpses.get(0);
        files.seek(Math.max(0, model.number - ROOM_FRAMES / 2));
        for (int i = 0; i < 2 * ROOM_FRAMES && roomFrames() < ROOM_FRAMES && sensor.advance(); i++) {
            DepthFrame scene = sensor.scene();
            if (scene.number() == model.number || EmptyRoom.areAlike(glimpse(scene), model)) {
                addRoomView(scene);
            }
        }
        return roomFrames() >= (insist ? 1 : LEAST_ROOM_FRAMES) ? model.number : -1;
    }

    private int roomFrames() {
        return room == null ? 0 : room.frameCount();
    }

    private Glimpse glimpse(DepthFrame scene) {
        intrinsics = scene.intrinsics();
        return new Glimpse(scene, scene.number(), sensor.isStereo());
    }

    private void addRoomView(DepthFrame scene) {
        if (room == null) {
            room = new RoomDepth(scene.intrinsics());
        }
        room.add(scene);
        sensor.addRoomView();
    }

    /**
     * Tells the avatar by the room that was learned.
     *
     * @param volume null to fit one
     */
    public Conclusion concludeWithRoom(@Nullable Volume volume) {
        // What stereo sees only now and then is a mismatch. What a depth camera sees now and then is there.
        DepthFrame median = requireNonNull(room).median(sensor.isStereo() ? 0.6f : 0);
        Glimpse empty = new Glimpse(median, 0, false);
        Floor floor = FloorFinder.find(empty);
        sensor.useRoomViews();
        Layout layout = inside(
                volume, LayoutFitter.aroundVisitors(sensor.seekable() == null ? List.of() : glimpses, empty, floor));
        return new Conclusion(
                layout, new DepthLimits(median.intrinsics(), layout.volume(), floor, RoomDepth.limits(median)));
    }

    /**
     * Tells the avatar by the volume alone.
     *
     * @param removeFloor whether the floor, if one is found, is kept out of the avatar
     */
    public Conclusion concludeByRange(@Nullable Volume volume, boolean removeFloor) {
        sensor.forgetRoom();
        Floor floor = FloorFinder.find(glimpses.get(0));
        Layout layout = inside(volume, LayoutFitter.byRange(glimpses, floor));
        return new Conclusion(
                layout, new DepthLimits(requireNonNull(intrinsics), layout.volume(), removeFloor ? floor : null, null));
    }

    private static Layout inside(@Nullable Volume volume, Layout fitted) {
        return volume == null ? fitted : fitted.withVolume(volume);
    }
}
