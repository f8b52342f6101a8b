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
    SWEEPS,
    /** Two face the cameras, turned a little to each other. The first throws at 2.8 s, and then each in turn every 1.6 s. */
    CATCH,
    /** Two meet, hold their right hands from 3.4 to 5.4 s, and part, in rounds of 6.4 s. */
    HANDSHAKE,
    /** The second walks behind the first, is wholly hidden from 3.6 to 5.6 s, and comes out on the other side; and back. */
    CROSSING;

    public boolean isForTwo() {
        return this == CATCH || this == HANDSHAKE || this == CROSSING;
    }
}
