package org.voxtouch.engine.people;

/**
 * Decides which groups are listed as people. A skeleton is one, and so is the first skin in view. Further skin may be a stray
 * piece. If a tracker found no skeleton in it, it must last, be more than a limb, and stand clear of everyone listed. Without
 * a tracker it must only last, and only if it turns up beside someone or is dwarfed by them.
 */
final class Census {
    /** Shreds of bad stereo and pieces that a shadow cuts off are gone or rejoined sooner than this. */
    private static final float LASTING_SECONDS = 0.5f;

    /** Seen from above, a piece of someone is nearer to the rest of them than this. */
    private static final float APART_METRES = 0.4f;

    /** A hand beside a whole body: the ratio of their areas. */
    private static final float DWARFING = 20;

    /** Whether anyone was listed in the frame before. Those who are there from the start have not turned up. */
    private boolean occupied;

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
        }
        occupied = false;
        for (int i = 0; i < crowd.size(); i++) {
            occupied |= crowd.get(i).listed;
            record(crowd.get(i).track, crowd.get(i).listed, dest);
        }
    }

    private boolean counts(Group group, Crowd crowd) {
        boolean alone = true;
        boolean apart = true;
        boolean doubted = false;
        for (int i = 0; i < crowd.size(); i++) {
            Group other = crowd.get(i);
            if (other.listed) {
                boolean beside = other.bounds.groundDistance(group.bounds) < APART_METRES;
                alone = false;
                apart &= !beside;
                doubted |= (beside && occupied && !group.track.entered) || other.area > DWARFING * group.area;
            }
        }
        boolean lasted = group.track.lasted >= LASTING_SECONDS;
        if (crowd.tracked && !alone) {
            return lasted && apart && group.area >= Grouping.LIMB_SQUARE_METRES;
        }
        return group.area >= Grouping.SPECK_SQUARE_METRES && (lasted || !doubted);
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
