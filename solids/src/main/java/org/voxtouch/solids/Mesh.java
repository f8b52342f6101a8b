package org.voxtouch.solids;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.solids.format.MeshFiles;
import org.voxtouch.solids.geometry.BackFaces;
import org.voxtouch.solids.geometry.Boundary;
import org.voxtouch.solids.geometry.RayOctree;
import org.voxtouch.solids.geometry.Triangles;
import org.voxtouch.solids.geometry.Voxelizer;
import org.voxtouch.solids.linear.BasisVectors;

/** A triangle mesh, to turn into a solid or to cast exact rays at. For one thread at a time. */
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

    private final Triangles triangles;

    /** The same without the second side of two-sided parts, which is what encloses a solid. */
    private final Triangles surface;

    private final Boundary boundary;
    private @Nullable RayOctree rays;

    private Mesh(Triangles triangles) {
        this.triangles = triangles;
        surface = BackFaces.removed(triangles);
        boundary = new Boundary(surface);
    }

    /** From three floats for each vertex, and three vertex numbers for each triangle. */
    public static Mesh of(float[] xyz, int[] indices) {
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
        return new Mesh(triangles);
    }

    /**
     * Reads STL, OBJ, PLY or glTF, of up to 256 MB and five million triangles. It needs {@code org.lwjgl:lwjgl-assimp} with its
     * natives.
     *
     * @throws SolidException if the file is no such mesh
     */
    public static Mesh read(Path file) {
        try {
            return MeshFiles.read(file, Mesh::of);
        } catch (IOException | IllegalArgumentException e) {
            throw new SolidException(
                    file + " cannot be used as a mesh: " + SolidFiles.reason(e)
                            + ". Give a whole STL, OBJ, PLY or glTF file; exporting it again often helps.",
                    e);
        } catch (LinkageError e) {
            throw new SolidException(
                    file + " needs Assimp, which could not be loaded (" + e.getMessage()
                            + "). Add org.lwjgl:lwjgl-assimp and its natives.",
                    e);
        }
    }

    public int triangleCount() {
        return triangles.count();
    }

    /** How many holes it has; 0 for a closed mesh. */
    public int boundaryLoops() {
        return boundary.loopCount();
    }

    /** How many edges have a triangle on one side only. */
    public int boundaryEdges() {
        return boundary.edgeCount();
    }

    /** Capping, unless the holes are so large that the mesh is a sheet. */
    public Holes suggestedHoles() {
        return boundary.capped().area() > (1 + LARGEST_CAPS) * surface.area() ? Holes.SHELL : Holes.CAP;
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
        return toSolid(depth, suggestedHoles(), min(), max(), share -> {});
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
                holes == Holes.SHELL
                        ? Voxelizer.shell(triangles, grid, progress)
                        : Voxelizer.fill(boundary.capped(), boundary.isOriented(), grid, progress),
                grid);
    }

    /** The first triangle on a ray, or null. The direction need not be of unit length. */
    public @Nullable RayHit castRay(Vector3fc origin, Vector3fc direction) {
        Vector3d along = new Vector3d(direction).normalize();
        RayOctree.Crossing crossing =
                along.isFinite() && origin.isFinite() ? rays().cast(new Vector3d(origin), along) : null;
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

    private RayOctree rays() {
        if (rays == null) {
            rays = new RayOctree(triangles, RayOctree.Split.LEAST_COST);
        }
        return rays;
    }
}
