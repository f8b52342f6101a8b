package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Cells;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/**
 * The occupied nodes of the avatar's octree, each with bounds around its rods and their paths since the frame before.
 * Thickness and motion reach outside a node's own cube; with these bounds a descent still prunes as on the cubes.
 */
final class BoundsTree {
    /** Nodes lie in depth-first order. The lowest ones are the leaves' parents, and list surfels. */
    private static final class Node {
        final Bounds bounds = new Bounds();

        /** The index of the first node that is not below this one. */
        int end;

        int firstSurfel;
        int endSurfel;
        int people;
    }

    private final Pool<Node> nodes = new Pool<>(Node::new);
    private final Vector3f point = new Vector3f();
    private Surface surface;
    private int nextSurfel;

    BoundsTree(Surface surface) {
        this.surface = surface;
    }

    void fit(Surface surface, Cells octree) {
        this.surface = surface;
        nodes.clear();
        nextSurfel = 0;
        fit(octree, 0, 0);
    }

    private Node fit(Cells octree, int level, int code) {
        Node node = nodes.add();
        node.bounds.clear();
        node.people = 0;
        node.firstSurfel = node.endSurfel = nextSurfel;
        int children = octree.occupiedChildren(level, code);
        if (level == octree.depth() - 1) {
            node.endSurfel = nextSurfel += Integer.bitCount(children);
            enclose(node);
        } else {
            for (; children != 0; children &= children - 1) {
                Node child = fit(octree, level + 1, (code << 3) | Integer.numberOfTrailingZeros(children));
                node.bounds.add(child.bounds);
                node.people |= child.people;
            }
        }
        node.end = nodes.size();
        return node;
    }

    private void enclose(Node node) {
        Patch patch = null;
        for (int i = node.firstSurfel; i < node.endSurfel; i++) {
            Surfel surfel = surface.surfels.get(i);
            if (patch != null && patch != surface.patchOf(surfel)) {
                node.bounds.sweepBack(patch.move);
            }
            patch = surface.patchOf(surfel);
            node.people |= patch.personBit;
            surfel.axisPoint(0, point);
            node.bounds.add(point.x, point.y, point.z, surfel.radius);
            surfel.axisPoint(surfel.length, point);
            node.bounds.add(point.x, point.y, point.z, surfel.radius);
        }
        if (patch != null) {
            node.bounds.sweepBack(patch.move);
        }
    }

    /** Whether a ball can reach anything at all. */
    boolean isNear(Vector3fc center, float radius) {
        return nodes.size() > 0 && nodes.get(0).bounds.distance(center) <= radius;
    }

    /** Visits the surfels of a set of people, in the nodes that the search reaches. */
    void descend(int people, Search search) {
        for (int index = 0; index < nodes.size(); ) {
            Node node = nodes.get(index);
            if ((node.people & people) == 0 || !search.reaches(node.bounds)) {
                index = node.end;
                continue;
            }
            for (int i = node.firstSurfel; i < node.endSurfel; i++) {
                Surfel surfel = surface.surfels.get(i);
                Patch patch = surface.patchOf(surfel);
                if ((patch.personBit & people) != 0) {
                    search.visit(surfel, patch);
                }
            }
            index++;
        }
    }
}
