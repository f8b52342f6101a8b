package org.voxtouch.demo.cli;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.gl.Display;
import org.voxtouch.demo.setup.CameraPicker;
import org.voxtouch.demo.setup.Filming;
import org.voxtouch.demo.setup.Questions;
import org.voxtouch.demo.setup.RigFile;
import org.voxtouch.demo.setup.Screen;
import org.voxtouch.demo.window.SetupWindow;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.capture.CameraInfo;
import org.voxtouch.vision.capture.Cameras;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.selfcalibration.Measurements;
import org.voxtouch.vision.selfcalibration.SelfCalibration;
import org.voxtouch.vision.selfcalibration.SelfCalibrator;

/** Calibrates live cameras without a board. In a window it asks for what the flags leave out, and lets the user try again. */
final class LiveSetup implements AutoCloseable {
    private final @Nullable SetupWindow window;
    private final Screen screen;
    private final Notices notices;

    LiveSetup(boolean headless, Notices notices) {
        this.notices = notices;
        window = headless || !Display.hasDesktop() ? null : openWindow(notices);
        screen = window != null ? window : Screen.of(notices);
    }

    private static @Nullable SetupWindow openWindow(Notices notices) {
        try {
            return new SetupWindow(Display.window("Voxtouch set-up", 1280, 720));
        } catch (Display.Unavailable e) {
            notices.note("No window could be opened (" + e.getMessage() + "). Going on without.");
            return null;
        }
    }

    boolean canAsk() {
        return window != null;
    }

    StereoCameras pickCameras(BiFunction<String, String, StereoCameras> opener) {
        return CameraPicker.pick(Cameras.list(), opener, screen);
    }

    /**
     * Calibrates, and saves the result with the cameras' ids.
     *
     * @param turned a calibration whose lenses are kept; null for a new one
     */
    SelfCalibration calibrate(StereoCameras cameras, Measurements given, @Nullable Calibration turned, Path file) {
        OutputFiles.prepare(file);
        Questions questions = new Questions(cameras, screen);
        boolean needsBaseline = turned == null && !given.hasBaseline();
        for (String problem = ""; ; ) {
            Measurements known = needsBaseline ? questions.baseline(given, problem) : given;
            known = given.hasPlayer() ? known : questions.player(known, problem);
            try {
                SelfCalibrator calibrator = new SelfCalibrator(known, notices);
                SelfCalibration result = new Filming(cameras, screen)
                        .calibrate(turned == null ? calibrator : calibrator.keepLenses(turned));
                RigFile.write(
                        file,
                        result.calibration(),
                        cameras.cameras().stream().map(CameraInfo::id).toList(),
                        notices);
                return result;
            } catch (InputException e) {
                if (!needsBaseline && given.hasPlayer()) {
                    throw e;
                }
                problem = String.valueOf(e.getMessage());
                notices.warn(problem);
            }
        }
    }

    @Override
    public void close() {
        if (window != null) {
            window.close();
        }
    }
}
