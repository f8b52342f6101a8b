package org.voxtouch.demo.game;

import java.util.Locale;
import java.util.regex.Pattern;
import org.voxtouch.engine.depth.BodyPart;

/** What body parts are called outside the program. */
public final class PartNames {
    private static final Pattern NEXT_WORD = Pattern.compile(" (.)");

    private PartNames() {}

    /** For the player, like "left hand". */
    public static String spoken(BodyPart part) {
        return part.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** For files and OSC, like "leftHand". */
    public static String key(BodyPart part) {
        return NEXT_WORD.matcher(spoken(part)).replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
    }
}
