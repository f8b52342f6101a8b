package org.voxtouch.vision.pipeline.people.players;

import java.util.Comparator;
import java.util.List;
import org.joml.Matrix3fc;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.LevelAxes;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.room.PlayArea;

/** Applies a {@link PlayArea} to the people of frame after frame. */
public final class PlayerSelector {
    /** A player stays one this far outside the area, and until another is this much nearer, so that nobody flickers. */
    private static final float EDGE_METRES = 0.15f;

    private static final float LEAD_METRES = 0.3f;

    /** Someone this near to where a player stood in the last frame is that player. */
    private static final float STRIDE_METRES = 0.4f;

    /**
     * The people of one frame, parted.
     *
     * @param players the inverse depth of their cells, and 0 elsewhere
     * @param onlookers the cells of all the rest; null if everyone may play
     */
    @SuppressWarnings("ArrayRecordComponent") // It hands buffers on, and is never compared.
    public record Selection(float[] players, boolean @Nullable [] onlookers) {}

    private final Grid grid;
    private final PlanView plan;
    private final float[] players;
    private final boolean[] onlookers;
    private final boolean[] admitted;
    private List<Vector2f> places = List.of();

    public PlayerSelector(Grid grid) {
        this.grid = grid;
        plan = new PlanView(grid);
        players = new float[grid.size];
        onlookers = new boolean[grid.size];
        admitted = new boolean[plan.owners.length];
    }

    /** This one if it has a grid, and otherwise one for that grid with the same players. */
    public PlayerSelector on(Grid other) {
        if (other == grid) {
            return this;
        }
        PlayerSelector next = new PlayerSelector(other);
        next.places = places;
        return next;
    }

    /**
     * The result is valid until the next call.
     *
     * @param people the inverse depth of each of their cells, and 0 elsewhere
     */
    public Selection select(float[] people, PlayArea area, @Nullable Floor floor) {
        if (area.equals(PlayArea.EVERYWHERE)) {
            return new Selection(people, null);
        }
        plan.fill(people, LevelAxes.over(floor));
        places = plan.people.stream()
                .filter(place -> contains(area, place, wasPlayer(place) ? EDGE_METRES : 0))
                .sorted(Comparator.comparingDouble(place -> place.length() - (wasPlayer(place) ? LEAD_METRES : 0)))
                .limit(area.maxPlayers())
                .toList();
        for (int k = 0; k < plan.count; k++) {
            int square = plan.occupied[k];
            // What is nobody's, such as a lone hand, counts by its own place, while there is room for another player.
            admitted[square] = plan.owners[square] == PlanView.NOBODY
                    ? places.size() < area.maxPlayers() && contains(area, plan.placeOf(square), 0)
                    : places.contains(plan.people.get(plan.owners[square]));
        }
        for (int i = 0; i < grid.size; i++) {
            onlookers[i] = people[i] > 0 && !admitted[plan.squares[i]];
            players[i] = onlookers[i] ? 0 : people[i];
        }
        return new Selection(players, onlookers);
    }

    private boolean wasPlayer(Vector2fc place) {
        return places.stream().anyMatch(earlier -> earlier.distance(place) < STRIDE_METRES);
    }

    private static boolean contains(PlayArea area, Vector2fc place, float margin) {
        return place.x() >= area.left() - margin
                && place.x() <= area.right() + margin
                && place.y() >= area.near() - margin
                && place.y() <= area.far() + margin;
    }

    /** The layout with its focus, which scenes are built around, in the middle of each range of the area that it is outside. */
    public static Layout focusedOn(PlayArea area, Layout layout) {
        if (area.equals(PlayArea.EVERYWHERE)) {
            return layout;
        }
        Matrix3fc toLevel = LevelAxes.over(layout.floor());
        Vector3f focus = toLevel.transform(layout.focus(), new Vector3f());
        if (contains(area, new Vector2f(focus.x, -focus.z), 0)) {
            return layout;
        }
        focus.set(inside(focus.x, area.left(), area.right()), focus.y, -inside(-focus.z, area.near(), area.far()));
        return new Layout(layout.volume(), layout.floor(), focus.mulTranspose(toLevel), layout.reach());
    }

    private static float inside(float value, float from, float to) {
        float nearest = Math.max(from, Math.min(to, value));
        return nearest == value || Float.isInfinite(to - from) ? nearest : (from + to) / 2;
    }
}
