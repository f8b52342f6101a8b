package org.voxtouch.solids;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Quaternionfc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.solids.exact.DefectException;
import org.voxtouch.solids.exact.Rounding;
import org.voxtouch.solids.exact.Surface;
import org.voxtouch.solids.exact.SurfaceOperation;
import org.voxtouch.solids.format.MeshFiles;
import org.voxtouch.solids.geometry.BackFaces;
import org.voxtouch.solids.geometry.Boundary;
import org.voxtouch.solids.geometry.RayOctree;
import org.voxtouch.solids.geometry.Triangles;
import org.voxtouch.solids.geometry.Voxelizer;
import org.voxtouch.solids.linear.BasisVectors;

/** A triangle mesh, to turn into a solid, to combine exactly with another or to cast rays at. For one thread at a time. */
public final class Mesh {
    /** Caps larger than this share of the mesh's own area would be most of the shape: it is a sheet, not a vessel. */
    private static final double LARGEST_CAPS = 0.6;

    /** What is done about holes. */
    public enum Holes {
        /** They are closed, and the inside is filled. */
        CAP,
        /** They stay, and only the cells on the surface are solid. */
        SHELL
    }

    /** Where a ray meets a mesh. The normal is the triangle's own, of unit length. */
    public record RayHit(float distance, Vector3fc point, Vector3fc normal) {}

    /** The mean ray-triangle tests for the same random rays, and the nodes, of an octree-R and of a plain octree. */
    public record RayCosts(double octreeR, int octreeRNodes, double plain, int plainNodes) {}

    final Triangles triangles;

    /** The triangles before welding, on the same vertices. */
    private final int[] given;

    /** What errors call it. */
    private final String name;

    /** The same without the second side of two-sided parts, which is what encloses a solid. */
    private @Nullable Triangles surface;

    private @Nullable Boundary boundary;
    private @Nullable RayOctree rays;
    private @Nullable Surface exact;

    private Mesh(Triangles triangles, int[] given, String name) {
        this.triangles = triangles;
        this.given = given;
        this.name = name;
    }

    /** From three floats for each vertex, and three vertex numbers for each triangle. */
    public static Mesh of(float[] xyz, int[] indices) {
        return named("A mesh", xyz, indices);
    }

    private static Mesh named(String name, float[] xyz, int[] indices) {
        if (xyz.length % 3 != 0
                || indices.length % 3 != 0
                || Arrays.stream(indices).anyMatch(index -> index < 0 || index >= xyz.length / 3)) {
            throw new IllegalArgumentException("a triangle names a vertex that is not there");
        }
        if (IntStream.range(0, xyz.length).anyMatch(i -> !(Math.abs(xyz[i]) < 1e12))) {
            throw new IllegalArgumentException("a vertex is not a number, or is beyond 1e12");
        }
        Triangles triangles = Triangles.welded(xyz, indices);
        if (triangles.count() == 0 || triangles.max().distance(triangles.min()) < 1e-9) {
            throw new IllegalArgumentException("it has no triangles");
        }
        return new Mesh(triangles, indices.clone(), name);
    }

    /**
     * Reads STL, OBJ, PLY or glTF, of up to 256 MB and five million triangles. It needs {@code org.lwjgl:lwjgl-assimp} with its
     * natives.
     *
     * @throws SolidException if the file is no such mesh
     */
    public static Mesh read(Path file) {
        try {
            return MeshFiles.read(file, (xyz, indices) -> named(file.toString(), xyz, indices));
        } catch (IOException | IllegalArgumentException e) {
            throw new SolidException(
                    file + " cannot be used as a mesh: " + SolidFiles.reason(e)
                            + ". Give a whole STL, OBJ, PLY or glTF file; exporting it again often helps.",
                    e);
        } catch (LinkageError e) {
            throw new SolidException(
                    file + " needs Assimp, which could not be loaded (" + e.getMessage()
                            + "). It takes org.lwjgl:lwjgl-assimp with its natives, and on ARM Linux glibc 2.34.",
                    e);
        }
    }

    /** 0 only for what an operation left of nothing. */
    public int triangleCount() {
        return triangles.count();
    }

    /** A copy of its triangles, as nine floats each: the three corners in order. */
    public float[] corners() {
        float[] xyz = new float[9 * triangleCount()];
        for (int i = 0; i < xyz.length; i += 3) {
            System.arraycopy(triangles.vertices(), 3 * triangles.corners()[i / 3], xyz, i, 3);
        }
        return xyz;
    }

    /**
     * What is in either, with no tolerance: shared faces, edges and corners are fine. The result is closed and faces
     * outwards, and each of its edges has two triangles. It remembers its unrounded points for further operations.
     *
     * @throws SolidException if either is open or intersects itself; {@link #toSolid} and {@link Solid#union} take those too
     */
    public Mesh union(Mesh other) {
        return combine(SurfaceOperation.UNION, other);
    }

    /** What is in both, on the terms of {@link #union}. */
    public Mesh intersection(Mesh other) {
        return combine(SurfaceOperation.INTERSECTION, other);
    }

    /** This without the other, on the terms of {@link #union}. */
    public Mesh difference(Mesh other) {
        return combine(SurfaceOperation.DIFFERENCE, other);
    }

    private Mesh combine(SurfaceOperation operation, Mesh other) {
        return bounding(operation.apply(exact(), other.exact()), "A combined mesh");
    }

    /**
     * The same solid as an operation would give it: wound outwards, without inner shells or triangles that have no area.
     *
     * @throws SolidException if it is open or intersects itself
     */
    public Mesh watertight() {
        return bounding(exact(), name);
    }

    private static Mesh bounding(Surface exact, String name) {
        Triangles rounded = Rounding.toFloats(exact);
        Mesh mesh = new Mesh(rounded, rounded.corners(), name);
        mesh.surface = rounded;
        mesh.exact = exact;
        return mesh;
    }

    /**
     * The space that it encloses, in its own units, cubed.
     *
     * @throws SolidException if it is open or intersects itself; {@link Solid#volume} measures those too
     */
    public double volume() {
        return exact().volume();
    }

    /** Scaled about the origin, then turned, then moved, and rounded to floats. */
    public Mesh transformed(Vector3fc translation, Quaternionfc rotation, float scale) {
        if (!(scale > 0) || Float.isInfinite(scale) || !translation.isFinite() || !rotation.isFinite()) {
            throw new IllegalArgumentException("A mesh needs a finite translation and rotation, and a positive scale");
        }
        Quaterniond turn = new Quaterniond(rotation).normalize();
        float[] xyz = triangles.vertices().clone();
        Vector3d point = new Vector3d();
        for (int i = 0; i < xyz.length; i += 3) {
            point.set(xyz[i], xyz[i + 1], xyz[i + 2]).mul(scale).rotate(turn).add(translation);
            xyz[i] = (float) point.x;
            xyz[i + 1] = (float) point.y;
            xyz[i + 2] = (float) point.z;
        }
        return triangleCount() == 0 ? this : named(name, xyz, given);
    }

    /** How many holes it has; 0 for a closed mesh. */
    public int boundaryLoops() {
        return boundary().loopCount();
    }

    /** How many edges have a triangle on one side only. */
    public int boundaryEdges() {
        return boundary().edgeCount();
    }

    /** Capping, unless the holes are so large that the mesh is a sheet. */
    public Holes suggestedHoles() {
        return boundary().capped().area() > (1 + LARGEST_CAPS) * surface().area() ? Holes.SHELL : Holes.CAP;
    }

    /** The lower corner of its bounds. */
    public Vector3fc min() {
        return triangles.min();
    }

    public Vector3fc max() {
        return triangles.max();
    }

    /** With 2^depth cells along its longest side, and the suggested treatment of holes. */
    public Solid toSolid(int depth) {
        return toSolid(depth, suggestedHoles(), min(), triangleCount() == 0 ? new Vector3f(1) : max(), share -> {});
    }

    /**
     * On a grid over given bounds. Solids made with the same depth and bounds combine exactly.
     *
     * @param progress is told the share done, from 0 to 1, now and then
     */
    public Solid toSolid(int depth, Holes holes, Vector3fc min, Vector3fc max, DoubleConsumer progress) {
        if (depth < 1 || depth > Solid.MAX_DEPTH || !(min.distance(max) > 0)) {
            throw new IllegalArgumentException(
                    "A solid needs a depth of 1 to " + Solid.MAX_DEPTH + ", and bounds that are not a point");
        }
        BasisVectors grid = BasisVectors.around(depth, min, max);
        return new Solid(
                holes == Holes.SHELL || triangleCount() == 0
                        ? Voxelizer.shell(triangles, grid, progress)
                        : Voxelizer.fill(boundary().capped(), boundary().isOriented(), grid, progress),
                grid);
    }

    /** The first triangle on a ray, or null. The direction need not be of unit length. */
    public @Nullable RayHit castRay(Vector3fc origin, Vector3fc direction) {
        Vector3d along = new Vector3d(direction).normalize();
        RayOctree.Crossing crossing = along.isFinite() && origin.isFinite() && triangleCount() > 0
                ? rays().cast(new Vector3d(origin), along)
                : null;
        return crossing == null
                ? null
                : new RayHit(
                        (float) crossing.distance(),
                        new Vector3f().set(along.mul(crossing.distance()).add(origin)),
                        new Vector3f().set(triangles.normal(crossing.triangle()).normalize()));
    }

    /** Measures what the octree-R saves on this mesh. */
    public RayCosts measureRayCosts() {
        RayOctree plain = new RayOctree(triangles, RayOctree.Split.MIDDLE);
        return new RayCosts(rays().testsPerRay(), rays().nodeCount(), plain.testsPerRay(), plain.nodeCount());
    }

    private Triangles surface() {
        if (surface == null) {
            surface = BackFaces.removed(triangles);
        }
        return surface;
    }

    private Boundary boundary() {
        if (boundary == null) {
            boundary = new Boundary(surface());
        }
        return boundary;
    }

    /** As it was given, if that bounds a solid: welding closes an exporter's cracks, but would flatten the thinnest parts. */
    private Surface exact() {
        if (exact == null) {
            try {
                exact = Surface.of(triangles.vertices(), given);
            } catch (DefectException asGiven) {
                exact = exactWelded();
            }
        }
        return exact;
    }

    private Surface exactWelded() {
        try {
            return Surface.of(triangles.vertices(), surface().corners());
        } catch (DefectException e) {
            throw new SolidException(
                    name + " " + e.getMessage() + ". Exact booleans need a closed surface that does not meet itself."
                            + " Mend it there, or use voxels: voxtouch solid without --exact, or Mesh.toSolid.",
                    e);
        }
    }

    private RayOctree rays() {
        if (rays == null) {
            rays = new RayOctree(triangles, RayOctree.Split.LEAST_COST);
        }
        return rays;
    }
}
