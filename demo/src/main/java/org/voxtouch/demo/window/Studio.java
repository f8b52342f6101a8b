package org.voxtouch.demo.window;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.clip.Clip;
import org.voxtouch.demo.gl.Canvas;
import org.voxtouch.demo.picture.Look;
import org.voxtouch.demo.picture.Picture;
import org.voxtouch.demo.render.Renderer;
import org.voxtouch.demo.session.Pictures;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;

/** Draws the pictures that go to files, each at its own size whatever the window's. */
public final class Studio implements AutoCloseable {
    /** A file to draw into, and the size to draw at. */
    public record Target(Path file, int width, int height) {}

    final Renderer renderer = new Renderer();

    private final Look look;
    private final @Nullable Target snapshot;
    private final @Nullable Clip clip;
    private final Canvas canvas;
    private @Nullable Picture last;

    /** The clip's own clock, which goes on when a replay jumps back. */
    private double clipTime;

    private double frameTime = Double.NaN;

    /** Needs a current OpenGL context for all its life. */
    public Studio(Look look, @Nullable Target snapshot, @Nullable Target film) {
        this.look = look;
        this.snapshot = snapshot;
        canvas = film == null ? new Canvas(1, 1) : new Canvas(film.width, film.height);
        clip = film == null ? null : Clip.create(film.file);
    }

    /** Takes every picture of a run that has no window. */
    public void takeAll(Pictures pictures) throws InterruptedException {
        while (!pictures.isFinished()) {
            Picture picture = pictures.take(100);
            if (picture != null) {
                take(picture);
            }
        }
    }

    void take(Picture picture) {
        last = picture;
        renderer.load(picture);
        double elapsed = picture.frame.time() - frameTime;
        clipTime += elapsed >= 0 ? elapsed : 1 / 30.0;
        frameTime = picture.frame.time();
        if (clip != null && clip.wants(clipTime)) {
            renderer.draw(picture, look, canvas, "");
            clip.add(canvas.read(), clipTime);
        }
    }

    @Nullable
    Picture last() {
        return last;
    }

    /** Saves the snapshot, of the last picture, and finishes the clip. */
    @Override
    public void close() {
        try (clip) {
            if (snapshot != null && last != null) {
                canvas.resize(snapshot.width, snapshot.height);
                renderer.draw(last, look, canvas, "");
                OutputFiles.write(snapshot.file, ImageEncoder.png(canvas.read()));
            }
        }
    }
}
