package org.voxtouch.demo.window;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_0;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_1;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_9;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_B;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_C;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_COMMA;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_D;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_E;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F11;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_H;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_I;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_K;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_L;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_O;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_P;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PERIOD;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Q;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_R;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_S;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_T;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UNKNOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_V;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_REPEAT;
import static org.lwjgl.glfw.GLFW.glfwGetKeyName;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.gl.Canvas;
import org.voxtouch.demo.gl.Display;
import org.voxtouch.demo.mesh.PlyFile;
import org.voxtouch.demo.picture.Look;
import org.voxtouch.demo.picture.Picture;
import org.voxtouch.demo.session.Pictures;
import org.voxtouch.demo.session.Playback;
import org.voxtouch.demo.session.Session;
import org.voxtouch.engine.octree.StaticOctree;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;

/** The window of a run. It shows the newest picture, and turns keys and the mouse into wishes. */
public final class Viewer {
    private static final long MESSAGE_NANOS = 3_000_000_000L;
    private static final float PLY_TOLERANCE_METRES = 0.002f;

    private final Display display;
    private final Studio studio;
    private final Session session;
    private final Look look;
    private final Notices notices;
    private final Canvas canvas = new Canvas(1, 1);
    private final FullScreen fullScreen;
    private String message = "";
    private long messageSince;
    private boolean screenshotWanted;
    private boolean mayMend;
    private boolean wantsMending;

    public Viewer(Display display, Studio studio, Session session, Look look, Notices notices) {
        this.display = display;
        this.studio = studio;
        this.session = session;
        this.look = look;
        this.notices = notices;
        fullScreen = new FullScreen(display.handle());
        new Mouse(display.handle(), look, session.playback).listen();
        glfwSetKeyCallback(display.handle(), (window, key, scancode, action, modifiers) -> {
            if (action == GLFW_PRESS || (action == GLFW_REPEAT && (key == GLFW_KEY_LEFT || key == GLFW_KEY_RIGHT))) {
                press(byLayout(key, scancode));
                session.playback.requestRepaint();
            }
        });
        say("H lists the keys");
    }

    /** GLFW names keys by their place on a US keyboard, but the help names them by their letters. */
    private static int byLayout(int key, int scancode) {
        String name = key == GLFW_KEY_UNKNOWN ? null : glfwGetKeyName(key, scancode);
        boolean digit = key >= GLFW_KEY_0 && key <= GLFW_KEY_9;
        return !digit && name != null && name.matches("[a-z,.]") ? Character.toUpperCase(name.charAt(0)) : key;
    }

    /** Fills the monitor with an index or a part of a name or, for null, the one that the window is on. */
    public void fillScreen(@Nullable String monitor) {
        fullScreen.choose(monitor);
        fullScreen.toggle();
    }

    public void allowMending(boolean isAllowed) {
        mayMend = isAllowed;
    }

    /** Whether the window was closed in order to mend the rig's distances. */
    public boolean wantsMending() {
        return wantsMending;
    }

    private void mend() {
        wantsMending = mayMend;
        glfwSetWindowShouldClose(display.handle(), mayMend);
        say(mayMend ? "" : "Only a live run that writes no files can mend the rig");
    }

    /** A monitor that was named may have been unplugged since. */
    private void toggleFullScreen() {
        try {
            fullScreen.toggle();
        } catch (InputException e) {
            notices.warn(say(String.valueOf(e.getMessage())));
        }
    }

    /** Returns when the run has ended or the user has closed the window. */
    public void show(Pictures pictures) throws InterruptedException {
        while (!pictures.isFinished() && !glfwWindowShouldClose(display.handle())) {
            Picture fresh = pictures.take(15);
            if (fresh != null) {
                studio.take(fresh);
            }
            glfwPollEvents();
            display.fit(canvas);
            Picture picture = studio.last();
            if (picture != null) {
                draw(picture);
            }
        }
    }

    private void draw(Picture picture) {
        if (screenshotWanted) {
            screenshotWanted = false;
            studio.renderer.draw(picture, look, canvas, "");
            save("png", ImageEncoder.png(canvas.read()));
        }
        studio.renderer.draw(picture, look, canvas, System.nanoTime() - messageSince < MESSAGE_NANOS ? message : "");
        display.show(canvas);
    }

    private void press(int key) {
        Playback playback = session.playback;
        switch (key) {
            case GLFW_KEY_V -> look.view = say(next(Look.View.values(), look.view));
            case GLFW_KEY_A -> look.style = say(next(Look.Style.values(), look.style));
            case GLFW_KEY_O -> look.style = say(look.style == Look.Style.CELLS ? Look.Style.SURFACE : Look.Style.CELLS);
            case GLFW_KEY_COMMA -> coarsen(1);
            case GLFW_KEY_PERIOD -> coarsen(-1);
            case GLFW_KEY_C -> look.contacts = !look.contacts;
            case GLFW_KEY_K -> look.skeletons = !look.skeletons;
            case GLFW_KEY_W -> look.room = !look.room;
            case GLFW_KEY_P -> look.panels = !look.panels;
            case GLFW_KEY_I -> look.figures = !look.figures;
            case GLFW_KEY_H, GLFW_KEY_F1 -> look.help = !look.help;
            case GLFW_KEY_TAB -> say(session.scenes.choose(session.scenes.index() + 1));
            case GLFW_KEY_R -> say(session.scenes.choose(session.scenes.index()));
            case GLFW_KEY_B -> say(session.relearnRoom() ? "" : "Only a live run can learn the room again");
            case GLFW_KEY_D -> mend();
            case GLFW_KEY_SPACE -> playback.togglePause();
            case GLFW_KEY_LEFT -> playback.stepBack();
            case GLFW_KEY_RIGHT -> playback.stepOn();
            case GLFW_KEY_DOWN -> playback.changeSpeed(0.5);
            case GLFW_KEY_UP -> playback.changeSpeed(2);
            case GLFW_KEY_L -> playback.toggleLoop();
            case GLFW_KEY_S -> screenshotWanted = true;
            case GLFW_KEY_T -> session.freezeAvatar();
            case GLFW_KEY_E -> exportAvatar();
            case GLFW_KEY_F, GLFW_KEY_F11 -> toggleFullScreen();
            case GLFW_KEY_ESCAPE, GLFW_KEY_Q -> glfwSetWindowShouldClose(display.handle(), true);
            default -> chooseScene(key - GLFW_KEY_1);
        }
    }

    private void chooseScene(int index) {
        if (index >= 0 && index < session.scenes.count()) {
            say(session.scenes.choose(index));
        }
    }

    private void coarsen(int levels) {
        Picture picture = studio.last();
        int depth = picture == null ? StaticOctree.DEFAULT_DEPTH : picture.octreeDepth;
        int coarseness = Math.max(0, Math.min(depth - 1, look.cellCoarseness + levels));
        look.cellCoarseness = coarseness;
        look.style = Look.Style.CELLS;
        say("cells of level " + (depth - coarseness));
    }

    private void exportAvatar() {
        Picture picture = studio.last();
        if (picture != null) {
            save("ply", PlyFile.of(picture.frame, picture.pose, PLY_TOLERANCE_METRES));
        }
    }

    /** Under the first free name in the working folder. A failure is shown, and the run goes on. */
    private void save(String extension, byte[] bytes) {
        Path file = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> Path.of("voxtouch-" + i + "." + extension))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
        try {
            OutputFiles.write(file, bytes);
            notices.note(say("Saved " + file));
        } catch (InputException e) {
            notices.warn(say(String.valueOf(e.getMessage())));
        }
    }

    private static <T extends Enum<T>> T next(T[] values, T current) {
        return values[(Arrays.asList(values).indexOf(current) + 1) % values.length];
    }

    private <T> T say(T what) {
        message = what instanceof Enum<?> choice ? choice.name().toLowerCase(Locale.ROOT) : String.valueOf(what);
        messageSince = System.nanoTime();
        return what;
    }
}
