package org.voxtouch.demo.setup;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.Notices;

/** Where a set-up shows itself, and gets its keys. */
public interface Screen {
    char ENTER = '\n';
    char BACKSPACE = '\b';
    char TAB = '\t';

    /** The user has closed the window. */
    final class Cancelled extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Cancelled() {
            super("The set-up was cancelled, and nothing was saved.");
        }
    }

    /**
     * One step's words.
     *
     * @param title what to do now, readable from across the room
     * @param problem what went wrong before; mostly empty
     */
    record Page(String title, String help, String problem) {}

    /**
     * Shows a page, and returns the keys that were typed since the last.
     *
     * @param pair what the cameras see, if they are open
     * @throws Cancelled if the user has given up
     */
    String show(Page page, @Nullable StereoPair pair);

    /** For a run without a window: it says each new title, and has no keys. */
    static Screen of(Notices notices) {
        AtomicReference<String> said = new AtomicReference<>("");
        return (page, pair) -> {
            if (!page.title.equals(said.getAndSet(page.title))) {
                notices.note(page.title + ". " + page.help);
            }
            return "";
        };
    }
}
