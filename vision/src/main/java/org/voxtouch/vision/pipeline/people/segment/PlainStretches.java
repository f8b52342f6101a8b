package org.voxtouch.vision.pipeline.people.segment;

/**
 * Weighs the stretches of a row in which stereo has measured nobody. A person's outline is an edge, which it does measure.
 * So plain cloth lies between two measured places, and a stretch that lies open, is merely lighter or darker than the room
 * and does not change may be a patch of light. That is left to the edges to decide.
 */
final class PlainStretches {
    /** The widest plain cloth, and how far a person may go on beyond what is measured of them. */
    private static final float WIDEST_METRES = 0.6f;

    private static final float RIM_METRES = 0.05f;

    /** For a plain cell between two places of a person that are this close in depth. */
    private static final int BETWEEN = 5;

    private static final float ONE_BODY_METRES = 0.25f;

    private final Grid grid;
    private final Room room;
    private final float[] opinions;
    private final Stirring stirring;

    PlainStretches(Grid grid, Room room, ModelMask model, Stirring stirring) {
        this.grid = grid;
        this.room = room;
        this.stirring = stirring;
        opinions = model.opinions;
    }

    void reweighRow(Scene scene, int y, int[] weights) {
        int row = y * grid.width;
        int last = -1;
        for (int x = 0; x <= grid.width; x++) {
            if (x == grid.width || (weights[row + x] >= Evidence.FIRM && scene.measured[row + x])) {
                if (x > last + 1) {
                    reweigh(scene, row, last, x, weights);
                }
                last = x;
            }
        }
    }

    /** The stretch between two columns, of which either may be just outside the picture. */
    private void reweigh(Scene scene, int row, int left, int right, int[] weights) {
        float before = left < 0 ? 0 : scene.nearness[row + left];
        float after = right == grid.width ? 0 : scene.nearness[row + right];
        // Left of the column that equals its disparity, a surface is out of the right camera's view.
        boolean isEnclosed = after > 0
                && (left < 0
                        ? right <= grid.disparity(after) + rim(after)
                        : (right - left) * grid.metres(after) <= WIDEST_METRES);
        if (!isEnclosed) {
            doubt(scene, row + left + 1 + rim(before), row + right - rim(after), weights);
        } else if (Math.abs(before - after) <= ONE_BODY_METRES * before * after + grid.tolerance(after)) {
            favor(scene, row + left + 1, row + right, after, weights);
        }
    }

    private void favor(Scene scene, int from, int to, float body, int[] weights) {
        for (int i = from; i < to; i++) {
            boolean isOnBody = scene.nearness[i] == 0 || Math.abs(scene.nearness[i] - body) <= 2 * grid.tolerance(body);
            // A blank wall between two limbs is plain too, but is just the room's colour, where that is not clipped.
            boolean isWall = room.isJustSame(i) && scene.brightness[i] < RoomColors.CLIPPED;
            weights[i] += isOnBody && !scene.measured[i] && !isWall ? BETWEEN : 0;
        }
    }

    private void doubt(Scene scene, int from, int to, int[] weights) {
        for (int i = from; i < to; i++) {
            if (weights[i] > 0
                    && room.tinted[i] >= 0
                    && room.tinted[i] < 1
                    && opinions[i] <= 0
                    && stirring.change(scene, i) == 0) {
                weights[i] = 0;
            }
        }
    }

    private int rim(float nearness) {
        return nearness == 0 ? 0 : (int) (RIM_METRES / grid.metres(nearness));
    }
}
