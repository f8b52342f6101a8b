package org.voxtouch.vision.recording;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.calibration.CalibrationOptions;
import org.voxtouch.vision.calibration.CameraFiles;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.rgbd.ColorAlignment;
import org.voxtouch.vision.pipeline.read.rgbd.RgbdFile;
import org.voxtouch.vision.pipeline.read.rgbd.Undistortion;

/** The frames in a depth camera's own file, undistorted and with the colour aligned to them. */
final class FileTrack implements DepthTrack {
    /** Colour may run at only 5 frames a second. Farther off than one of those, it shows another moment. */
    private static final double SAME_MOMENT_SECONDS = 0.2;

    private final RgbdFile file;
    private final Intrinsics intrinsics;
    private final double unitsPerMetre;
    private final Timeline timeline;
    private final @Nullable Undistortion undistortion;
    private final float[] distorted;
    private final ColorFrames colors;
    private final @Nullable ColorAlignment alignment;

    private FileTrack(Path path, RgbdFile file, RecordingOptions options) {
        this.file = file;
        RgbdFile.Depth depth = file.depth();
        Lens lens = options.intrinsics() == null ? depth.lens() : null;
        FolderCamera given = new FolderCamera(path, List.of(), options.withChoice(null));
        intrinsics = lens == null
                ? given.intrinsics(depth.width(), depth.height())
                : CameraFiles.fit(lens, depth.width(), depth.height(), path, options.notices());
        unitsPerMetre = depth.unitsPerMetre() > 0 ? depth.unitsPerMetre() : given.unitsPerMetre();
        undistortion = lens != null && lens.distortion().terms().stream().anyMatch(term -> term != 0)
                ? new Undistortion(intrinsics, lens.distortion())
                : null;
        distorted = new float[undistortion == null ? 0 : intrinsics.pixelCount()];
        timeline = Timeline.of(depth.times(), "the file's own times", options.framesPerSecond());
        colors = new ColorFrames(options.notices());
        RgbdFile.Color camera = file.color();
        alignment = camera == null ? null : new ColorAlignment(intrinsics, camera);
    }

    static FileTrack open(Path path, RecordingOptions options) {
        RgbdFile file = RgbdFile.open(path, new CalibrationOptions(null, options.choice(), options.notices()));
        try {
            return new FileTrack(path, file, options);
        } catch (InputException e) {
            file.close();
            throw e;
        }
    }

    @Override
    public Intrinsics intrinsics() {
        return intrinsics;
    }

    @Override
    public double unitsPerMetre() {
        return unitsPerMetre;
    }

    @Override
    public Timeline timeline() {
        return timeline;
    }

    @Override
    public void readDepth(int index, float[] dest) {
        file.readDepth(index, undistortion == null ? dest : distorted);
        if (undistortion != null) {
            undistortion.apply(distorted, dest);
        }
    }

    @Override
    public void complete(DepthFrame frame, int index) {
        frame.setNumber(index);
        RgbdFile.Color camera = file.color();
        if (camera != null && alignment != null) {
            int partner = nearest(camera.times(), file.depth().times()[index]);
            alignment.paint(frame, partner < 0 ? null : colors.read(() -> file.readColor(partner)));
        }
    }

    /** The colour frame nearest in time, if it is of the same moment; else -1. */
    private static int nearest(double[] colorTimes, double time) {
        int found = Arrays.binarySearch(colorTimes, time);
        int after = Math.min(colorTimes.length - 1, found >= 0 ? found : -found - 1);
        int best = after > 0 && time - colorTimes[after - 1] < colorTimes[after] - time ? after - 1 : after;
        return Math.abs(colorTimes[best] - time) <= SAME_MOMENT_SECONDS ? best : -1;
    }

    @Override
    public void close() {
        file.close();
    }
}
