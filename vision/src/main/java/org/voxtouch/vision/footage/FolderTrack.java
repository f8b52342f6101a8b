package org.voxtouch.vision.footage;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;

/** Pictures in a folder. */
final class FolderTrack implements Track {
    private final List<Path> files;
    private @Nullable RgbImage image;

    FolderTrack(List<Path> files) {
        this.files = files;
    }

    @Override
    public RgbImage read(int frame) {
        image = ImageFiles.readColor(files.get(frame), image);
        return image;
    }

    @Override
    public Path file(int frame) {
        return files.get(frame);
    }

    @Override
    public void close() {}
}
