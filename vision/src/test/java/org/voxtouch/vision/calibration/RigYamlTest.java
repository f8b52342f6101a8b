package org.voxtouch.vision.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RigYamlTest {
    @ParameterizedTest
    @ValueSource(strings = {"rig-format-1.yml", "rig-format-1-swapped.yml"})
    void calibrationIsWrittenAsItWasStoredAlsoWithoutASize(String name, @TempDir Path folder) throws IOException {
        Path stored = Path.of("../test-data", name);
        assertThat(Calibration.read(stored).toYaml()).isEqualToNormalizingNewlines(Files.readString(stored));

        String sizeless = Files.readString(stored).replaceAll("image_.*\\R", "");
        assertThat(Calibration.read(Files.writeString(folder.resolve(name), sizeless))
                        .toYaml())
                .isEqualToNormalizingNewlines(sizeless);
    }
}
