package org.voxtouch.performer.script;

/** What ordinary webcams do to their pictures, beside firing out of step. */
public enum Flaw {
    /** A pair's time is when it arrived: up to 3 ms off the moment that it shows. */
    JITTER,
    /** An exposure of 15 ms, which is shorter in proportion above 30 frames a second. */
    MOTION_BLUR,
    /** The bottom row is exposed 24 ms after the top one, or sooner in proportion above 30 frames a second. */
    ROLLING_SHUTTER,
    /** Each camera sets its own brightness and white balance, and changes them when the performer comes in. */
    AUTO_EXPOSURE,
    /** Compression at about quality 80, with colour at half the width. */
    JPEG
}
