package org.voxtouch.engine.contact;

import org.voxtouch.engine.depth.BodyPart;

/** A set of people and a set of body parts in one long: a bit for each person below, and one for each part above. */
public final class Filter {
    public static final int ALL = -1;
    public static final long EVERYTHING = -1;

    private Filter() {}

    public static long of(int people, int parts) {
        return ((long) parts << Integer.SIZE) | Integer.toUnsignedLong(people);
    }

    public static int bit(BodyPart part) {
        return 1 << part.code();
    }

    /** The bit of the right hand for the left one and the other way round; none for any other part. */
    static int otherHand(BodyPart part) {
        return part == BodyPart.LEFT_HAND
                ? bit(BodyPart.RIGHT_HAND)
                : part == BodyPart.RIGHT_HAND ? bit(BodyPart.LEFT_HAND) : 0;
    }

    /** The same parts of only some of the people. */
    public static long narrowed(long filter, int people) {
        return filter & of(people, ALL);
    }

    /** Whether two filters have both a person and a part in common. */
    static boolean meets(long filter, long other) {
        long both = filter & other;
        return (int) both != 0 && (both >>> Integer.SIZE) != 0;
    }

    static boolean admits(long filter, BodyPart part) {
        return ((filter >>> Integer.SIZE) & bit(part)) != 0;
    }
}
