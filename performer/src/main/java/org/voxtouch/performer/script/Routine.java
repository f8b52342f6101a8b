package org.voxtouch.performer.script;

/** What the performer does after stepping in from the side, which takes 1.6 s. */
public enum Routine {
    /** Reaches forwards, holds the arms out and swats, in rounds of 6.4 s. */
    SHOW,
    /** Swats every 0.8 s, with each hand in turn. */
    SWATS,
    /** From 2 s on, the left hand circles at a steady 3 m/s. */
    CIRCLES,
    /** From 2 s on, the left hand goes from side to side, at up to 3 m/s and never up or down. */
    SWEEPS
}
