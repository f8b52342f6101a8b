package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.people.Crowd;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/**
 * The occupied nodes of the avatar's octree down to its patches, each with bounds around its rods and their paths in the
 * step. Thickness and motion reach outside a node's own cube; with these bounds a descent still prunes as on the cubes.
 */
final class PatchTree {
    private static final int INNER = -1;

    /** Nodes lie in depth-first order. One with a single child is left out. */
    private static final class Node {
        final Bounds bounds = new Bounds();

        /** The index of the first node that is not below this one. */
        int end;

        int patch;

        /** Who and what is in it, as a {@link Filter}. */
        long content;
    }

    private final Pool<Node> nodes = new Pool<>(Node::new);
    private final Pool<Bounds> rods = new Pool<>(Bounds::new);
    private final Vector3f point = new Vector3f();

    void build(Surface surface, Crowd crowd) {
        nodes.clear();
        rods.clear();
        if (surface.patches.size() > 0) {
            build(surface, crowd, 0, surface.patches.size());
        }
    }

    /**
     * Patches are in Morton order, so the first digit in which a range's ends differ is the one that splits it. Those
     * that share a node each become a child.
     */
    private long build(Surface surface, Crowd crowd, int first, int end) {
        Node node = nodes.add();
        Patches patches = surface.patches;
        if (end - first == 1) {
            node.patch = first;
            node.content = Filter.of(crowd.bitOf(patches.get(first)), enclose(surface, patches.get(first), rods.add()));
        } else {
            int differing = patches.get(first).code ^ patches.get(end - 1).code;
            int shift = (31 - Integer.numberOfLeadingZeros(differing)) / 3 * 3;
            node.patch = INNER;
            node.content = 0;
            for (int from = first, to = first + 1; to <= end; to++) {
                if (to == end || differing == 0 || patches.get(to).code >> shift != patches.get(from).code >> shift) {
                    node.content |= build(surface, crowd, from, to);
                    from = to;
                }
            }
        }
        node.end = nodes.size();
        return node.content;
    }

    /** Fits bounds around a patch's rods, and returns the bits of their body parts. */
    private int enclose(Surface surface, Patch patch, Bounds dest) {
        dest.clear();
        int parts = 0;
        for (int i = patch.firstSurfel; i < patch.endSurfel; i++) {
            Surfel surfel = surface.surfels.get(i);
            parts |= Filter.bit(surfel.part);
            surfel.axisPoint(0, point);
            dest.add(point.x, point.y, point.z, surfel.radius);
            surfel.axisPoint(surfel.length, point);
            dest.add(point.x, point.y, point.z, surfel.radius);
        }
        return parts;
    }

    /** Fits the nodes around where the rods are in the frame, and at both ends of the step. */
    void fit(SkinPath path) {
        for (int index = nodes.size() - 1; index >= 0; index--) {
            Node node = nodes.get(index);
            if (node.patch == INNER) {
                node.bounds.clear();
                for (int child = index + 1; child < node.end; child = nodes.get(child).end) {
                    node.bounds.add(nodes.get(child).bounds);
                }
            } else {
                node.bounds.set(rods(node.patch));
                node.bounds.add(rods(node.patch), path.start(node.patch));
                node.bounds.add(rods(node.patch), path.end(node.patch));
            }
        }
    }

    /** Around the rods of a patch, where the frame shows them. */
    Bounds rods(int patch) {
        return rods.get(patch);
    }

    /** Whether a ball can reach anything at all. */
    boolean isNear(Vector3fc center, float radius) {
        return nodes.size() > 0
                && nodes.get(0).bounds.distanceSquared(center.x(), center.y(), center.z()) <= radius * radius;
    }

    /** Refills {@code dest} with the patches that pass a filter and may reach into a ball. */
    Indices near(Vector3fc center, float radius, long filter, Indices dest) {
        dest.clear();
        float x = center.x();
        float y = center.y();
        float z = center.z();
        for (int index = 0; index < nodes.size(); ) {
            Node node = nodes.get(index);
            if (node.bounds.distanceSquared(x, y, z) <= radius * radius && Filter.meets(filter, node.content)) {
                if (node.patch != INNER) {
                    dest.add(node.patch);
                }
                index++;
            } else {
                index = node.end;
            }
        }
        return dest;
    }
}
