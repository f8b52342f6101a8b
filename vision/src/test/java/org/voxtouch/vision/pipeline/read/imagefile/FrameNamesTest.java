package org.voxtouch.vision.pipeline.read.imagefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.vision.input.Notices;

class FrameNamesTest {
    private static List<Path> files(String stems) {
        return Arrays.stream(stems.split(" "))
                .map(stem -> Path.of(stem + ".png"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1700000000.100000 1700000000.133000 1700000000.167000",
                "1700000000100 1700000000133 1700000000167",
                "cam0_1700000000100000 cam0_1700000000133000 cam0_1700000000167000",
                "1403636579100000000 1403636579133000000 1403636579167000000",
                "_Depth_1617181920100.00000 _Depth_1617181920133.00000 _Depth_1617181920167.00000",
                "1700000000_980000 1700000001_013000 1700000001_047000",
                "2024-01-31_12-00-59.980 2024-01-31_12-01-00.013 2024-01-31_12-01-00.047",
                "20240131_120059_980 20240131_120100_013 20240131_120100_047",
                "0.100 0.133 0.167",
                "52100 52133 52167",
                "1200000000 1233000000 1267000000",
                "7_1700000000100 8_1700000000133 9_1700000000167"
            })
    void namesGiveTimesInAnyUnit(String stems) {
        double[] seconds = NameTimes.of(files(stems)).seconds();
        assertThat(seconds[1] - seconds[0]).isCloseTo(0.033, within(1e-5));
        assertThat(seconds[2] - seconds[0]).isCloseTo(0.067, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1 2",
                "1 2 4 7",
                "f0 f30 f60 f120",
                "0 1000 2000",
                "1700000000_001 1700000000_002",
                "take20240131_1 take20240131_2",
                "a b"
            })
    void frameNumbersAreNoTimes(String stems) {
        assertThat(NameTimes.of(files(stems))).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "depth1_0 depth1_1 depth1_2 depth2_0 depth2_1 depth2_2, depth1 depth2",
        "0_a 0_b 1_a 1_b, a b",
        "c0_17.10 c0_17.20 c0_17.30 c1_17.11 c1_17.21 c1_17.31, c0 c1",
        "a_0 a_1 a_2 b_3 b_4 b_5, ''",
        "1700000000_100 1700000000_900 1700000001_100 1700000001_900, ''",
        "0_17.10 1_17.20 2_17.30, ''",
        "near far, ''"
    })
    void camerasInOneFolderAreToldApartAndPartsOfOneFilmAreNot(String stems, String series) {
        assertThat(String.join(" ", FrameSeries.of(files(stems)).keySet())).isEqualTo(series);
    }

    @Test
    void camerasHalfAFrameApartKeepTheirPartnersThroughJitter() {
        double[] left = IntStream.range(0, 50)
                .mapToDouble(i -> Math.round(i * 1000 / 30.0) / 1000.0)
                .toArray();
        double[] right = IntStream.range(0, 50)
                .mapToDouble(i -> Math.round(i * 1000 / 30.0 + 16.4) / 1000.0)
                .toArray();
        assertThat(Pairing.byTime(left, right, "both", Notices.IGNORED).unpaired())
                .isZero();
    }

    @Test
    void slowerCameraGetsTheNearestFrameOfTheFasterOne() {
        double[] left = IntStream.range(0, 60).mapToDouble(i -> i / 60.0).toArray();
        double[] right =
                IntStream.range(0, 24).mapToDouble(i -> i / 24.0 + 0.001).toArray();
        Pairing pairs = Pairing.byTime(left, right, "both", Notices.IGNORED);
        assertThat(pairs.size()).isEqualTo(24);
        assertThat(IntStream.range(0, 24)).allMatch(i -> Math.abs(left[pairs.left(i)] - right[i]) < 1 / 120.0);
    }

    @Test
    void clocksWithNoMomentInCommonStartTogetherWithAWarning() {
        List<String> notes = new ArrayList<>();
        assertThat(Pairing.byTime(new double[] {0, 0.1}, new double[] {50, 50.1}, "both", notes::add)
                        .size())
                .isEqualTo(2);
        assertThat(notes).singleElement().asString().contains("no moment in common");
    }
}
