package org.voxtouch.vision.capture;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.Packing;

/**
 * How open cameras are treated, beside their {@link CameraSettings}. Start from {@link #DEFAULT}.
 *
 * @param packing of a camera that shows both views; null to tell it from its frames
 */
public record CameraOptions(Exposure exposure, @Nullable Packing packing) {
    public static final CameraOptions DEFAULT = new CameraOptions(Exposure.LOCK, null);

    /** What is done about a camera's exposure and white balance. */
    public enum Exposure {
        /** They settle for a second, and are then held. */
        LOCK,
        /** They are left as the camera has them. */
        AUTO
    }

    public CameraOptions withExposure(Exposure exposure) {
        return new CameraOptions(exposure, packing);
    }

    public CameraOptions withPacking(@Nullable Packing packing) {
        return new CameraOptions(exposure, packing);
    }
}
