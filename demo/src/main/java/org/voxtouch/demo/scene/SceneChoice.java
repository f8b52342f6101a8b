package org.voxtouch.demo.scene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.pipeline.read.text.TextFiles;

/**
 * A scene that can be played again and again: a built-in one, or the content of a file.
 *
 * @param file null for a built-in scene
 */
public record SceneChoice(String name, @Nullable Path file, Supplier<Scene> factory) {
    /** The first is the default. */
    public static final List<SceneChoice> BUILT_IN = List.of(
            new SceneChoice("balls", null, Balls::new),
            new SceneChoice("targets", null, Targets::new),
            new SceneChoice("boxes", null, Boxes::new),
            new SceneChoice("wall", null, Wall::new),
            new SceneChoice("drums", null, Drums::new),
            new SceneChoice("catch", null, Catch::new),
            new SceneChoice("sword", null, Swordplay::new));

    private static final String SAVED_FILE = "scene.json";
    private static final String SAVED_NAME = "scene.txt";

    /** A built-in scene by its name, or else a file. */
    public static SceneChoice of(String nameOrFile) {
        Optional<SceneChoice> builtIn = BUILT_IN.stream()
                .filter(choice -> choice.name.equalsIgnoreCase(nameOrFile))
                .findFirst();
        if (builtIn.isEmpty() && nameOrFile.matches("\\w*") && !Files.isRegularFile(Path.of(nameOrFile))) {
            List<String> names = BUILT_IN.stream().map(SceneChoice::name).toList();
            throw new InputException("There is no scene or file called " + Node.quote(nameOrFile) + ". Did you mean "
                    + Spelling.nearest(nameOrFile, names) + "? The built-in scenes are " + String.join(", ", names)
                    + ".");
        }
        return builtIn.orElseGet(() -> read(Path.of(nameOrFile)));
    }

    public static SceneChoice read(Path file) {
        FileScene scene = SceneReader.read(file);
        return new SceneChoice(ImageFolders.name(file), file, () -> scene);
    }

    /** The scene that a recording was made with, or the default. */
    public static SceneChoice savedIn(Path recording) {
        if (Files.exists(recording.resolve(SAVED_FILE))) {
            return read(recording.resolve(SAVED_FILE));
        }
        Path name = recording.resolve(SAVED_NAME);
        return Files.exists(name)
                ? of(TextFiles.read(name, TextFiles.MAX_DOCUMENT_BYTES).strip())
                : BUILT_IN.get(0);
    }

    /** Keeps the scene with a recording, in place of any that was there. */
    public void saveIn(Path recording) {
        OutputFiles.write(
                recording.resolve(file == null ? SAVED_NAME : SAVED_FILE),
                file == null ? name + "\n" : TextFiles.read(file, TextFiles.MAX_DOCUMENT_BYTES));
        Path other = recording.resolve(file == null ? SAVED_FILE : SAVED_NAME);
        try {
            Files.deleteIfExists(other);
            if (file != null) {
                keepNamedFiles(file, recording.resolve(SAVED_FILE));
            }
        } catch (IOException e) {
            throw InputException.writing(other, e);
        }
    }

    /** Copies the meshes and pictures too, and has the saved scene name the copies. */
    private static void keepNamedFiles(Path scene, Path saved) throws IOException {
        List<String> names = SceneReader.namedFiles(scene);
        String text = Files.readString(saved);
        for (int i = 0; i < names.size(); i++) {
            Path original = scene.resolveSibling(names.get(i));
            String copy = "scene-" + i + "." + ImageFolders.extension(original);
            Files.copy(original, saved.resolveSibling(copy), StandardCopyOption.REPLACE_EXISTING);
            text = text.replaceAll(
                    "(?i)((?:(?:mesh|picture|" + String.join("|", SceneSolid.OPERATIONS)
                            + ")[\"']?\\s*:|[\\[,])\\s*[\"'])"
                            + Pattern.quote(names.get(i).replace("\\", "\\\\")) + "(?=[\"'])",
                    "$1" + copy);
        }
        OutputFiles.write(saved, text);
    }
}
