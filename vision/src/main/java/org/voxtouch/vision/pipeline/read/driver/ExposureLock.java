package org.voxtouch.vision.pipeline.read.driver;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Lets a camera's exposure and white balance settle, and then holds them, so that the room keeps its look. Some cameras
 * jump to another value when their automatic is turned off, so the value is read before and written after. If the picture
 * jumps all the same, the automatics are given back.
 */
final class ExposureLock {
    private static final long SETTLING_NANOS = 1_000_000_000;

    /** A new exposure shows within three frames, which is this long at 10 frames a second. */
    private static final long CHECK_NANOS = 300_000_000;

    /** A third of a stop. Exposure steps on Windows are whole stops; flicker and noise stay well below. */
    private static final double JUMP = 1.26;

    private static final int SAMPLES = 255;

    /** Added to each level, so that noise in the dark is no jump. */
    private static final double DARK_LEVEL = 8;

    private enum State {
        STARTING,
        SETTLING,
        CHECKING,
        DONE
    }

    private final Controls controls;
    private final Runnable onUndo;
    private final int[] before = new int[3 * SAMPLES];
    private State state = State.STARTING;
    private long since;

    ExposureLock(Controls controls, Runnable onUndo) {
        this.controls = controls;
        this.onUndo = onUndo;
        release();
    }

    /** Takes each frame, as RGB bytes, with the time at which it came. */
    void watch(ByteBuffer frame, long nanos) {
        if (state == State.STARTING) {
            since = nanos;
            state = State.SETTLING;
        } else if (state == State.SETTLING && nanos - since >= SETTLING_NANOS) {
            Arrays.setAll(before, i -> sample(frame, i));
            hold(Controls.EXPOSURE);
            hold(Controls.WHITE_BALANCE);
            since = nanos;
            state = State.CHECKING;
        } else if (state == State.CHECKING && nanos - since >= CHECK_NANOS) {
            state = State.DONE;
            if (IntStream.range(0, 3).anyMatch(channel -> jumped(frame, channel))) {
                release();
                onUndo.run();
            }
        }
    }

    private void hold(int control) {
        OptionalInt settled = controls.value(control);
        controls.setAutomatic(control, false);
        settled.ifPresent(value -> controls.setValue(control, value));
    }

    /** By the median over the picture, which someone who walks through it does not move. */
    private boolean jumped(ByteBuffer frame, int channel) {
        double ratio = IntStream.range(0, SAMPLES)
                .map(i -> 3 * i + channel)
                .mapToDouble(i -> (sample(frame, i) + DARK_LEVEL) / (before[i] + DARK_LEVEL))
                .sorted()
                .toArray()[SAMPLES / 2];
        return ratio > JUMP || ratio < 1 / JUMP;
    }

    /** Steps of the golden ratio spread the samples evenly, whatever the picture's width. */
    private static int sample(ByteBuffer frame, int index) {
        int place = index / 3;
        int pixels = frame.capacity() / 3;
        return frame.get(3 * (int) (place * 0.6180339887 % 1 * pixels) + index % 3) & 0xff;
    }

    void release() {
        controls.setAutomatic(Controls.EXPOSURE, true);
        controls.setAutomatic(Controls.WHITE_BALANCE, true);
    }
}
