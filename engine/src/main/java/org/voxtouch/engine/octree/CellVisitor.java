package org.voxtouch.engine.octree;

/** Receives occupied cells of an octree, as cubes in metres. */
@FunctionalInterface
public interface CellVisitor {
    void visit(float centerX, float centerY, float centerZ, float size);
}
