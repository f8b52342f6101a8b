package org.voxtouch.engine.people;

/**
 * Decides which groups are listed as people. A skeleton is one, and so is the first skin in view. Further skin is doubted if
 * a tracker found no skeleton in it, or if someone dwarfs it. It must then last, and stand clear of everyone listed.
 */
final class Census {
    /** Shreds of bad stereo and pieces that a shadow cuts off are gone or rejoined sooner than this. */
    private static final float LASTING_SECONDS = 0.5f;

    /** Seen from above, a piece of someone is nearer to the rest of them than this. */
    private static final float APART_METRES = 0.4f;

    /** A hand beside a whole body: the ratio of their areas. */
    private static final float DWARFING = 20;

    /** Sets each group's {@link Group#listed}. Those who were listed have their turn before newcomers. */
    void take(Crowd crowd, Turnover dest) {
        for (int i = 0; i < crowd.size(); i++) {
            crowd.get(i).listed = crowd.get(i).hasSkeleton();
        }
        for (int i = 0; i < crowd.size(); i++) {
            Group group = crowd.get(i);
            group.listed |= group.track.listed && (group.area >= Grouping.LIMB_SQUARE_METRES || counts(group, crowd));
        }
        for (int i = 0; i < crowd.size(); i++) {
            Group group = crowd.get(i);
            group.listed = group.listed || counts(group, crowd);
            record(group.track, group.listed, dest);
        }
    }

    private static boolean counts(Group group, Crowd crowd) {
        boolean doubted = false;
        boolean apart = true;
        for (int i = 0; i < crowd.size(); i++) {
            Group other = crowd.get(i);
            if (other.listed) {
                doubted |= crowd.tracked || other.area > DWARFING * group.area;
                apart &= other.bounds.groundDistance(group.bounds) >= APART_METRES;
            }
        }
        if (!doubted) {
            return group.area >= Grouping.SPECK_SQUARE_METRES;
        }
        float leastArea = crowd.tracked ? Grouping.LIMB_SQUARE_METRES : Grouping.SPECK_SQUARE_METRES;
        return apart && group.track.lasted >= LASTING_SECONDS && group.area >= leastArea;
    }

    private static void record(Track track, boolean listed, Turnover dest) {
        track.listed = listed;
        if (listed) {
            track.unlisted = 0;
            if (!track.entered) {
                track.entered = true;
                dest.enter(track.id);
            }
        }
    }
}
