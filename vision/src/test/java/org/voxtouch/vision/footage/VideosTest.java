package org.voxtouch.vision.footage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

/** On the videos in test-data, whose frames show their numbers as grey levels. */
class VideosTest {
    private static final Path VIDEOS = Path.of("../test-data/videos");
    private static final int FRAMES = 45;

    private final List<String> notes = new CopyOnWriteArrayList<>();

    private Footage open(String left, String right) {
        return Footage.open(
                VIDEOS.resolve(left), VIDEOS.resolve(right), FootageOptions.DEFAULT.withNotices(notes::add));
    }

    private static int shown(RgbImage image) {
        return Math.round((image.rgb(image.width() * image.height() - 1) >> 8 & 0xff) / 5f);
    }

    @Test
    void lateStartAndDroppedFramesPairByTimeAndTheRestIsCounted() {
        List<Integer> played = new ArrayList<>();
        try (Footage footage = open("count.mkv", "late-with-gap.mkv")) {
            for (StereoPair pair = footage.read(); pair != null; pair = footage.read()) {
                assertThat(shown(pair.right())).isEqualTo(shown(pair.left())).isEqualTo(pair.number());
                assertThat(pair.time()).isCloseTo(pair.number() / 30.0, within(0.001));
                played.add(shown(pair.left()));
            }
            assertThat(footage.skippedFrames()).isEqualTo(11);
            footage.seek(22);
            assertThat(shown(footage.read().right())).isEqualTo(26);
        }
        assertThat(played).hasSize(FRAMES - 11).startsWith(5).containsSequence(19, 26);
        assertThat(notes).singleElement().asString().contains("11 frames", "no partner");
    }

    @ParameterizedTest
    @ValueSource(strings = {"count.mkv", "count.avi", "count.h264", "count.ts"})
    void everyContainerCountsItsFramesAndSeeksToAnyOfThem(String name) {
        try (Footage footage = open(name, name)) {
            assertThat(footage.frameCount()).isEqualTo(FRAMES);
            for (int frame : new int[] {44, 0, 29, 30, 14, 16, 43, 31, 1}) {
                footage.seek(frame);
                StereoPair pair = footage.read();
                assertThat(shown(pair.right())).isEqualTo(frame);
                assertThat(pair.time()).isCloseTo(frame / 30.0, within(0.001));
            }
            assertThat(footage.skippedFrames()).isZero();
        }
    }

    @Test
    void videoIsTurnedAsItsDisplayMatrixAsks(@TempDir Path folder) throws IOException {
        Path copy = Files.copy(VIDEOS.resolve("turned.mp4"), folder.resolve("copy.mp4"));
        try (Footage footage = open("turned.mp4", copy.toString())) {
            RgbImage image = footage.read().left();
            assertThat(image).hasToString("32x64");
            assertThat(image.rgb(63 * 32) & 0xff)
                    .as("the white block, now at the bottom left")
                    .isGreaterThan(240);
        }
    }
}
