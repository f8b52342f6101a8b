package org.voxtouch.vision.pipeline.read.imagefile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.voxtouch.vision.input.InputException;

/** Writes files so that a crash or a full disk leaves the old one, or none, but never half of one. */
public final class OutputFiles {
    private OutputFiles() {}

    /** Makes the file's folder and checks that it can be written, so that a long run does not fail at its end. */
    public static void prepare(Path file) {
        try {
            Path folder = requireNonNull(file.toAbsolutePath().resolve("x").getParent())
                    .resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "it is a folder");
            }
            if (!Files.isWritable(Files.exists(file) ? file : folder)) {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
    }

    public static void write(Path file, byte[] bytes) {
        prepare(file);
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        try {
            // A link, a pipe or a device such as /dev/stdout must be written through, not replaced.
            if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
                Files.write(file, bytes);
                return;
            }
            try {
                Files.write(partial, bytes);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }
}
