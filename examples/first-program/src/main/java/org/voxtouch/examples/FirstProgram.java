package org.voxtouch.examples;

import java.nio.file.Path;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.vision.recording.Recording;

/** Prints when the person in a recording touches a ball. */
public final class FirstProgram {
    private FirstProgram() {}

    public static void main(String[] args) {
        Path folder = Path.of(args.length > 0 ? args[0] : "test-data/recording-format-1");

        World world = World.create();
        world.add(Shape.sphere(0.1f)).moveTo(-0.27f, 0.5f, -1.47f);
        try (DepthSource source = Recording.open(folder)) {
            for (DepthFrame frame : source) {
                for (ContactEvent event : world.step(frame)) {
                    System.out.println(event);
                }
            }
        }
    }
}
