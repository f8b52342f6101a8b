package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Component;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Pool;

/** The motion of every patch of one surface. */
public final class MotionField {
    private final Pool<PatchMotion> motions = new Pool<>(PatchMotion::new);
    final Pool<Extremity> extremities = new Pool<>(Extremity::new);

    /** Whether there was a frame before to measure it against. */
    boolean measured;

    public PatchMotion of(int patch) {
        return motions.get(patch);
    }

    /** Forgets all motion. */
    MotionField reset(int patchCount) {
        motions.clear();
        measured = false;
        for (int i = 0; i < patchCount; i++) {
            motions.add().clear();
        }
        return this;
    }

    /** Whether a component was seen before its own frame too, or that frame is the first. What flickers was not. */
    boolean hasLasted(Patches patches, Component component) {
        boolean lasted = !measured;
        for (int place = component.first; place < component.end && !lasted; place++) {
            lasted = of(patches.inComponentOrder(place)).confidence > 0;
        }
        return lasted;
    }

    Vector3f meanVelocity(Patches patches, Component component, Vector3f dest) {
        dest.zero();
        for (int place = component.first; place < component.end; place++) {
            int patch = patches.inComponentOrder(place);
            dest.fma(patches.get(patch).area / component.area, of(patch).velocity);
        }
        return dest;
    }
}
