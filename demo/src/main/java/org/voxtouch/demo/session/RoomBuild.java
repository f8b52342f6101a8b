package org.voxtouch.demo.session;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.handoff.Background;
import org.voxtouch.vision.room.RoomScan;
import org.voxtouch.vision.surface.RoomSurface;
import org.voxtouch.vision.surface.RoomSurfaces;

/** A scan, and its surfaces once someone has asked for them. They are made on a thread of their own. */
final class RoomBuild {
    final RoomScan scan;
    private @Nullable CompletableFuture<List<RoomSurface>> surfaces;

    RoomBuild(RoomScan scan) {
        this.scan = scan;
    }

    void start() {
        surfaces = surfaces();
    }

    /** Starts the work, unless it has been started. */
    CompletableFuture<List<RoomSurface>> surfaces() {
        if (surfaces == null) {
            surfaces = Background.start(
                    "voxtouch-room", () -> RoomSurfaces.of(scan).surfaces());
        }
        return surfaces;
    }
}
