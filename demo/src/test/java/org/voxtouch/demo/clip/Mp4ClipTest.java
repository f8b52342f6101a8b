package org.voxtouch.demo.clip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT709;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.video.ColorConverter;
import org.voxtouch.vision.pipeline.read.video.VideoStream;

class Mp4ClipTest {
    @Test
    void coloursAreTaggedAndComeBackAsTheyWent(@TempDir Path folder) {
        RgbImage green = new RgbImage(128, 64);
        IntStream.range(0, 128 * 64).forEach(i -> green.setRgb(i, 0x20c040));
        Path file = folder.resolve("a.mp4");
        try (Clip clip = Clip.create(file)) {
            clip.add(green, 0);
        }
        try (VideoStream video = new VideoStream(file);
                ColorConverter converter = new ColorConverter()) {
            assertThat(video.read(0).colorspace()).isEqualTo(AVCOL_SPC_BT709);
            assertThat(video.read(0).data(0).get() & 0xff)
                    .as("BT.709's luma; BT.601's is 127")
                    .isBetween(141, 145);
            assertThat(converter.toRgb(video.read(0), null).rgb(0) >> 8 & 0xff).isBetween(0xbc, 0xc4);
        }
    }

    @Test
    void systemThatCannotLoadFfmpegGetsAClearError(@TempDir Path folder) throws Exception {
        Cli.assumeOpenGl();
        ProcessBuilder builder = Cli.process(
                "replay", "../test-data/recording-format-1", "--headless", "--clip", folder.resolve("a.mp4"));
        builder.command().add(1, "-Dorg.bytedeco.javacpp.platform=none");
        Process process = builder.start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("a.mp4 needs FFmpeg", "are missing", ".gif")
                .doesNotContain("\tat ");
        assertThat(process.waitFor()).isEqualTo(1);
    }
}
