package org.voxtouch.demo.session;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.room.RoomScan;
import org.voxtouch.vision.surface.RoomSurface;

/**
 * Decides which scan of the room holds after each frame. A run that must repeat exactly takes a scan up a fixed number of
 * frames after it was made, one that must keep up takes it when it is ready, and a recording says when its run did.
 */
final class RoomKeeper {
    /** Until the first room holds, things fall through it: in this many frames by 5 cm. */
    private static final int FIRST_DELAY_FRAMES = 3;

    /** About the time that a build takes. */
    private static final int LATER_DELAY_FRAMES = 20;

    private static final int CHECK_FRAMES = 60;
    /** A build takes a core for some frames, so a room that keeps changing is looked at ever more rarely, down to this. */
    private static final int RAREST_CHECK_FRAMES = 4 * CHECK_FRAMES;

    private final Input input;
    private final @Nullable Taping taping;
    private @Nullable RoomBuild current;
    private @Nullable RoomBuild next;
    private @Nullable RoomBuild taped;
    private long played;
    private long due;
    private long nextCheck;
    private int checkFrames = CHECK_FRAMES;

    // In a recording: the frames that the two builds are stored under.
    private @Nullable Long currentFrame;
    private @Nullable Long nextFrame;

    RoomKeeper(Input input, @Nullable Taping taping) {
        this.input = input;
        this.taping = taping;
    }

    /**
     * Call after each frame has been recorded.
     *
     * @param isUsed whether anything needs surfaces now; if not, scans are only kept
     * @param mayWait whether the run is one that must repeat exactly
     */
    void update(long frame, boolean isUsed, boolean mayWait) {
        if (input.files() instanceof Recording recording && recording.layout() != null) {
            follow(recording, frame);
        } else {
            watch(mayWait);
        }
        if (isUsed) {
            Stream.of(current, next).filter(Objects::nonNull).forEach(RoomBuild::start);
        }
        if (taping != null && current != null && current != taped) {
            taped = current;
            taping.addRoom(current.scan);
        }
    }

    /**
     * For the frames before a live run's first: makes the first room's surfaces, which hold as soon as they are ready.
     *
     * @return whether they were still being made when this frame began
     */
    boolean prepare() {
        RoomScan scan = current == null && next == null ? input.avatar().roomScan() : null;
        if (scan != null) {
            next = new RoomBuild(scan);
            nextCheck = CHECK_FRAMES;
        }
        boolean wasBuilding = next != null;
        if (next != null && next.surfaces().isDone()) {
            current = next;
            next = null;
        }
        return wasBuilding;
    }

    private void follow(Recording recording, long frame) {
        Long holding = recording.roomFrames().floor(frame);
        Long coming = recording.roomFrames().higher(frame);
        if (!Objects.equals(holding, currentFrame)) {
            current = holding == null
                    ? null
                    : holding.equals(nextFrame) ? next : new RoomBuild(recording.roomScan(holding));
            currentFrame = holding;
        }
        if (!Objects.equals(coming, nextFrame)) {
            next = coming == null ? null : new RoomBuild(recording.roomScan(coming));
            nextFrame = coming;
        }
    }

    private void watch(boolean mayWait) {
        if (next == null && played >= nextCheck) {
            RoomScan scan = input.avatar().roomScan();
            if (scan != null && (current == null || isNews(scan, current.scan))) {
                next = new RoomBuild(scan);
                due = played + (current == null ? FIRST_DELAY_FRAMES : LATER_DELAY_FRAMES);
            }
            checkFrames =
                    next != null && current != null ? Math.min(RAREST_CHECK_FRAMES, 2 * checkFrames) : CHECK_FRAMES;
            nextCheck = played + checkFrames;
        }
        played++;
        if (next != null && (mayWait ? played >= due : next.surfaces().isDone())) {
            current = next;
            next = null;
        }
    }

    /** A scan with fewer cells comes from a machine that is too busy for the cameras, and has no time for a build. */
    private static boolean isNews(RoomScan scan, RoomScan known) {
        return scan.camera().width() >= known.camera().width() && scan.differsFrom(known);
    }

    /** Those that hold, for the physics. It waits if they are not made yet. */
    List<RoomSurface> surfaces() {
        return current == null ? List.of() : current.surfaces().join();
    }

    /** For a picture, which may as well show a room that does not hold yet; null while none is ready. */
    @Nullable
    List<RoomSurface> toDraw(boolean mayWait) {
        RoomBuild shown = current == null ? next : current;
        if (shown == null) {
            return List.of();
        }
        return mayWait || shown.surfaces().isDone() ? shown.surfaces().join() : null;
    }
}
