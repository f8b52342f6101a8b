package org.voxtouch.vision.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;

/**
 * Adds the skeletons and owners of our own recordings to depth frames. A frame whose skeletons are bad goes on without
 * both, because an owner is a place in their list.
 */
final class SkeletonFrames {
    private final Path recording;
    private final LabelFrames owners;
    private final Notices notices;
    private boolean warned;

    SkeletonFrames(Path recording, Notices notices) {
        this.recording = recording;
        this.notices = notices;
        owners = LabelFrames.owners(recording, notices);
    }

    void fill(DepthFrame frame, Path depthFile) {
        Path file = SkeletonFile.of(recording, String.valueOf(depthFile.getFileName()));
        try {
            frame.setSkeletons(Files.exists(file) ? SkeletonFile.read(file) : null)
                    .setOwners(owners.read(depthFile, frame.intrinsics(), frame.owners()));
        } catch (InputException e) {
            frame.setSkeletons(null).setOwners(null);
            if (!warned) {
                notices.warn(
                        e.getMessage()
                                + " Such frames go on without skeletons. To have them back, mend the file or copy the recording again.");
                warned = true;
            }
        }
    }
}
