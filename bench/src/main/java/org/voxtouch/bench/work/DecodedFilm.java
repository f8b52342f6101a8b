package org.voxtouch.bench.work;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.Seekable;

/** A film whose pictures are all in memory, as the peer's are, so that no decoder takes a core from the frames. */
final class DecodedFilm implements StereoSource, Seekable {
    private final List<StereoPair> pairs = new ArrayList<>();
    private int next;

    /** Reads a film to its end, and closes it. */
    DecodedFilm(StereoSource film) {
        try (film) {
            for (StereoPair pair = film.read(); pair != null; pair = film.read()) {
                pairs.add(pair.copyInto(null));
            }
        }
    }

    @Override
    public @Nullable StereoPair read() {
        return next < pairs.size() ? pairs.get(next++) : null;
    }

    @Override
    public long frameCount() {
        return pairs.size();
    }

    @Override
    public void seek(long frame) {
        next = Math.toIntExact(frame);
    }

    @Override
    public int skippedFrames() {
        return 0;
    }

    @Override
    public void close() {
        pairs.clear();
    }
}
