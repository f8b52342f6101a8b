package org.voxtouch.bench.work;

import boofcv.abst.disparity.StereoDisparity;
import boofcv.concurrency.BoofConcurrency;
import boofcv.factory.disparity.ConfigDisparitySGM;
import boofcv.factory.disparity.FactoryStereoDisparity;
import boofcv.struct.image.GrayF32;
import boofcv.struct.image.GrayU8;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.voxtouch.bench.input.Inputs;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.stereo.DisparityMap;
import org.voxtouch.vision.pipeline.stereo.WarmUp;
import org.voxtouch.vision.pipeline.stereo.WholeViewMatcher;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** From two grey images to filtered disparities, with the settings of {@code voxtouch disparity}. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class StereoBenchmark {
    public static final int DISPARITIES = 64;

    @Param("640")
    public int width;

    @Param("480")
    public int height;

    @Param("2")
    public int threads = 2;

    private WholeViewMatcher matcher;
    private StereoDisparity<GrayU8, GrayF32> boofCv;
    private GrayU8 left;
    private GrayU8 right;

    @Setup
    public void prepare() throws IOException {
        prepare(width, height);
    }

    public StereoBenchmark prepare(int columns, int rows) throws IOException {
        WarmUp.finish();
        List<Path> pair = Inputs.pair(columns, rows);
        matcher = new WholeViewMatcher(columns, rows, DISPARITIES, Kernel.fastest(), new Workers(threads));
        matcher.left.set(ImageFiles.readColor(pair.get(0)));
        matcher.right.set(ImageFiles.readColor(pair.get(1)));

        ConfigDisparitySGM config = new ConfigDisparitySGM();
        config.disparityRange = DISPARITIES;
        BoofConcurrency.setMaxThreads(threads);
        boofCv = FactoryStereoDisparity.sgm(config, GrayU8.class, GrayF32.class);
        left = copy(matcher.left);
        right = copy(matcher.right);
        return this;
    }

    private static GrayU8 copy(GrayImage image) {
        GrayU8 copy = new GrayU8(image.width, image.height);
        for (int y = 0; y < image.height; y++) {
            System.arraycopy(image.bytes, image.index(0, y), copy.data, y * image.width, image.width);
        }
        return copy;
    }

    @Benchmark
    public DisparityMap voxtouch() {
        return matcher.match();
    }

    @Benchmark
    public GrayF32 boofCv() {
        boofCv.process(left, right);
        return boofCv.getDisparity();
    }
}
