package org.voxtouch.vision.surface;

import java.util.List;
import org.joml.Vector3f;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.room.fit.CylinderForm;
import org.voxtouch.vision.pipeline.room.fit.Form;
import org.voxtouch.vision.pipeline.room.fit.PlaneForm;
import org.voxtouch.vision.pipeline.room.fit.SplineForm;
import org.voxtouch.vision.pipeline.room.shell.Corners;
import org.voxtouch.vision.pipeline.room.shell.Faces;
import org.voxtouch.vision.pipeline.room.shell.Mesher;
import org.voxtouch.vision.pipeline.room.shell.Seam;

/** Cuts groups' forms to their loops. */
final class Trimming {
    private final Faces faces;
    private final Corners corners;
    private final Mesher mesher;
    private final List<int[]> loops;

    Trimming(Faces faces, Corners corners) {
        this.faces = faces;
        this.corners = corners;
        mesher = new Mesher(faces, corners);
        loops = faces.loops();
    }

    RoomSurface surface(int group, boolean boundsRoom, List<Seam> seams) {
        return new RoomSurface(
                kind(faces.groups.forms.get(group), faces.groups.relief.camera()),
                boundsRoom,
                mesher.mesh(group),
                loops.stream()
                        .filter(loop -> faces.group(loop[0]) == group)
                        .map(loop -> corners.points(faces, loop))
                        .toList(),
                seams.stream()
                        .filter(seam -> seam.first() == group || seam.second() == group)
                        .map(seam -> seam.first() == group ? seam.second() : seam.first())
                        .distinct()
                        .sorted()
                        .toList());
    }

    private static SurfaceKind kind(Form form, Intrinsics camera) {
        if (form instanceof PlaneForm plane) {
            return new SurfaceKind.Plane(new Vector3f().set(plane.normal(camera)), (float) -plane.distance(camera));
        }
        if (form instanceof CylinderForm cylinder) {
            return new SurfaceKind.Cylinder(
                    new Vector3f().set(cylinder.point()), new Vector3f().set(cylinder.axis()), (float)
                            Math.abs(cylinder.radius()));
        }
        return new SurfaceKind.Free((float) ((SplineForm) form).tolerance());
    }
}
