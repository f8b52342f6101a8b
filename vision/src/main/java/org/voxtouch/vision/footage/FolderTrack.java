package org.voxtouch.vision.footage;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.imagefile.ImageFiles;

/** Pictures in a folder. */
final class FolderTrack implements Track {
    private final List<Path> files;
    private final double interval;
    private @Nullable RgbImage image;
    private int current = -1;

    FolderTrack(List<Path> files, double framesPerSecond) {
        this.files = files;
        this.interval = 1 / framesPerSecond;
    }

    @Override
    public long frameCount() {
        return files.size();
    }

    @Override
    public void seek(long frame) {
        current = (int) Math.min(frame, files.size()) - 1;
    }

    @Override
    public boolean advance() {
        if (current + 1 >= files.size()) {
            return false;
        }
        image = ImageFiles.readColor(files.get(++current), image);
        return true;
    }

    @Override
    public RgbImage image() {
        return requireNonNull(image);
    }

    @Override
    public long number() {
        return current;
    }

    @Override
    public double time() {
        return current * interval;
    }

    @Override
    public double interval() {
        return interval;
    }

    @Override
    public Path file() {
        return files.get(current);
    }

    @Override
    public void close() {}
}
