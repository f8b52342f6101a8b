package org.voxtouch.vision.recording;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.DepthImage;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;

/** The frames in a folder, each in a file of its own. */
final class FolderTrack implements DepthTrack {
    private static final double TUM_UNITS_PER_METRE = 5000;

    final @Nullable Manifest manifest;
    private final DepthFolder found;
    private final Intrinsics intrinsics;
    private final double unitsPerMetre;
    private final boolean floats;
    private final Timeline timeline;
    private final ColorFrames colors;
    private final LabelFrames parts;
    private final SkeletonFrames skeletons;

    FolderTrack(Path folder, RecordingOptions options) {
        List<Path> entries = ImageFolders.entries(folder);
        Path manifestFile = ImageFolders.find(entries, Manifest.FILE);
        manifest = manifestFile == null ? null : Manifest.read(manifestFile);
        found = DepthFolder.scan(folder, entries, manifest != null, options);
        colors = new ColorFrames(options.notices());
        parts = LabelFrames.parts(folder, options.notices());
        skeletons = new SkeletonFrames(folder, options.notices());
        DepthImage sample = firstReadable(found.frames());
        floats = sample.floats;
        FolderCamera camera = new FolderCamera(
                folder, manifest == null ? entries : ImageFolders.named(entries, "^intrinsic"), options);
        intrinsics = manifest != null
                ? camera.recordedIntrinsics(sample.width, sample.height)
                : found.series().isEmpty()
                        ? camera.intrinsics(sample.width, sample.height)
                        : camera.intrinsicsOfSeries(sample.width, sample.height);
        unitsPerMetre =
                options.unitsPerMetre() > 0 ? 0 : manifest != null ? Manifest.UNITS_PER_METRE : camera.unitsPerMetre();
        timeline = Timeline.of(found, manifest != null, options.framesPerSecond(), camera.framesPerSecond());
    }

    /** If the first several are all bad, so is the folder, and the first one's fault is the one to tell. */
    private static DepthImage firstReadable(List<FrameFiles> frames) {
        InputException first = null;
        for (FrameFiles frame : frames.subList(0, Math.min(8, frames.size()))) {
            try {
                return ImageFiles.readDepth(frame.depth(), null);
            } catch (InputException e) {
                first = first == null ? e : first;
            }
        }
        throw requireNonNull(first);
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
    public double usualUnitsPerMetre() {
        return found.listed() ? TUM_UNITS_PER_METRE : 1000;
    }

    @Override
    public boolean holdsFloats() {
        return floats;
    }

    @Override
    public Timeline timeline() {
        return timeline;
    }

    @Override
    public void readDepth(int index, float[] dest) {
        Path file = found.frames().get(index).depth();
        DepthImage image = ImageFiles.readDepth(file, dest);
        if (image.width != intrinsics.width() || image.height != intrinsics.height()) {
            throw new InputException(file + " is " + image.width + "x" + image.height + ", but the first frame is "
                    + intrinsics.width() + "x" + intrinsics.height() + ".");
        }
    }

    @Override
    public void complete(DepthFrame frame, int index) {
        FrameFiles files = found.frames().get(index);
        colors.fill(frame, files.color());
        if (manifest != null) {
            frame.setParts(parts.read(files.depth(), intrinsics, frame.parts()));
            skeletons.fill(frame, files.depth());
        }
        // Our own files are named for their frame's number in the run that made them.
        double named = manifest == null ? Double.NaN : ImageFolders.number(files.depth());
        frame.setNumber(Double.isNaN(named) ? index : (long) named);
    }

    @Override
    public void close() {}
}
