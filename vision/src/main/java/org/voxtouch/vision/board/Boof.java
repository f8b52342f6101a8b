package org.voxtouch.vision.board;

import org.voxtouch.vision.input.InputException;

/** The way into BoofCV, which a program that embeds vision has only if it asks for it. */
final class Boof {
    private Boof() {}

    static BoardFinder finder(Board board) {
        // BoofCV is no module, so on the module path it stays on the class path.
        Boof.class.getModule().addReads(ClassLoader.getSystemClassLoader().getUnnamedModule());
        try {
            return new BoardFinder(board);
        } catch (LinkageError e) {
            throw new InputException(
                    "BoofCV could not be loaded (" + e.getMessage()
                            + "). Calibrating needs org.boofcv:boofcv-recognition on the class path.",
                    e);
        }
    }
}
