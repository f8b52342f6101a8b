package org.voxtouch.vision.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.DepthImage;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;

/**
 * Reads a label for each pixel from our own recordings: a folder has a picture for each frame that had them, named like the
 * frame's depth. A frame whose picture is bad goes on without.
 */
final class LabelFrames {
    /** The folder of {@link BodyPart} codes. */
    static final String PARTS = "parts";

    /** The folder of {@link DepthFrame#owners()}. */
    static final String OWNERS = "owners";

    private final Path folder;
    private final String what;
    private final IntUnaryOperator toLabel;
    private final Notices notices;
    private float @Nullable [] codes;
    private boolean warned;

    private LabelFrames(Path folder, String what, IntUnaryOperator toLabel, Notices notices) {
        this.folder = folder;
        this.what = what;
        this.toLabel = toLabel;
        this.notices = notices;
    }

    static LabelFrames parts(Path recording, Notices notices) {
        return new LabelFrames(
                recording.resolve(PARTS),
                "body parts",
                code -> BodyPart.ofCode(code).code(),
                notices);
    }

    static LabelFrames owners(Path recording, Notices notices) {
        return new LabelFrames(recording.resolve(OWNERS), "the owners of their pixels", code -> code, notices);
    }

    /** The labels that go with a depth file, in {@code reusable} if there is one; null if it has none. */
    byte @Nullable [] read(Path depthFile, Intrinsics camera, byte @Nullable [] reusable) {
        Path file = folder.resolve(depthFile.getFileName());
        try {
            return Files.exists(file) ? decode(file, camera, reusable) : null;
        } catch (InputException e) {
            if (!warned) {
                notices.warn(e.getMessage() + " Such frames go on without " + what + ".");
                warned = true;
            }
            return null;
        }
    }

    private byte[] decode(Path file, Intrinsics camera, byte @Nullable [] reusable) {
        DepthImage image = ImageFiles.readDepth(file, codes);
        codes = image.values;
        if (image.width != camera.width() || image.height != camera.height()) {
            throw new InputException(file + " has another size than its depth. Copy the recording again.");
        }
        byte[] labels = reusable == null ? new byte[image.values.length] : reusable;
        for (int i = 0; i < labels.length; i++) {
            labels[i] = (byte) toLabel.applyAsInt((int) image.values[i]);
        }
        return labels;
    }
}
