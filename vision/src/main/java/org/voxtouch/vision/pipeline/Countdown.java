package org.voxtouch.vision.pipeline;

import org.voxtouch.vision.input.Notices;

/** Gives people time to leave a live view, and then paces the frames that are taken of the room. */
final class Countdown {
    private final double seconds;
    private final Notices notices;
    private double nextFrame = Double.NaN;
    private boolean isOver;
    private volatile String status = "";

    Countdown(double seconds, Notices notices) {
        this.seconds = seconds;
        this.notices = notices;
    }

    /** Whether a frame with this time is to be taken. */
    boolean takes(double time) {
        if (Double.isNaN(nextFrame)) {
            nextFrame = time + seconds;
        }
        if (time < nextFrame) {
            announce(
                    isOver
                            ? ""
                            : "Step out of view: learning the empty room in " + (int) Math.ceil(nextFrame - time)
                                    + " s.");
            return false;
        }
        isOver = true;
        status = "";
        nextFrame = time + RoomSurvey.LIVE_SECONDS_APART;
        return true;
    }

    private void announce(String message) {
        if (!message.equals(status)) {
            status = message;
            notices.note(message);
        }
    }

    /** What is being said; mostly empty. Any thread may ask. */
    String status() {
        return status;
    }
}
