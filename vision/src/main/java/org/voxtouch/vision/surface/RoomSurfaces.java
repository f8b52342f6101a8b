package org.voxtouch.vision.surface;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.voxtouch.vision.pipeline.room.fit.Backing;
import org.voxtouch.vision.pipeline.room.fit.Grouping;
import org.voxtouch.vision.pipeline.room.fit.Groups;
import org.voxtouch.vision.pipeline.room.fit.Relief;
import org.voxtouch.vision.pipeline.room.shell.Corners;
import org.voxtouch.vision.pipeline.room.shell.Faces;
import org.voxtouch.vision.pipeline.room.shell.HoleCloser;
import org.voxtouch.vision.pipeline.room.shell.Seam;
import org.voxtouch.vision.pipeline.room.shell.Topology;
import org.voxtouch.vision.room.RoomScan;

/** A room as planes, cylinders and free-form surfaces. It never changes, and the same scan always gives the same. */
public final class RoomSurfaces {
    private final Faces faces;
    private final Corners corners;
    private final List<RoomSurface> surfaces;
    private final List<List<Integer>> furniture;

    private RoomSurfaces(Groups groups) {
        faces = new Faces(groups);
        Topology seen = new Topology(faces).joinAll();
        corners = new Corners(seen);
        boolean[] bounds = Backing.of(groups);
        Shells shells = new Shells(seen, corners);
        seen.seams().stream()
                .filter(seam -> bounds[seam.first()] != bounds[seam.second()])
                .forEach(seam -> shells.split(seam.first(), seam.second()));
        shells.check();
        furniture =
                shells.pieces().stream().filter(piece -> !bounds[piece.get(0)]).toList();
        Topology closed = new Topology(new Faces(HoleCloser.close(seen, bounds)));
        Trimming asSeen = new Trimming(faces, corners);
        Trimming asClosed = new Trimming(closed.faces, new Corners(closed));
        List<Seam> seams =
                Stream.concat(seen.seams().stream(), closed.seams().stream()).toList();
        surfaces = IntStream.range(0, bounds.length)
                .mapToObj(group -> (bounds[group] ? asClosed : asSeen).surface(group, bounds[group], seams))
                .toList();
    }

    /** Takes some tenths of a second, so a game calls it on a thread of its own. A scan of nothing gives no surfaces. */
    public static RoomSurfaces of(RoomScan scan) {
        return new RoomSurfaces(Grouping.of(new Relief(scan)));
    }

    /** From the one that fills most of the view to the one that fills least. */
    public List<RoomSurface> surfaces() {
        return surfaces;
    }

    /** The indices of the surfaces of each piece: what hangs together once it is split from floor and walls. */
    public List<List<Integer>> furniture() {
        return furniture;
    }

    /** A topology of the caller's own, with all surfaces joined where they meet. */
    public Shells shells() {
        return new Shells(new Topology(faces).joinAll(), corners);
    }
}
