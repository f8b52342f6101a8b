package org.voxtouch.vision;

import org.voxtouch.engine.World;
import org.voxtouch.vision.room.Layout;

/** Keeps a world set up for a source's layout. It is for the world's thread. */
final class WorldLink {
    private final AvatarSource source;
    private final World world;
    private Layout applied;
    private Layout inWorld;

    WorldLink(AvatarSource source, World world) {
        this.source = source;
        this.world = world;
        applied = source.layout();
        inWorld = applied.applyTo(world);
    }

    /** Touches the world only if the layout has changed, so that a game's own changes stand until then. */
    void follow() {
        Layout latest = source.layout();
        if (!latest.equals(applied)) {
            applied = latest;
            inWorld = latest.applyTo(world);
        }
    }

    Layout layout() {
        return inWorld;
    }
}
