package org.voxtouch.solids;

import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.Hit;
import org.voxtouch.engine.World;
import org.voxtouch.engine.octree.Morton;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.solids.linear.BasisVectors;
import org.voxtouch.solids.linear.DistanceTree;
import org.voxtouch.solids.linear.LinearOctree;
import org.voxtouch.solids.linear.LinearQuadtree;
import org.voxtouch.solids.linear.SetOperation;

/**
 * A set of cells in a cube, kept as a linear octree whose size follows its surface. It never changes, and any thread may use
 * it. As a {@link Shape} it collides in its own units, so bring a file's to metres first, as with {@link #fitted}.
 */
public final class Solid implements Shape {
    /** At most 512 cells a side. */
    public static final int MAX_DEPTH = LinearOctree.MAX_DEPTH;

    /** Receives the boxes that a solid is made of. */
    @FunctionalInterface
    public interface BoxVisitor {
        /** The vectors are only valid during the call. The sides lie along the solid's own {@link #axes}. */
        void visit(int index, Vector3fc center, Vector3fc sides);
    }

    final LinearOctree cells;
    final BasisVectors basis;

    private final Vector3f cellSides;
    private final Vector3f min = new Vector3f();
    private final Vector3f max = new Vector3f();
    private final float boundingRadius;

    /** Made when first needed. Threads that race make one each, which does no harm. */
    private volatile @Nullable DistanceTree distances;

    Solid(LinearOctree cells, BasisVectors basis) {
        this.cells = cells;
        this.basis = basis;
        cellSides = new Vector3f(
                basis.edge(0).length(), basis.edge(1).length(), basis.edge(2).length());
        Vector3f vertex = new Vector3f();
        float farthest = Float.MIN_NORMAL;
        for (int i = 0; i < 8 * cells.size(); i++) {
            basis.vertex(cells.start(i / 8), cells.height(i / 8), i % 8, vertex);
            min.min(i == 0 ? min.set(vertex) : vertex);
            max.max(i == 0 ? max.set(vertex) : vertex);
            farthest = Math.max(farthest, vertex.length());
        }
        boundingRadius = farthest;
    }

    /**
     * Sweeps a picture into a slab that faces +z, centred on the origin. A pixel becomes a cell.
     *
     * @param layers how many cells thick it is, up to the picture's longer side
     * @param pixelSize the side of a cell
     */
    public static Solid extrude(int width, int height, Mask picture, int layers, float pixelSize) {
        int longest = Math.max(width, height);
        if (Math.min(width, height) < 1
                || longest > 1 << MAX_DEPTH
                || layers < 1
                || layers > longest
                || !(pixelSize > 0)) {
            throw new IllegalArgumentException(
                    "A picture has 1 to 512 pixels a side, and as many layers at most, of a positive size");
        }
        int depth = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(longest - 1));
        LinearOctree cells = new LinearQuadtree(
                        depth, (column, row) -> column < width && row < height && picture.isSolid(column, row))
                .sweep(0, layers - 1);
        // The octree's x counts layers, its y rows and its z columns.
        Vector3f corner = new Vector3f(-width, height, -layers).mul(pixelSize / 2);
        float side = pixelSize * (1 << depth);
        return new Solid(
                cells,
                new BasisVectors(
                        depth,
                        corner,
                        new Vector3f(corner).add(0, 0, side),
                        new Vector3f(corner).add(0, -side, 0),
                        new Vector3f(corner).add(side, 0, 0)));
    }

    /** Freezes the avatar as a world last saw it, thickness included, in the world's own coordinates. */
    public static Solid ofAvatar(World world) {
        Volume volume = world.avatar().volume();
        int depth = world.avatar().octreeDepth();

        Vector3f corner = new Vector3f(volume.center()).sub(volume.size() / 2, volume.size() / 2, volume.size() / 2);
        Hit skin = new Hit();
        IntStream.Builder codes = IntStream.builder();
        world.avatar().forEachCell(depth, (x, y, z, size) -> {
            Vector3f ray = new Vector3f(x, y, z)
                    .sub(world.avatar().cameraPose().position())
                    .normalize();
            for (float behind = 0;
                    behind == 0 || behind < world.settings().thickness() - size / 2;
                    behind += size / 2) {
                Vector3f cell = new Vector3f(x, y, z).fma(behind, ray);
                if (world.settings().taper()
                        && behind > 0
                        && world.avatar().nearest(cell, skin)
                        && skin.distance() > size / 2) {
                    break;
                }
                if (volume.contains(cell.x, cell.y, cell.z)) {
                    cell.sub(corner).div(size).min(new Vector3f((1 << depth) - 1));
                    codes.add(Morton.encode((int) cell.x, (int) cell.y, (int) cell.z));
                }
            }
        });
        LinearOctree.Builder cells = new LinearOctree.Builder(depth);
        codes.build().sorted().distinct().forEach(code -> cells.add(code, 0));
        return new Solid(cells.build(), BasisVectors.of(depth, corner, new Vector3f(volume.size())));
    }

    public Solid union(Solid other) {
        return combine(SetOperation.UNION, other);
    }

    public Solid intersection(Solid other) {
        return combine(SetOperation.INTERSECTION, other);
    }

    /** This without the other. */
    public Solid difference(Solid other) {
        return combine(SetOperation.DIFFERENCE, other);
    }

    /** Solids on one grid combine exactly, in linear time. Others are first sampled on a grid around both. */
    private Solid combine(SetOperation operation, Solid other) {
        if (basis.hasSameCells(other.basis)) {
            return new Solid(operation.apply(cells, other.cells), basis);
        }
        if (cells.size() == 0 || other.cells.size() == 0) {
            Solid filled = cells.size() == 0 ? other : this;
            return new Solid(operation.apply(sampled(filled.basis), other.sampled(filled.basis)), filled.basis);
        }
        BasisVectors grid = BasisVectors.around(
                Math.max(depth(), other.depth()), new Vector3f(min).min(other.min), new Vector3f(max).max(other.max));
        return new Solid(operation.apply(sampled(grid), other.sampled(grid)), grid);
    }

    private LinearOctree sampled(BasisVectors grid) {
        float cellRadius = Vector3f.length(
                        grid.edge(0).length(),
                        grid.edge(1).length(),
                        grid.edge(2).length())
                / 2;
        Vector3f center = new Vector3f();
        return LinearOctree.of(grid.depth(), (x, y, z, side) -> {
            grid.point(x + side / 2f, y + side / 2f, z + side / 2f, center);
            if (side > 1 && Math.abs(distance(center.x, center.y, center.z)) < side * cellRadius) {
                return LinearOctree.Fill.MIXED;
            }
            return boxAt(center) >= 0 ? LinearOctree.Fill.FULL : LinearOctree.Fill.EMPTY;
        });
    }

    /** Scaled about the origin, then turned, then moved. The cells are shared, and only four vectors are transformed. */
    public Solid transformed(Vector3fc translation, Quaternionfc rotation, float scale) {
        if (!(scale > 0) || Float.isInfinite(scale) || !translation.isFinite() || !rotation.isFinite()) {
            throw new IllegalArgumentException("A solid needs a finite translation and rotation, and a positive scale");
        }
        return new Solid(
                cells,
                basis.transformed(new Matrix4f()
                        .translationRotateScale(translation, rotation.normalize(new Quaternionf()), scale)));
    }

    /** Centred on the origin, and scaled so that its longest side has this length. */
    public Solid fitted(float longestSide) {
        Vector3f sides = new Vector3f(max).sub(min);
        float scale = cells.size() == 0 ? 1 : longestSide / sides.get(sides.maxComponent());
        return transformed(new Vector3f(min).add(max).mul(-scale / 2), new Quaternionf(), scale);
    }

    @Override
    public float distance(float x, float y, float z) {
        DistanceTree tree = distances;
        if (tree == null) {
            tree = new DistanceTree(cells);
            distances = tree;
        }
        return tree.distance(
                basis.coordinate(0, x, y, z),
                basis.coordinate(1, x, y, z),
                basis.coordinate(2, x, y, z),
                cellSides.x,
                cellSides.y,
                cellSides.z);
    }

    @Override
    public float boundingRadius() {
        return boundingRadius;
    }

    /** The index of the box that holds a point, or -1 outside the solid. */
    public int boxAt(Vector3fc point) {
        return cells.nodeAt(cell(0, point), cell(1, point), cell(2, point));
    }

    private int cell(int axis, Vector3fc point) {
        return (int) Math.floor(basis.coordinate(axis, point.x(), point.y(), point.z()));
    }

    /** Visits its boxes, for drawing, as they lie on a body at this position and rotation. */
    public void forEachBox(Vector3fc position, Quaternionfc rotation, BoxVisitor visitor) {
        BasisVectors placed =
                basis.transformed(new Matrix4f().translation(position).rotate(rotation));
        Vector3f center = new Vector3f();
        Vector3f sides = new Vector3f();
        for (int node = 0; node < cells.size(); node++) {
            placed.vertex(cells.start(node), 0, 0, center)
                    .add(placed.vertex(cells.start(node), cells.height(node), 7, sides))
                    .div(2);
            visitor.visit(node, center, cellSides.mul(1 << cells.height(node), sides));
        }
    }

    /** How its boxes are turned in its own space. */
    public Quaternionf axes() {
        Vector3f x = basis.edge(0).normalize(new Vector3f());
        Vector3f y = basis.edge(1).normalize(new Vector3f());
        return new Quaternionf().setFromNormalized(new Matrix3f(x, y, new Vector3f(x).cross(y)));
    }

    /** In its own units, cubed. */
    public double volume() {
        return cells.cellCount() * Math.abs(basis.cellVolume());
    }

    /** The cube has 2^depth cells a side. */
    public int depth() {
        return cells.depth();
    }

    public long cellCount() {
        return cells.cellCount();
    }

    /** How many boxes, or octree nodes, hold those cells. */
    public int boxCount() {
        return cells.size();
    }

    /** The lower corner of its axis-aligned bounds. */
    public Vector3fc min() {
        return min;
    }

    public Vector3fc max() {
        return max;
    }

    @Override
    public String toString() {
        return "Solid[" + cellCount() + " cells]";
    }
}
