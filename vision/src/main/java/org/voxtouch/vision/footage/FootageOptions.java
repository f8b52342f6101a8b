package org.voxtouch.vision.footage;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.Packing;
import org.voxtouch.vision.input.Notices;

/**
 * What stereo footage may leave open. Start from {@link #DEFAULT}.
 *
 * @param framesPerSecond for pictures and raw streams; 0 for the times in their names, or else 30
 * @param packing of frames that hold both views; null to tell it from the frames
 * @param viewShape width over height of one view, which shows whether packed views are squeezed; 0 if it is not known
 */
public record FootageOptions(
        double framesPerSecond, @Nullable Packing packing, double viewShape, Notices notices) {
    public static final FootageOptions DEFAULT = new FootageOptions(0, null, 0, Notices.STANDARD_ERROR);

    public FootageOptions withFramesPerSecond(double framesPerSecond) {
        return new FootageOptions(framesPerSecond, packing, viewShape, notices);
    }

    public FootageOptions withPacking(@Nullable Packing packing) {
        return new FootageOptions(framesPerSecond, packing, viewShape, notices);
    }

    public FootageOptions withViewShape(double viewShape) {
        return new FootageOptions(framesPerSecond, packing, viewShape, notices);
    }

    public FootageOptions withNotices(Notices notices) {
        return new FootageOptions(framesPerSecond, packing, viewShape, notices);
    }
}
