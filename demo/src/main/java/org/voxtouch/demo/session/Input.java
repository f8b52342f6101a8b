package org.voxtouch.demo.session;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.room.Layout;

/**
 * Where a run's frames come from.
 *
 * @param files null unless it is on files
 * @param cameras null unless it is live
 * @param expected where the person will be, if the source knows that better than a first look can
 */
public record Input(
        AvatarSource avatar,
        CameraPose pose,
        @Nullable Seekable files,
        @Nullable StereoCameras cameras,
        @Nullable Layout expected)
        implements AutoCloseable {
    public static Input onFiles(AvatarSource avatar, Seekable files, CameraPose pose) {
        return new Input(avatar, pose, files, null, null);
    }

    public static Input live(AvatarSource avatar, StereoCameras cameras) {
        return new Input(avatar, CameraPose.ORIGIN, null, cameras, null);
    }

    public static Input simulated(AvatarSource avatar, Layout expected) {
        return new Input(avatar, CameraPose.ORIGIN, null, null, expected);
    }

    /** What scenes are placed by. */
    public Layout layout() {
        Layout found = avatar.layout();
        return expected == null
                ? found
                : new Layout(found.volume(), found.floor(), expected.focus(), expected.reach())
                        .withVolume(found.volume());
    }

    @Override
    public void close() {
        avatar.close();
    }
}
