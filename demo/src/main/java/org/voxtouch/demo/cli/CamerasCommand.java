package org.voxtouch.demo.cli;

import java.util.List;
import org.voxtouch.vision.capture.CameraInfo;
import org.voxtouch.vision.capture.Cameras;
import picocli.CommandLine.Command;

@Command(name = "cameras", description = "List the cameras and their modes.", footer = "  voxtouch cameras")
final class CamerasCommand extends Subcommand {
    @Override
    void run() {
        List<CameraInfo> cameras = Cameras.list();
        if (cameras.isEmpty()) {
            notices().note(Cameras.NONE_FOUND);
        }
        for (CameraInfo camera : cameras) {
            out().println(camera.index() + "  " + camera.name());
            out().println("   id: " + camera.id());
            camera.modes().forEach(mode -> out().println("   " + mode));
        }
    }
}
