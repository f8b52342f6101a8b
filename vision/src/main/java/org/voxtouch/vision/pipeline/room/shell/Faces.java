package org.voxtouch.vision.pipeline.room.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.voxtouch.vision.pipeline.room.fit.Crease;
import org.voxtouch.vision.pipeline.room.fit.Flood;
import org.voxtouch.vision.pipeline.room.fit.Groups;
import org.voxtouch.vision.pipeline.room.fit.Relief;

/**
 * The connected patches of all groups, and the loops of edges that bound them. An edge is a side of a cell, and runs with
 * its face on the left as the camera sees it.
 */
public final class Faces {
    public final Groups groups;

    /** The edge that follows each around its own face. */
    final int[] next;

    /** Four times each edge's cell, plus its side; rising. */
    private final int[] keys;

    private final int[] faceOfCell;
    private final int[] groupOfFace;
    private final int[] steps;

    public Faces(Groups groups) {
        this.groups = groups;
        int[] labels = groups.labels;
        steps = groups.relief.steps;
        List<int[]> patches = new Flood(groups.relief)
                .components(cell -> labels[cell] != Groups.NONE, (from, to) -> labels[from] == labels[to]);
        groupOfFace = patches.stream().mapToInt(cells -> labels[cells[0]]).toArray();
        faceOfCell = new int[labels.length];
        for (int face = 0; face < patches.size(); face++) {
            for (int cell : patches.get(face)) {
                faceOfCell[cell] = face;
            }
        }
        keys = borders();
        next = IntStream.range(0, keys.length).map(this::follow).toArray();
    }

    private int[] borders() {
        IntStream.Builder found = IntStream.builder();
        for (int cell = 0; cell < groups.labels.length; cell++) {
            if (groups.labels[cell] != Groups.NONE && groups.isAtBorder(cell)) {
                for (int side = 0; side < 4; side++) {
                    if (isBorder(cell, side)) {
                        found.add(4 * cell + side);
                    }
                }
            }
        }
        return found.build().toArray();
    }

    private boolean isBorder(int cell, int side) {
        return groups.labels[cell + steps[side]] != groups.labels[cell];
    }

    /** It turns towards its face where it can, so cells that share only a corner are apart. */
    private int follow(int edge) {
        int side = keys[edge] % 4;
        int ahead = cell(edge) + steps[(side + 1) % 4];
        if (isBorder(cell(edge), (side + 1) % 4)) {
            return edgeAt(cell(edge), (side + 1) % 4);
        }
        return isBorder(ahead, side) ? edgeAt(ahead, side) : edgeAt(ahead + steps[side], (side + 3) % 4);
    }

    private int edgeAt(int cell, int side) {
        return Arrays.binarySearch(keys, 4 * cell + side);
    }

    int count() {
        return groupOfFace.length;
    }

    int cell(int edge) {
        return keys[edge] / 4;
    }

    /** The cell across an edge. */
    int outside(int edge) {
        return cell(edge) + steps[keys[edge] % 4];
    }

    /** The edge that runs the other way along the same side; negative if no face is there. */
    int opposite(int edge) {
        return edgeAt(outside(edge), (keys[edge] + 2) % 4);
    }

    int face(int edge) {
        return faceOfCell[cell(edge)];
    }

    int groupOfFace(int face) {
        return groupOfFace[face];
    }

    public int group(int edge) {
        return groups.labels[cell(edge)];
    }

    /** The corner where an edge starts. */
    public int start(int edge) {
        int side = keys[edge] % 4;
        return cell(edge) + (side == 1 || side == 2 ? groups.relief.width : 0) + (side >= 2 ? 1 : 0);
    }

    /** Whether the group across an edge meets its own there, and does not pass before or behind it. */
    boolean isCrease(int edge) {
        int other = groups.labels[outside(edge)];
        if (other == Groups.NONE) {
            return false;
        }
        Relief relief = groups.relief;
        return new Crease(
                        groups.forms.get(Math.min(group(edge), other)), groups.forms.get(Math.max(group(edge), other)))
                .isAt(
                        relief,
                        (relief.x(cell(edge)) + relief.x(outside(edge))) / 2.0,
                        (relief.y(cell(edge)) + relief.y(outside(edge))) / 2.0);
    }

    /** The edges of every loop of every face. */
    public List<int[]> loops() {
        return cycles(edge -> true, edge -> next[edge]);
    }

    List<int[]> cycles(IntPredicate isIncluded, IntUnaryOperator successor) {
        List<int[]> cycles = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < next.length; first++) {
            if (!seen.get(first) && isIncluded.test(first)) {
                IntStream.Builder cycle = IntStream.builder();
                for (int edge = first; !seen.get(edge); edge = successor.applyAsInt(edge)) {
                    seen.set(edge);
                    cycle.add(edge);
                }
                cycles.add(cycle.build().toArray());
            }
        }
        return cycles;
    }
}
