package org.voxtouch.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.voxtouch.solids.Mesh;

/** Subtracts one rippled torus from another, here and in Manifold, and fails if an aim is missed. bench/booleans runs it. */
public final class Booleans {
    private static final double MOST_TIMES_MANIFOLD = 3;
    private static final double MOST_GROWTH = 15;
    private static final double VOLUME_SHARE = 1e-6;

    private static final class Shape {
        final float[] xyz;
        final int[] indices;

        Shape(float[] xyz, int[] indices) {
            this.xyz = xyz;
            this.indices = indices;
        }
    }

    /** Milliseconds on the clock and of the processor: from arrays to arrays, and from checked meshes to arrays. */
    private record Run(double volume, double clock, double processor, double operation, double operationProcessor) {}

    private Booleans() {}

    /** Takes the peer's script, and the folder that Manifold is installed in. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println(
                "| triangles in each | work | Voxtouch, ms (processor) | Manifold, ms (processor) | times as long |");
        System.out.println("|--:|---|--:|--:|--:|");
        Run[] small = compare(250, 200, 5, 7, arguments);
        Run[] large = compare(800, 625, 0, 3, arguments);
        double ratio = small[0].clock / small[1].clock;
        double growth = large[0].clock / small[0].clock;
        double disagreement = Math.max(
                Math.abs(small[0].volume / small[1].volume - 1), Math.abs(large[0].volume / large[1].volume - 1));
        System.out.printf(
                Locale.ROOT,
                "%nThe volumes differ by %.1e of their size. Ten times the triangles take %.1f times as long (processor: %.1f).%n",
                disagreement,
                growth,
                large[0].processor / small[0].processor);
        if (!(ratio <= MOST_TIMES_MANIFOLD && growth <= MOST_GROWTH && disagreement <= VOLUME_SHARE)) {
            System.err.printf(
                    Locale.ROOT,
                    "Missed: the aims are %.0f times Manifold's time, a growth of %.0f, and volumes within %.0e.%n",
                    MOST_TIMES_MANIFOLD,
                    MOST_GROWTH,
                    VOLUME_SHARE);
            System.exit(1);
        }
    }

    /** Our medians and the peer's. */
    private static Run[] compare(int around, int across, int warmUps, int runs, String[] peer)
            throws IOException, InterruptedException {
        Shape first = torus(around, across, new Quaterniond().rotationXYZ(0.1, 0.2, 0.3), new Vector3d());
        Shape second = torus(around, across, new Quaterniond().rotationXYZ(0.7, 0.4, 1), new Vector3d(0.3, 0.1, 0.05));
        List<Run> all = new ArrayList<>();
        for (int i = 0; i < warmUps + runs; i++) {
            all.add(subtract(first, second));
        }
        Run ours = medians(all.subList(warmUps, all.size()));
        Run theirs = medians(manifold(first, second, all.size(), peer).subList(warmUps, all.size()));
        String row = "| %,d | %s | %.0f (%.0f) | %.0f (%.0f) | %.2f |%n";
        int triangles = first.indices.length / 3;
        System.out.printf(
                Locale.ROOT,
                row,
                triangles,
                "arrays to arrays",
                ours.clock,
                ours.processor,
                theirs.clock,
                theirs.processor,
                ours.clock / theirs.clock);
        System.out.printf(
                Locale.ROOT,
                row,
                triangles,
                "the operation alone",
                ours.operation,
                ours.operationProcessor,
                theirs.operation,
                theirs.operationProcessor,
                ours.operation / theirs.operation);
        return new Run[] {ours, theirs};
    }

    private static Run subtract(Shape first, Shape second) {
        double[] start = now();
        Mesh one = Mesh.of(first.xyz, first.indices);
        Mesh other = Mesh.of(second.xyz, second.indices);
        // Asking for the volumes has the meshes checked, which the operation would otherwise do.
        if (!(one.volume() > 0 && other.volume() > 0)) {
            throw new IllegalStateException("A torus has no volume");
        }
        double[] made = now();
        Mesh result = one.difference(other);
        if (result.corners().length == 0) {
            throw new IllegalStateException("Nothing is left");
        }
        double[] end = now();
        return new Run(result.volume(), end[0] - start[0], end[1] - start[1], end[0] - made[0], end[1] - made[1]);
    }

    /** The processor's time is the whole process's, so collecting garbage counts. */
    private static double[] now() {
        return new double[] {
            System.nanoTime() / 1e6,
            (double) ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow()
                    .toMillis()
        };
    }

    private static List<Run> manifold(Shape first, Shape second, int runs, String[] peer)
            throws IOException, InterruptedException {
        Path one = save(first, Path.of(peer[1], "first.mesh"));
        Path other = save(second, Path.of(peer[1], "second.mesh"));
        Process node = new ProcessBuilder(
                        "node", peer[0], peer[1], String.valueOf(runs), one.toString(), other.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (node.waitFor() != 0) {
            throw new IOException(peer[0] + " failed");
        }
        return printed.lines()
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(figures -> new Run(figures[0], figures[1], figures[2], figures[3], figures[4]))
                .toList();
    }

    private static Path save(Shape shape, Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * (1 + shape.xyz.length + shape.indices.length))
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(shape.xyz.length).asFloatBuffer().put(shape.xyz);
        bytes.position(4 * (1 + shape.xyz.length)).asIntBuffer().put(shape.indices);
        return Files.write(file, bytes.array());
    }

    private static Run medians(List<Run> runs) {
        return new Run(
                median(runs, Run::volume),
                median(runs, Run::clock),
                median(runs, Run::processor),
                median(runs, Run::operation),
                median(runs, Run::operationProcessor));
    }

    private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }

    private static Shape torus(int around, int across, Quaterniond turn, Vector3d center) {
        float[] xyz = new float[3 * around * across];
        int[] indices = new int[6 * around * across];
        for (int vertex = 0; vertex < around * across; vertex++) {
            int ring = vertex / across;
            double u = 2 * Math.PI * ring / around;
            double v = 2 * Math.PI * (vertex % across) / across;
            double tube = 0.4 + 0.04 * Math.sin(9 * u) * Math.cos(5 * v);
            Vector3d point = new Vector3d(1 + tube * Math.cos(v), 0, tube * Math.sin(v))
                    .rotateZ(u)
                    .rotate(turn)
                    .add(center);
            for (int axis = 0; axis < 3; axis++) {
                xyz[3 * vertex + axis] = (float) point.get(axis);
            }
            int beside = ring * across + (vertex + 1) % across;
            int ahead = (vertex + across) % (around * across);
            int diagonal = (beside + across) % (around * across);
            System.arraycopy(new int[] {vertex, ahead, diagonal, vertex, diagonal, beside}, 0, indices, 6 * vertex, 6);
        }
        return new Shape(xyz, indices);
    }
}
