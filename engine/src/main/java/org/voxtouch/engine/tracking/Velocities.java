package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Part;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Surface;

/**
 * Turns moves into velocities. An outline is known only to the pixel, which is much of a slow move, so a part's move is
 * averaged with its earlier ones for as long as they agree within that error. A real change is followed at once.
 */
final class Velocities {
    private static final float AGREEING_PIXELS = 1.5f;

    private Velocities() {}

    static void update(Surface now, Surface before, float interval, Vector3f scratch) {
        Patches patches = now.patches;
        for (int i = 0; i < patches.partCount(); i++) {
            Part part = patches.part(i);
            part.move.div(interval, part.velocity);
            float error = AGREEING_PIXELS * now.camera.pixelSize(part.center.distance(now.camera.eye())) / interval;
            Part earlier = nearestPart(before.patches, part.center.sub(part.move, scratch));
            boolean wasMoving = earlier.velocity.length() > error / 4;
            if (wasMoving && earlier.velocity.distance(part.velocity) < error) {
                part.velocity.lerp(earlier.velocity, 0.6f);
            }
            for (int k = part.firstPatch; k < part.endPatch; k++) {
                Patch patch = patches.inPartOrder(k);
                patch.move.sub(part.move, patch.velocity).div(interval).add(part.velocity);
            }
        }
    }

    private static Part nearestPart(Patches patches, Vector3fc point) {
        Part nearest = patches.part(0);
        for (int i = 1; i < patches.partCount(); i++) {
            if (patches.part(i).center.distanceSquared(point) < nearest.center.distanceSquared(point)) {
                nearest = patches.part(i);
            }
        }
        return nearest;
    }
}
