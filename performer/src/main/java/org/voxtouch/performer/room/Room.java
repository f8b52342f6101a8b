package org.voxtouch.performer.room;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Scenery;

/** The performer's room: a wooden floor, plastered walls, and some furniture. */
public final class Room {
    public static final float FLOOR_Y = -1.02f;
    public static final Vector3fc TO_LAMP = new Vector3f(0.45f, 0.55f, 0.7f).normalize();

    private record Block(Vector3fc min, Vector3fc max, Material material) {
        Block(float minX, float minY, float minZ, float maxX, float maxY, float maxZ, Material material) {
            this(new Vector3f(minX, FLOOR_Y + minY, minZ), new Vector3f(maxX, FLOOR_Y + maxY, maxZ), material);
        }
    }

    private static final int PLASTER = 0xb9c0bd;
    private static final Material WOOD = Material.mottled(0xa98860, 0.022f, 0.12f);

    private final List<Block> blocks = new ArrayList<>();

    public Room(PerformerSettings settings) {
        boolean blank = settings.has(Scenery.BLANK_WALL);
        Material wall = blank ? Material.plain(PLASTER) : Material.mottled(PLASTER, 0.03f, 0.07f);
        blocks.add(new Block(-9, -1, -9, 9, 0, 9, Room::planks));
        blocks.add(new Block(-9, 0, -9, 9, 9, -3.8f, wall));
        blocks.add(new Block(-9, 0, -9, -2.3f, 9, 9, wall));
        blocks.add(new Block(2.3f, 0, -9, 9, 9, 9, wall));
        blocks.add(new Block(0.75f, 0, -3.8f, 2, 0.75f, -3.35f, Material.mottled(0x5c6b62, 0.025f, 0.14f)));
        if (!blank) {
            blocks.add(new Block(-2, 0, -3.8f, -1.05f, 1.85f, -3.45f, Room::books));
            blocks.add(new Block(0.5f, 1.2f, -3.8f, 1.6f, 1.95f, -3.77f, Room::painting));
        }
        if (settings.has(Scenery.NEAR_FURNITURE)) {
            Material cloth = Material.mottled(0x80504a, 0.015f, 0.12f);
            // For two players both are pushed back by so many metres, behind the farthest line that they walk.
            float table = settings.players() == 1 ? 0 : 1.4f;
            float chair = settings.players() == 1 ? 0 : 0.65f;
            blocks.add(new Block(0.5f, 0.66f, -2.3f - table, 1.2f, 0.72f, -1.7f - table, WOOD));
            blocks.add(new Block(0.75f, 0, -2.1f - table, 0.95f, 0.66f, -1.9f - table, WOOD));
            blocks.add(new Block(-0.75f, 0, -3 - chair, 0.05f, 0.45f, -2.45f - chair, cloth));
            blocks.add(new Block(-0.75f, 0, -3.1f - chair, 0.05f, 1, -2.9f - chair, cloth));
        }
    }

    /** Writes the lit colour that a ray sees, and returns its t. */
    public float trace(Vector3fc eye, Vector3fc ray, Vector3f color, Vector3f scratch) {
        Block nearest = blocks.get(0);
        float least = 100;
        for (int i = 0; i < blocks.size(); i++) {
            float t = enter(blocks.get(i), eye, ray);
            if (t < least) {
                least = t;
                nearest = blocks.get(i);
            }
        }
        Vector3f point = eye.fma(least, ray, scratch);
        nearest.material.color(point, color);
        Material.light(color, scratch.set(face(nearest, point, 0), face(nearest, point, 1), face(nearest, point, 2)));
        return least;
    }

    private static float enter(Block block, Vector3fc eye, Vector3fc ray) {
        float enter = 0;
        float leave = Float.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            float first = (block.min.get(axis) - eye.get(axis)) / ray.get(axis);
            float second = (block.max.get(axis) - eye.get(axis)) / ray.get(axis);
            enter = Math.max(enter, Math.min(first, second));
            leave = Math.min(leave, Math.max(first, second));
        }
        return enter <= leave ? enter : Float.POSITIVE_INFINITY;
    }

    private static float face(Block block, Vector3fc point, int axis) {
        return point.get(axis) > block.max.get(axis) - 1e-4f
                ? 1
                : point.get(axis) < block.min.get(axis) + 1e-4f ? -1 : 0;
    }

    private static Vector3f planks(Vector3fc point, Vector3f dest) {
        float plank = (float) Math.floor(point.x() / 0.17f);
        float tone = Noise.at(dest.set(plank, point.z() / 1.5f, 0), 0.5f);
        return WOOD.color(point, dest).mul(1 + 0.12f * tone);
    }

    private static Vector3f books(Vector3fc point, Vector3f dest) {
        float shelf = (point.y() - FLOOR_Y) / 0.37f;
        if (shelf % 1 < 0.12f) {
            return WOOD.color(point, dest);
        }
        Vector3f spine = new Vector3f(point.x(), (float) Math.floor(shelf), 0);
        return dest.set(Noise.at(spine, 0.05f), Noise.at(spine, 0.06f), Noise.at(spine, 0.07f))
                .mul(0.1f)
                .add(0.42f, 0.4f, 0.38f)
                .mul(1 + 0.4f * Noise.at(spine, 0.03f));
    }

    private static Vector3f painting(Vector3fc point, Vector3f dest) {
        return dest.set(
                        0.5f + 0.25f * Noise.at(point, 0.3f),
                        0.6f + 0.15f * Noise.at(point, 0.17f),
                        0.65f + 0.2f * Noise.at(point, 0.11f))
                .mul(1 + 0.08f * Noise.at(point, 0.03f));
    }
}
