package org.voxtouch.performer;

/** How many performers there are, and what they do. Two come in from opposite sides, and differ in clothes and height. */
public enum Act {
    /** One reaches forwards, holds the arms out and swats. */
    SOLO,
    /** Two do so side by side, each with swats of their own. */
    DUET,
    /** Two take turns to hold out a hand, and to throw towards the other. */
    CATCH
}
