package org.voxtouch.vision.recording;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.room.RoomScan;

/**
 * Saves depth frames as a folder that {@link Recording}, Open3D and TUM's tools open, with their parts, skeletons and owners.
 * A thread of its own does the
 * writing. After a crash or a full disk, every frame that was finished opens.
 *
 * <p>Hand it each frame <i>before</i> the world steps: it rounds the frame to whole millimetres in place, so that the
 * replay gives the very same events.
 */
public final class Recorder implements AutoCloseable {
    /** Frames wait in this much memory: some ten seconds of an avatar. */
    private static final int BACKLOG_KILOBYTES = 96 << 10;

    /** What to do with a recording that is in the folder already. */
    public enum Existing {
        REFUSE,
        OVERWRITE
    }

    private final RecordingWriter writer;
    private final Semaphore backlog = new Semaphore(BACKLOG_KILOBYTES);
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread daemon = new Thread(task, "voxtouch-recorder");
        daemon.setDaemon(true);
        return daemon;
    });
    private volatile @Nullable InputException failure;
    private @Nullable Intrinsics intrinsics;
    private long lastNumber = -1;
    private long dropped;

    private Recorder(RecordingWriter writer) {
        this.writer = writer;
    }

    /** Records for a world's volume and pose, into a new or empty folder. */
    public static Recorder create(Path folder, World world) {
        return create(folder, Layout.of(world.volume()), world.cameraPose(), Existing.REFUSE);
    }

    /**
     * Records for a layout and a pose.
     *
     * @throws InputException if the folder cannot be written, or holds anything that may not be overwritten
     */
    public static Recorder create(Path folder, Layout layout, CameraPose pose, Existing existing) {
        return new Recorder(new RecordingWriter(folder, new Manifest(layout, pose), existing == Existing.OVERWRITE));
    }

    /**
     * Adds a frame, waiting if the disk is far behind. For replays and other runs that can wait.
     *
     * @param cameras the images that it came from, to keep those too; or null
     * @throws InputException if writing has failed
     */
    public void add(DepthFrame frame, @Nullable StereoPair cameras) {
        checkFailure();
        PackedFrame packed = pack(frame, cameras);
        backlog.acquireUninterruptibly(cost(packed));
        submit(packed);
    }

    /**
     * Adds a frame without ever waiting or throwing for the disk. For live runs.
     *
     * @return false if it was left out, because the disk is far behind or has failed; {@link #close} tells a failure
     */
    public boolean offer(DepthFrame frame, @Nullable StereoPair cameras) {
        PackedFrame packed = pack(frame, cameras);
        if (failure != null || !backlog.tryAcquire(cost(packed))) {
            dropped++;
            return false;
        }
        submit(packed);
        return true;
    }

    /** Keeps the room that holds from after the frame last added or offered, until another is added. It never waits. */
    public void addRoom(RoomScan scan) {
        long frame = Math.max(0, lastNumber);
        submit(frame, 0, () -> writer.writeRoom(frame, scan));
    }

    /** How many frames {@link #offer} has left out. */
    public long droppedFrames() {
        return dropped;
    }

    /** Frames keep their numbers as long as those rise. */
    private PackedFrame pack(DepthFrame frame, @Nullable StereoPair cameras) {
        if (intrinsics != null && !intrinsics.equals(frame.intrinsics())) {
            throw new IllegalArgumentException("All frames of a recording must have the same intrinsics");
        }
        intrinsics = frame.intrinsics();
        lastNumber = Math.max(lastNumber + 1, frame.number());
        return new PackedFrame(frame, lastNumber, cameras);
    }

    private static int cost(PackedFrame frame) {
        return Math.min(BACKLOG_KILOBYTES, frame.kilobytes());
    }

    private void submit(PackedFrame frame) {
        submit(frame.number, cost(frame), () -> writer.write(frame));
    }

    private void submit(long frame, int cost, Runnable writing) {
        thread.execute(() -> {
            try {
                if (failure == null) {
                    writing.run();
                }
            } catch (InputException e) {
                failure = new InputException(e.getMessage() + " The frames before it are saved.", e);
            } catch (RuntimeException | OutOfMemoryError e) {
                failure = new InputException(
                        "Recording stopped at frame " + frame + " (" + e + "). The frames before it are saved.", e);
            } finally {
                backlog.release(cost);
            }
        });
    }

    private void checkFailure() {
        InputException cause = failure;
        if (cause != null) {
            throw new InputException(String.valueOf(cause.getMessage()), cause);
        }
    }

    /**
     * Waits until all frames are written.
     *
     * @throws InputException if writing has failed
     */
    @Override
    public void close() {
        if (!thread.isShutdown()) {
            CompletableFuture.runAsync(thread::shutdown, thread).join();
        }
        checkFailure();
    }
}
