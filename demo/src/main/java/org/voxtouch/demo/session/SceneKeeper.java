package org.voxtouch.demo.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.demo.scene.SceneChoice;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;

/** Knows which scene should be playing. It follows the user's choice, and the edits to a scene's file. */
public final class SceneKeeper {
    private static final long CHECK_NANOS = 250_000_000;

    private final List<SceneChoice> choices = new ArrayList<>(SceneChoice.BUILT_IN);
    private final Notices notices;
    private int current;
    private boolean restart;
    private boolean watching;
    private long lastCheck = System.nanoTime();
    private @Nullable FileTime modified;
    private String error = "";

    public SceneKeeper(SceneChoice first, Notices notices) {
        this.notices = notices;
        if (!choices.contains(first)) {
            choices.add(first);
        }
        current = choices.indexOf(first);
        modified = modified(first);
    }

    /** Starts to reload a scene's file whenever it is saved. Runs that must be repeatable do without. */
    public synchronized void watch() {
        watching = true;
    }

    /** Starts a scene by its place: the built-in ones, then the file if there is one. Returns its name. */
    public synchronized String choose(int index) {
        current = Math.floorMod(index, choices.size());
        restart = true;
        return choices.get(current).name();
    }

    public synchronized int index() {
        return current;
    }

    public synchronized int count() {
        return choices.size();
    }

    synchronized Scene create() {
        return choices.get(current).factory().get();
    }

    /** Whether the game should start afresh. A broken edit only sets the error, and the old scene plays on. */
    synchronized boolean takeChange() {
        SceneChoice choice = choices.get(current);
        Path file = choice.file();
        if (watching && file != null && System.nanoTime() - lastCheck > CHECK_NANOS) {
            lastCheck = System.nanoTime();
            FileTime now = modified(choice);
            if (now != null && !now.equals(modified)) {
                modified = now;
                reload(file);
            }
        }
        boolean changed = restart;
        restart = false;
        return changed;
    }

    private void reload(Path file) {
        try {
            choices.set(current, SceneChoice.read(file));
            restart = true;
            error = "";
            notices.note("Reloaded " + file + ".");
        } catch (InputException e) {
            error = String.valueOf(e.getMessage());
            notices.warn(error + " The old scene plays on.");
        }
    }

    /** What is wrong with the playing scene's file as it is saved now; mostly empty. */
    synchronized String error() {
        return choices.get(current).file() == null ? "" : error;
    }

    /** Null while the file is away, as it is for a moment when some editors save. */
    private static @Nullable FileTime modified(SceneChoice choice) {
        try {
            return choice.file() == null ? null : Files.getLastModifiedTime(choice.file());
        } catch (IOException away) {
            return null;
        }
    }
}
