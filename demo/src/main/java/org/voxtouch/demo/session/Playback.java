package org.voxtouch.demo.session;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.picture.Progress;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Seekable;

/** Decides which frame comes next, and when: range, pause, steps, seeking, speed and looping. Any thread may steer it. */
public final class Playback {
    private static final double SLOWEST = 1 / 16.0;
    private static final double FASTEST = 16;
    private static final long NO_SEEK = -1;

    /** What the loop should do now. */
    enum Next {
        /** Read the next frame. */
        PLAY,
        /** The same, after a jump: what was going on is over. */
        JUMP,
        /** Nothing new, but the picture should be made again. */
        REPAINT,
        STOP
    }

    private final @Nullable Seekable files;
    private final long first;
    private final long frameLimit;
    private final boolean pausable;
    private long position;
    private long played;
    private long seekTo = NO_SEEK;
    private int steps;
    private double speed = 1;
    private boolean paused;
    private boolean looping;
    private boolean holdsAtEnd;
    private boolean repaint;
    private boolean stopped;

    /**
     * @param first the frame to start at, for input on files
     * @param frameLimit how many frames to play at most
     */
    public Playback(Input input, long first, long frameLimit) {
        files = input.files();
        pausable = input.cameras() == null;
        this.first = first;
        this.frameLimit = frameLimit;
        position = first - 1;
        if (files != null && first > 0) {
            if (first >= files.frameCount()) {
                throw new InputException("--start " + first + " is past the end: there are " + files.frameCount()
                        + " frames, counted from 0.");
            }
            files.seek(first);
        }
    }

    /** How many frames a run to the end has; -1 if it has no end. */
    public long expectedFrames() {
        long count = files == null ? frameLimit : Math.min(frameLimit, files.frameCount() - first);
        return count == Long.MAX_VALUE ? -1 : count;
    }

    /** Has the end of the input pause the run instead of ending it. */
    public synchronized void holdAtEnd() {
        holdsAtEnd = true;
    }

    public synchronized void togglePause() {
        paused = pausable && !paused;
        if (!paused && files != null && position >= files.frameCount() - 1) {
            seekTo = first;
        }
        requestRepaint();
    }

    public synchronized void toggleLoop() {
        looping = files != null && !looping;
        requestRepaint();
    }

    public synchronized void changeSpeed(double factor) {
        speed = Math.max(SLOWEST, Math.min(FASTEST, speed * factor));
        requestRepaint();
    }

    public synchronized void stepOn() {
        paused = pausable;
        steps += pausable ? 1 : 0;
        notifyAll();
    }

    public synchronized void stepBack() {
        paused = pausable;
        seek((seekTo == NO_SEEK ? position : seekTo) - 1);
    }

    /** Goes to a place from 0, the first frame, to 1, the last. */
    public synchronized void seekToShare(double share) {
        seek(files == null ? 0 : Math.round(share * (files.frameCount() - 1)));
    }

    private void seek(long frame) {
        if (files != null) {
            seekTo = Math.max(0, Math.min(files.frameCount() - 1, frame));
        }
        requestRepaint();
    }

    /** While paused, has the last frame shown again with whatever has changed. */
    public synchronized void requestRepaint() {
        repaint = true;
        notifyAll();
    }

    public synchronized void stop() {
        stopped = true;
        notifyAll();
    }

    synchronized double speed() {
        return speed;
    }

    /** Waits while paused, but wakes now and then so that an edited scene shows. */
    synchronized Next await() throws InterruptedException {
        while (paused && steps == 0 && seekTo == NO_SEEK && !stopped) {
            if (repaint) {
                repaint = false;
                return Next.REPAINT;
            }
            wait(500);
            repaint = true;
        }
        if (stopped || played >= frameLimit) {
            return Next.STOP;
        }
        if (seekTo != NO_SEEK) {
            requireNonNull(files).seek(seekTo);
            position = seekTo - 1;
            seekTo = NO_SEEK;
            return Next.JUMP;
        }
        steps = Math.max(0, steps - 1);
        return Next.PLAY;
    }

    synchronized void played() {
        position++;
        played++;
    }

    synchronized void reachedEnd() {
        if (looping && played > 0) {
            seekTo = first;
        } else if (holdsAtEnd && files != null && played > 0) {
            position = files.frameCount() - 1;
            paused = true;
            repaint = true;
        } else {
            stopped = true;
        }
    }

    /** Null unless the input is on files. */
    synchronized @Nullable Progress progress() {
        return files == null ? null : new Progress(position, files.frameCount(), paused, speed, looping);
    }
}
