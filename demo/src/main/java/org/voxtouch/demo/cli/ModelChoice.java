package org.voxtouch.demo.cli;

import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.settings.VisionSettings;

/** Opens a source with the person model or without it, as --no-pose says. */
enum ModelChoice {
    INSTALLED,
    NONE;

    static ModelChoice of(boolean noPose) {
        return noPose ? NONE : INSTALLED;
    }

    AvatarSource open(StereoSource images, Calibration calibration, VisionSettings settings) {
        return this == NONE
                ? AvatarSource.fromStereo(images, calibration, settings, null)
                : AvatarSource.fromStereo(images, calibration, settings);
    }

    /** No model looks at a recording of ours, which is one with a layout. */
    AvatarSource open(Recording recording, VisionSettings settings) {
        return this == NONE && recording.layout() == null
                ? AvatarSource.fromDepth(recording, settings, null)
                : AvatarSource.fromRecording(recording, settings);
    }
}
