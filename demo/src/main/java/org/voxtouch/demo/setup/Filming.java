package org.voxtouch.demo.setup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.handoff.Background;
import org.voxtouch.vision.selfcalibration.SelfCalibration;
import org.voxtouch.vision.selfcalibration.SelfCalibrator;

/** Directs a player before live cameras, and calibrates from what it sees. It takes a quarter of a minute. */
public final class Filming {
    private static final double WALK_SECONDS = 5;
    private static final double WAVE_SECONDS = 4;
    private static final double STILL_SECONDS = 2.5;

    /** From one pair that is kept to the next. */
    private static final double SECONDS_APART = 0.35;

    private final StereoCameras cameras;
    private final Screen screen;

    public Filming(StereoCameras cameras, Screen screen) {
        this.cameras = cameras;
        this.screen = screen;
    }

    /** Throws an {@link InputException} if no calibration comes of it. */
    public SelfCalibration calibrate(SelfCalibrator calibrator) {
        film(
                WALK_SECONDS,
                "Go to your place",
                "Face the cameras from where you will play, which is where any distance was measured.");
        List<StereoPair> waving = film(WAVE_SECONDS, "Wave with both arms", "Stay where you are.");
        List<StereoPair> still = film(STILL_SECONDS, "Stand still", "Upright, with your arms down.");
        CompletableFuture<SelfCalibration> result = Background.start("voxtouch-calibration", () -> {
            waving.forEach(calibrator::addView);
            still.forEach(calibrator::addPlayer);
            return calibrator.calibrate();
        });
        while (!result.isDone()) {
            screen.show(new Screen.Page("Measuring", "You can move again.", ""), cameras.read());
            result.copy()
                    .exceptionally(toldBelow -> null)
                    .completeOnTimeout(null, 100, TimeUnit.MILLISECONDS)
                    .join();
        }
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Returns copies of some pairs. The time in which a camera is unplugged does not count. */
    private List<StereoPair> film(double seconds, String title, String help) {
        List<StereoPair> kept = new ArrayList<>();
        double before = Double.NaN;
        for (double passed = 0; passed < seconds || kept.isEmpty(); ) {
            StereoPair pair = requireNonNull(cameras.read());
            screen.show(
                    new Screen.Page(title, help + " " + (int) Math.ceil(seconds - passed) + " s", cameras.status()),
                    pair);
            if (!cameras.isStalled() && !Double.isNaN(before)) {
                passed += pair.time() - before;
                if (passed >= SECONDS_APART * (kept.size() + 1)) {
                    kept.add(pair.copyInto(null));
                }
            }
            before = pair.time();
        }
        return kept;
    }
}
