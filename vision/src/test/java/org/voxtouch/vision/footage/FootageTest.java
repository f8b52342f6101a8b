package org.voxtouch.vision.footage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.testing.RealData;

class FootageTest {
    @TempDir
    Path folder;

    private final List<String> notes = new CopyOnWriteArrayList<>();

    private void picture(String name, int width, int mark) {
        RgbImage image = new RgbImage(width, 32);
        image.setRgb(0, mark);
        image.setRgb(width / 2, mark + 100);
        OutputFiles.write(folder.resolve(name), ImageEncoder.png(image));
    }

    private List<String> marks(String left, String right) {
        List<String> marks = new ArrayList<>();
        try (Footage footage = Footage.open(folder.resolve(left), folder.resolve(right), 30, notes::add)) {
            for (StereoPair pair = footage.read(); pair != null; pair = footage.read()) {
                marks.add(pair.left().rgb(0) + "+" + pair.right().rgb(0));
            }
        }
        return marks;
    }

    @Test
    void gapOrDamageOnOneSideShiftsNothing() {
        IntStream.of(1, 2, 3, 4, 10).forEach(i -> picture("l/cam1_" + i + ".png", 64, i));
        IntStream.of(1, 3, 4, 10).forEach(i -> picture("r/cam2_" + i + ".png", 64, i));
        OutputFiles.write(folder.resolve("r/cam2_3.png"), "broken");
        assertThat(marks("l", "r")).containsExactly("1+1", "4+4", "10+10");
        assertThat(notes).hasSize(2).anyMatch(note -> note.contains("cam2_3.png"));
    }

    @Test
    void oneFolderHoldsBothViewsSideBySide() {
        picture("both/0.png", 128, 7);
        assertThat(marks("both", "both")).containsExactly("7+107");
    }

    @Test
    void unequalSizesBecomeOneAndMissingOrBrokenFilesAreNamed() {
        picture("l/0.png", 64, 0);
        picture("r/0.png", 48, 0);
        OutputFiles.write(folder.resolve("a.avi"), "no video");
        try (Footage footage = Footage.open(folder.resolve("l"), folder.resolve("r"))) {
            assertThat(footage.read().left()).hasToString("48x32");
        }
        assertThatThrownBy(() -> marks("l", "gone")).hasMessageContaining("gone does not exist");
        assertThatThrownBy(() -> marks("a.avi", "a.avi")).hasMessageContaining("a.avi is not a video");
    }

    @Test
    void seekingInRealVideosLandsOnTheFramesThatPlayingGives() {
        Path hand = RealData.path("footage/usb-stereo-hand");
        try (Footage footage = Footage.open(hand.resolve("left_video.avi"), hand.resolve("right_video.avi"))) {
            List<List<Object>> played = new ArrayList<>();
            for (StereoPair pair = footage.read(); pair != null; pair = footage.read()) {
                played.add(facts(pair));
            }
            assertThat(played).hasSize(128);
            assertThat(footage.frameCount()).isEqualTo(128);
            for (int frame : new int[] {127, 0, 50, 53, 49, 100, 0}) {
                footage.seek(frame);
                assertThat(facts(footage.read())).isEqualTo(played.get(frame));
            }
        }
    }

    private static List<Object> facts(StereoPair pair) {
        return List.of(
                pair.number(),
                pair.time(),
                Arrays.hashCode(pair.left().bytes()),
                Arrays.hashCode(pair.right().bytes()));
    }
}
