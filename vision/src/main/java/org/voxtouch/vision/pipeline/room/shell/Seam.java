package org.voxtouch.vision.pipeline.room.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An unbroken stretch along which two groups meet.
 *
 * @param first the group with the lower number
 * @param edges of that group, in order
 */
public record Seam(int first, int second, List<Integer> edges) {
    /** Shorter contacts are chance: two surfaces crossing in the picture at about the same depth. */
    private static final int LEAST_EDGES = 5;

    static List<Seam> findAll(Faces faces) {
        int[] across = new int[faces.next.length];
        Arrays.setAll(
                across,
                edge -> faces.groups.labels[faces.outside(edge)] > faces.group(edge) && faces.isCrease(edge)
                        ? faces.face(faces.opposite(edge))
                        : -1);
        List<Seam> seams = new ArrayList<>();
        for (int[] loop : faces.loops()) {
            int start = IntStream.range(1, loop.length)
                    .filter(i -> across[loop[i]] != across[loop[i - 1]])
                    .findFirst()
                    .orElse(0);
            List<Integer> run = new ArrayList<>();
            for (int i = 0; i < loop.length; i++) {
                int edge = loop[(start + i) % loop.length];
                run.add(edge);
                if (i == loop.length - 1 || across[faces.next[edge]] != across[edge]) {
                    if (across[edge] >= 0 && run.size() >= LEAST_EDGES) {
                        seams.add(new Seam(faces.group(edge), faces.groupOfFace(across[edge]), List.copyOf(run)));
                    }
                    run.clear();
                }
            }
        }
        return seams;
    }

    public boolean isBetween(int one, int other) {
        return first == Math.min(one, other) && second == Math.max(one, other);
    }
}
