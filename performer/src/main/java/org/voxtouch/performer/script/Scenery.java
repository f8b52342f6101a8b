package org.voxtouch.performer.script;

/** What makes the performer harder to find. */
public enum Scenery {
    /** A shirt and trousers with no pattern at all. */
    PLAIN_CLOTHES,
    /** Walls with no grain, and nothing on them. */
    BLANK_WALL,
    /** A table beside the performer and an armchair close behind. Both stand behind two players, out of their way. */
    NEAR_FURNITURE
}
