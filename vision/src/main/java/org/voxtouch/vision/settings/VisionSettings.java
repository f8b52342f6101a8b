package org.voxtouch.vision.settings;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * How an avatar source works. Start from {@link #DEFAULT}.
 *
 * @param volume in the camera's own space; null for all that is in view, or with {@link Segmentation#RANGE} one fitted to
 *     what moves
 * @param threads for stereo, 1 to 64; the result does not depend on it
 * @param countdownSeconds how long a live source gives people to leave before it learns the room; 3 is usual.
 *     {@link Segmentation#AUTO} needs no empty room, and at that usual value counts down only to learn it again
 */
public record VisionSettings(
        Segmentation segmentation,
        @Nullable Volume volume,
        Quality quality,
        int threads,
        double countdownSeconds,
        Notices notices) {
    public static final int MAX_THREADS = Workers.MAX_THREADS;

    public static final VisionSettings DEFAULT = new VisionSettings(
            Segmentation.AUTO, null, Quality.FULL, Workers.defaultThreads(), 3, Notices.STANDARD_ERROR);

    public VisionSettings {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new IllegalArgumentException(
                    "The number of threads must be 1 to " + MAX_THREADS + ", not " + threads);
        }
        if (!(countdownSeconds >= 0 && countdownSeconds <= 600)) {
            throw new IllegalArgumentException("The countdown must last 0 to 600 seconds, not " + countdownSeconds);
        }
    }

    public VisionSettings withSegmentation(Segmentation segmentation) {
        return new VisionSettings(segmentation, volume, quality, threads, countdownSeconds, notices);
    }

    public VisionSettings withVolume(@Nullable Volume volume) {
        return new VisionSettings(segmentation, volume, quality, threads, countdownSeconds, notices);
    }

    public VisionSettings withQuality(Quality quality) {
        return new VisionSettings(segmentation, volume, quality, threads, countdownSeconds, notices);
    }

    public VisionSettings withThreads(int threads) {
        return new VisionSettings(segmentation, volume, quality, threads, countdownSeconds, notices);
    }

    public VisionSettings withCountdownSeconds(double countdownSeconds) {
        return new VisionSettings(segmentation, volume, quality, threads, countdownSeconds, notices);
    }

    public VisionSettings withNotices(Notices notices) {
        return new VisionSettings(segmentation, volume, quality, threads, countdownSeconds, notices);
    }
}
