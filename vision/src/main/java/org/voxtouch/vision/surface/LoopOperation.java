package org.voxtouch.vision.surface;

/** A way of joining along one seam, named with the split that undoes it, by what it does to shells and open loops. */
public enum LoopOperation {
    /** Two stretches of one loop are joined, which makes two loops of it. Undone by a cut. */
    DIVIDE,
    /** Within one shell, a loop is sewn shut, or two become one. Undone by opening. */
    CLOSE,
    /** Two shells become one along a part of a loop of each, and those loops one. Undone by severing. */
    BLEND,
    /** Two shells become one along a whole loop of each, and both loops go. Undone by a section. */
    PILE,
    /** A seam that is joined already is carried on round a corner, which changes neither number. */
    ZIP;

    /** Of a join or of a split. */
    static LoopOperation of(int shellsJoined, int loopsMade) {
        if (shellsJoined > 0) {
            return loopsMade <= -2 ? PILE : BLEND;
        }
        return loopsMade > 0 ? DIVIDE : loopsMade < 0 ? CLOSE : ZIP;
    }
}
