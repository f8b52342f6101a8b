package org.voxtouch.demo.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.gl.Display;
import org.voxtouch.demo.output.EventSink;
import org.voxtouch.demo.output.Report;
import org.voxtouch.demo.picture.Look;
import org.voxtouch.demo.remote.OscListener;
import org.voxtouch.demo.scene.SceneChoice;
import org.voxtouch.demo.session.Input;
import org.voxtouch.demo.session.Pictures;
import org.voxtouch.demo.session.Playback;
import org.voxtouch.demo.session.SceneKeeper;
import org.voxtouch.demo.session.Session;
import org.voxtouch.demo.session.Taping;
import org.voxtouch.demo.window.Studio;
import org.voxtouch.demo.window.Viewer;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.imagefile.PicturePairs;
import org.voxtouch.vision.pipeline.read.text.TextFiles;
import org.voxtouch.vision.settings.Quality;
import org.voxtouch.vision.settings.Segmentation;
import org.voxtouch.vision.settings.VisionSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What demo, live and replay share: all but where the frames come from. */
abstract class RunCommand extends Subcommand {
    private static final Path FALLBACK_SNAPSHOT = Path.of("voxtouch.png");

    @Option(
            names = "--scene",
            paramLabel = "NAME|FILE",
            description = "A built-in scene (balls, targets, boxes, wall, drums, catch, sword) or a JSON file.")
    private @Nullable String scene;

    @Option(
            names = "--segment",
            paramLabel = "HOW",
            description = "auto: people; background: all before the empty room; range: all in the volume.")
    private Segmentation segmentation = Segmentation.AUTO;

    @Option(
            names = "--no-pose",
            description = "Find people by geometry alone, without the person model. Body parts are then unknown.")
    private boolean noPose;

    @Option(
            names = "--no-room",
            description = "Leave the real room out: nothing bounces off it or is hidden by it, and it is not recorded.")
    private boolean noRoom;

    @Option(names = "--frames", paramLabel = "N", description = "Stop after this many frames.")
    private @Nullable Long frames;

    @Option(
            names = "--quality",
            paramLabel = "LEVEL",
            description = "full, balanced or fast: the image size for stereo (default: full).")
    private Quality quality = Quality.FULL;

    @Option(names = "--threads", paramLabel = "N", description = "For stereo (default: one for each core, up to 4).")
    private int threads = VisionSettings.DEFAULT.threads();

    @Mixin
    final LookFlags shown = new LookFlags();

    @Mixin
    final OutputFlags outputs = new OutputFlags();

    @Mixin
    private final ListenFlag listen = new ListenFlag();

    /** Refuses bad usage. Starts whatever is worth starting before the files are read. */
    abstract void prepare();

    abstract Input open(VisionSettings settings);

    final ModelChoice model() {
        return ModelChoice.of(noPose);
    }

    /** Whether --scene names this one. */
    final boolean isScene(String name) {
        return name.equalsIgnoreCase(scene);
    }

    SceneChoice usualScene() {
        return SceneChoice.BUILT_IN.get(0);
    }

    /** How many frames a run without a window has, unless told. */
    long usualHeadlessFrames() {
        return Long.MAX_VALUE;
    }

    Playback playback(Input input, long frameLimit) {
        return new Playback(input, 0, frameLimit);
    }

    @Override
    final void run() throws InterruptedException {
        require(frames == null || frames >= 1, "--frames must be 1 or more");
        require(
                threads >= 1 && threads <= VisionSettings.MAX_THREADS,
                "--threads must be 1 to " + VisionSettings.MAX_THREADS);
        outputs.check(this);
        prepare();
        SceneChoice choice = scene == null ? usualScene() : SceneChoice.of(scene);
        Path sceneFile = choice.file();
        require(
                sceneFile == null || outputs.files().stream().noneMatch(file -> PicturePairs.isSame(file, sceneFile)),
                "An output would overwrite the scene, " + sceneFile);
        if (sceneFile != null && TextFiles.isEncodingGuessed(sceneFile)) {
            notices()
                    .warn(
                            sceneFile
                                    + " is not UTF-8, so its names are read as Western European. If they look wrong, save it as UTF-8.");
        }
        VisionSettings settings = VisionSettings.DEFAULT
                .withSegmentation(segmentation)
                .withVolume(choice.factory().get().volume())
                .withQuality(quality)
                .withThreads(threads)
                .withNotices(notices());
        while (runOnce(choice, settings)) {
            mendNext();
        }
    }

    /** Has the next input's rig mended before it plays. */
    void mendNext() {}

    /** Returns whether the user wants the rig mended, and then another run. */
    private boolean runOnce(SceneChoice choice, VisionSettings settings) throws InterruptedException {
        // The recording comes first: its folder must be empty, and the other outputs may be meant to go into it.
        try (OscListener listener = listen.open(this, notices());
                Input input = open(settings);
                Taping taping = outputs.openTaping(input, choice, notices());
                EventSink osc = outputs.openOsc(notices());
                EventSink log = outputs.openEventLog();
                EventSink touches = outputs.openTouchLog();
                EventSink skeletons = outputs.openSkeletonLog()) {
            outputs.files().forEach(OutputFiles::prepare);
            List<EventSink> sinks = new ArrayList<>(Stream.of(osc, log, touches, skeletons)
                    .filter(Objects::nonNull)
                    .toList());
            return play(input, new SceneKeeper(choice, notices()), sinks, taping, listener);
        }
    }

    private boolean play(
            Input input,
            SceneKeeper scenes,
            List<EventSink> sinks,
            @Nullable Taping taping,
            @Nullable OscListener listener)
            throws InterruptedException {
        Look look = shown.look(input.cameras() == null ? Look.View.ORBIT : Look.View.MIRROR);
        try (Display window = shown.headless ? null : openWindow()) {
            Playback playback =
                    playback(input, frames != null ? frames : window == null ? usualHeadlessFrames() : Long.MAX_VALUE);
            try (ProgressSink progress = window == null && playback.expectedFrames() > 0
                    ? new ProgressSink(playback.expectedFrames(), notices())
                    : null) {
                if (progress != null) {
                    sinks.add(progress);
                }
                Session session = new Session(input, scenes, playback, look, sinks, taping);
                if (listener != null) {
                    session.listenTo(listener);
                }
                if (noRoom) {
                    session.leaveRoomOut();
                }
                if (window != null || input.cameras() != null) {
                    scenes.watch();
                }
                Consumer<Report> finish = report -> finish(report, input, progress);
                if (window != null) {
                    return showInWindow(window, session, look, input, finish);
                }
                runHeadless(session, look, input, finish);
                return false;
            }
        }
    }

    private @Nullable Display openWindow() {
        String reason = "There is no display";
        if (Display.hasDesktop()) {
            try {
                return Display.window(
                        "Voxtouch", outputs.size().width(), outputs.size().height());
            } catch (Display.Unavailable e) {
                reason = "No window could be opened (" + e.getMessage() + ")";
            }
        }
        notices()
                .note(reason + ", so this runs headless and saves a picture as "
                        + Objects.requireNonNullElse(outputs.snapshot, FALLBACK_SNAPSHOT) + ".");
        return null;
    }

    /** A window on files stays open at their end, unless the run is there to write something. */
    private boolean showInWindow(Display window, Session session, Look look, Input input, Consumer<Report> finish)
            throws InterruptedException {
        session.playInRealTime();
        if (frames == null && outputs.files().isEmpty() && outputs.record == null) {
            session.playback.holdAtEnd();
        }
        try (SessionThread thread = new SessionThread(session, new Pictures(policy(input, Pictures.Policy.NEWEST)));
                Studio studio = new Studio(look, outputs.target(outputs.snapshot), outputs.target(outputs.clip))) {
            Viewer viewer = new Viewer(window, studio, session, look, notices());
            if (shown.fullScreen || shown.monitor != null) {
                viewer.fillScreen(shown.monitor);
            }
            // A second run would overwrite the first one's files.
            viewer.allowMending(input.cameras() != null && outputs.files().isEmpty() && outputs.record == null);
            viewer.show(thread.pictures);
            finish.accept(thread.stop());
            return viewer.wantsMending();
        }
    }

    private void runHeadless(Session session, Look look, Input input, Consumer<Report> finish)
            throws InterruptedException {
        Path snapshot = outputs.snapshot == null && !shown.headless ? FALLBACK_SNAPSHOT : outputs.snapshot;
        Pictures.Policy policy = policy(input, snapshot == null ? Pictures.Policy.NONE : Pictures.Policy.LAST);
        try (SessionThread thread = new SessionThread(session, new Pictures(policy))) {
            // For a snapshot alone, OpenGL can wait until the frames are done, and leave the cores to them.
            if (outputs.clip == null) {
                finish.accept(thread.await());
            }
            String failure = policy == Pictures.Policy.NONE ? null : drawOffscreen(thread.pictures, look, snapshot);
            if (outputs.clip != null) {
                finish.accept(thread.await());
            }
            if (failure != null && (outputs.snapshot != null || outputs.clip != null)) {
                throw new InputException(failure);
            } else if (failure != null) {
                notices().warn(failure);
            }
        }
    }

    /** Returns why nothing could be drawn, or null. */
    private @Nullable String drawOffscreen(Pictures pictures, Look look, @Nullable Path snapshot)
            throws InterruptedException {
        try (Display unused = Display.offscreen();
                Studio studio = new Studio(look, outputs.target(snapshot), outputs.target(outputs.clip))) {
            studio.takeAll(pictures);
            return null;
        } catch (Display.Unavailable e) {
            pictures.close();
            return "No picture could be drawn, because there is no OpenGL 3.3 (" + e.getMessage()
                    + "). Events and the report are not affected. On Debian or Ubuntu, install libegl1, libgl1 and libgl1-mesa-dri.";
        }
    }

    private Pictures.Policy policy(Input input, Pictures.Policy withoutClip) {
        return outputs.clip == null
                ? withoutClip
                : input.cameras() == null ? Pictures.Policy.EVERY : Pictures.Policy.NEWEST;
    }

    private void finish(Report report, Input input, @Nullable ProgressSink progress) {
        if (progress != null) {
            progress.close();
        }
        if (outputs.report != null) {
            OutputFiles.write(outputs.report, report.toJson(input.layout()));
        }
        out().println(report.summary());
    }
}
