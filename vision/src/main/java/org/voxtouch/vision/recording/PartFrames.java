package org.voxtouch.vision.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.DepthImage;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;

/** Adds the body parts of our own recordings to depth frames. A frame whose parts are bad goes on without. */
final class PartFrames {
    /** It holds a picture of {@link BodyPart} codes for each frame that had parts, named like the frame's depth. */
    static final String FOLDER = "parts";

    private final Path folder;
    private final Notices notices;
    private float @Nullable [] codes;
    private boolean warned;

    PartFrames(Path recording, Notices notices) {
        this.folder = recording.resolve(FOLDER);
        this.notices = notices;
    }

    void fill(DepthFrame frame, Path depthFile) {
        Path file = folder.resolve(depthFile.getFileName());
        try {
            frame.setParts(Files.exists(file) ? read(file, frame) : null);
        } catch (InputException e) {
            frame.setParts(null);
            if (!warned) {
                notices.warn(e.getMessage() + " Such frames go on without body parts.");
                warned = true;
            }
        }
    }

    private byte[] read(Path file, DepthFrame frame) {
        DepthImage image = ImageFiles.readDepth(file, codes);
        codes = image.values;
        if (image.width != frame.intrinsics().width()
                || image.height != frame.intrinsics().height()) {
            throw new InputException(file + " has another size than its depth. Copy the recording again.");
        }
        byte[] parts = frame.parts() == null ? new byte[image.values.length] : frame.parts();
        for (int i = 0; i < parts.length; i++) {
            parts[i] = BodyPart.ofCode((int) image.values[i]).code();
        }
        return parts;
    }
}
