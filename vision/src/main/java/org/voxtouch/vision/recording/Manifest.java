package org.voxtouch.vision.recording;

import java.nio.file.Path;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.JsonText;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;

/** What marks a folder as our own recording: the format's version, and what a replay needs to give the same events. */
record Manifest(Layout layout, CameraPose pose) {
    static final String FILE = "voxtouch.json";
    static final int FORMAT = 1;
    static final int UNITS_PER_METRE = 1000;

    static Manifest read(Path file) {
        Node root = Documents.readJson(file);
        Node format = root.get("format");
        if (format.integer(1, Integer.MAX_VALUE) > FORMAT) {
            throw format.error("is " + format.text() + ", but this Voxtouch reads recordings up to format " + FORMAT
                    + ". Use a newer Voxtouch.");
        }
        try {
            Node volume = root.get("volume");
            Node floor = root.find("floor");
            Node pose = root.get("pose");
            double[] turn = pose.get("rotation").numbers(4);
            return new Manifest(
                    new Layout(
                            new Volume(vector(volume.get("center")), (float)
                                    volume.get("size").number()),
                            floor == null
                                    ? null
                                    : new Floor(vector(floor.get("up")), (float)
                                            floor.get("height").number()),
                            vector(root.get("focus")),
                            (float) root.get("reach").number()),
                    new CameraPose(
                            vector(pose.get("position")),
                            new Quaternionf((float) turn[0], (float) turn[1], (float) turn[2], (float) turn[3]),
                            pose.get("mirrored").bool()));
        } catch (IllegalArgumentException e) {
            throw new InputException(file + " is damaged. " + e.getMessage() + ". Copy the recording again.", e);
        }
    }

    private static Vector3f vector(Node node) {
        return new Vector3f().set(new Vector3d(node.numbers(3)));
    }

    String toJson() {
        JsonText json = JsonText.indented().number("format", FORMAT).number("depthUnitsPerMetre", UNITS_PER_METRE);
        json.open("volume")
                .vector("center", layout.volume().center())
                .number("size", layout.volume().size())
                .close();
        Floor floor = layout.floor();
        if (floor != null) {
            json.open("floor")
                    .vector("up", floor.up())
                    .number("height", floor.height())
                    .close();
        }
        json.vector("focus", layout.focus()).number("reach", layout.reach());
        Quaternionfc turn = pose.rotation();
        json.open("pose")
                .vector("position", pose.position())
                .numbers("rotation", turn.x(), turn.y(), turn.z(), turn.w())
                .bool("mirrored", pose.mirrored())
                .close();
        return json.finish();
    }
}
