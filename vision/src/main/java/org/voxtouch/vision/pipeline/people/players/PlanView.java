package org.voxtouch.vision.pipeline.people.players;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3fc;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.voxtouch.vision.pipeline.cells.Grid;

/** The people of one frame seen from above: how much skin stands over each square of the floor. It is a buffer to refill. */
final class PlanView {
    static final int NOBODY = -1;

    private static final float SQUARE_METRES = 0.1f;
    private static final int SIDE = 128;

    /** A trunk stands within this many squares of its middle, and the next person's beyond this radius. */
    private static final int TRUNK_SQUARES = 2;

    private static final float PERSONAL_METRES = 0.4f;

    /** A head and chest show this much, in square metres; an arm shows half of it. */
    private static final float PERSON_AREA = 0.12f;

    /** A square with less skin than a wrist, such as stereo smears between two people, joins nothing. */
    private static final float JOINING_AREA = 0.002f;

    /** Skin that is joined to nobody belongs to the nearest person within this reach, unless it is well behind them. */
    private static final float REACH_METRES = 0.9f;

    /** Each person's place: to the camera's right as x, and ahead of it as y. */
    final List<Vector2f> people = new ArrayList<>();

    /** For each cell that has a depth, its square. */
    final int[] squares;

    /** For each square that has any skin, the index of its person, or {@link #NOBODY}. */
    final int[] owners = new int[SIDE * SIDE];

    /** Those squares, and how many they are. */
    final int[] occupied = new int[SIDE * SIDE];

    int count;

    private final Grid grid;
    private final float[] areas = new float[SIDE * SIDE];
    private final float[] unclaimed = new float[SIDE * SIDE];
    private final int[] queue = new int[SIDE * SIDE];
    private final Vector3f point = new Vector3f();
    private final Vector2f place = new Vector2f();

    PlanView(Grid grid) {
        this.grid = grid;
        squares = new int[grid.size];
    }

    /** @param toLevel as {@link LevelAxes} gives it */
    void fill(float[] inverseDepth, Matrix3fc toLevel) {
        Arrays.fill(areas, 0);
        count = 0;
        for (int i = 0; i < grid.size; i++) {
            if (inverseDepth[i] > 0) {
                int row = i / grid.width;
                toLevel.transform(grid.camera.unproject(i % grid.width, row, 1 / inverseDepth[i], point));
                int square = squareAt(point.x, -point.z);
                if (areas[square] == 0) {
                    occupied[count++] = square;
                }
                areas[square] += grid.metres(inverseDepth[i]) * grid.metres(inverseDepth[i]);
                squares[i] = square;
            }
        }
        findPeople();
        assignSquares();
    }

    /** What is beyond the map lies at its edge. */
    private static int squareAt(float right, float ahead) {
        int column =
                Math.max(TRUNK_SQUARES, Math.min(SIDE - 1 - TRUNK_SQUARES, (int) (right / SQUARE_METRES + SIDE / 2f)));
        return Math.max(TRUNK_SQUARES, Math.min(SIDE - 1 - TRUNK_SQUARES, (int) (ahead / SQUARE_METRES))) * SIDE
                + column;
    }

    /** The middle of a square, valid until the next call. */
    Vector2f placeOf(int square) {
        int row = square / SIDE;
        return place.set(square % SIDE + 0.5f - SIDE / 2f, row + 0.5f).mul(SQUARE_METRES);
    }

    /** Takes the highest peak for a person, and goes on without the skin around it. */
    private void findPeople() {
        people.clear();
        System.arraycopy(areas, 0, unclaimed, 0, areas.length);
        Vector3f sums = new Vector3f();
        for (Vector3f peak = new Vector3f(); ; peak.zero()) {
            for (int k = 0; k < count; k++) {
                if (unclaimed[occupied[k]] > 0 && sumAround(occupied[k], sums).z > peak.z) {
                    peak.set(sums);
                }
            }
            if (peak.z < PERSON_AREA) {
                return;
            }
            Vector2f person = new Vector2f(peak.x, peak.y).div(peak.z);
            people.add(person);
            for (int k = 0; k < count; k++) {
                unclaimed[occupied[k]] *= placeOf(occupied[k]).distance(person) < PERSONAL_METRES ? 0 : 1;
            }
        }
    }

    /** The unclaimed area in a trunk's squares as z, and the places weighted by it as x and y. */
    private Vector3f sumAround(int middle, Vector3f dest) {
        dest.zero();
        for (int row = middle - TRUNK_SQUARES * SIDE; row <= middle + TRUNK_SQUARES * SIDE; row += SIDE) {
            for (int square = row - TRUNK_SQUARES; square <= row + TRUNK_SQUARES; square++) {
                float area = unclaimed[square];
                if (area > 0) {
                    placeOf(square);
                    dest.add(area * place.x, area * place.y, area);
                }
            }
        }
        return dest;
    }

    /** Floods out from the trunks along the skin, so that a hand stays its owner's though it is nearer to someone else. */
    private void assignSquares() {
        int end = 0;
        for (int k = 0; k < count; k++) {
            int square = occupied[k];
            owners[square] = nearest(square, TRUNK_SQUARES * SQUARE_METRES);
            if (owners[square] != NOBODY) {
                queue[end++] = square;
            }
        }
        for (int next = 0; next < end; next++) {
            for (int n = 0; n < 9; n++) {
                int neighbor = queue[next] + (n / 3 - 1) * SIDE + n % 3 - 1;
                if (areas[neighbor] >= JOINING_AREA && owners[neighbor] == NOBODY) {
                    owners[neighbor] = owners[queue[next]];
                    queue[end++] = neighbor;
                }
            }
        }
        for (int k = 0; k < count; k++) {
            owners[occupied[k]] =
                    owners[occupied[k]] == NOBODY ? nearest(occupied[k], REACH_METRES) : owners[occupied[k]];
        }
    }

    private int nearest(int square, float reach) {
        int nearest = NOBODY;
        float least = reach;
        for (int i = 0; i < people.size(); i++) {
            float distance = placeOf(square).distance(people.get(i));
            if (distance < least && place.y < people.get(i).y + PERSONAL_METRES) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }
}
