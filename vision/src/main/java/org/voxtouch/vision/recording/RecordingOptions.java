package org.voxtouch.vision.recording;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.Notices;

/**
 * What a depth folder may leave open. Start from {@link #DEFAULT}.
 *
 * @param intrinsics a file, or "fx,fy,cx,cy"; null to look for a file in the folder
 * @param choice in a file with several cameras, part of the name of the one to use
 * @param unitsPerMetre 1000 for millimetres; 0 to take what the folder states or its layout implies
 * @param framesPerSecond 0 to take the folder's own times, or 30
 */
public record RecordingOptions(
        @Nullable String intrinsics,
        @Nullable String choice,
        double unitsPerMetre,
        double framesPerSecond,
        Notices notices) {
    public static final RecordingOptions DEFAULT = new RecordingOptions(null, null, 0, 0, Notices.STANDARD_ERROR);

    public RecordingOptions {
        if (!(unitsPerMetre >= 0 && framesPerSecond >= 0) || Double.isInfinite(unitsPerMetre + framesPerSecond)) {
            throw new IllegalArgumentException("The depth scale and the frame rate must be finite and not negative");
        }
    }

    public RecordingOptions withIntrinsics(@Nullable String intrinsics) {
        return new RecordingOptions(intrinsics, choice, unitsPerMetre, framesPerSecond, notices);
    }

    public RecordingOptions withChoice(@Nullable String choice) {
        return new RecordingOptions(intrinsics, choice, unitsPerMetre, framesPerSecond, notices);
    }

    public RecordingOptions withUnitsPerMetre(double unitsPerMetre) {
        return new RecordingOptions(intrinsics, choice, unitsPerMetre, framesPerSecond, notices);
    }

    public RecordingOptions withFramesPerSecond(double framesPerSecond) {
        return new RecordingOptions(intrinsics, choice, unitsPerMetre, framesPerSecond, notices);
    }

    public RecordingOptions withNotices(Notices notices) {
        return new RecordingOptions(intrinsics, choice, unitsPerMetre, framesPerSecond, notices);
    }
}
