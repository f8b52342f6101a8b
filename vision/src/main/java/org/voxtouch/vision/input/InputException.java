package org.voxtouch.vision.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file or a device cannot be used. The message names it, the cause and the mend, and is fit to show as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static InputException reading(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException(file + " does not exist. Check the path.", cause);
        }
        if (Files.isDirectory(file) && Files.isReadable(file)) {
            return new InputException(file + " is a folder, but a file is needed here. Name the file in it.", cause);
        }
        return new InputException(
                file + " cannot be read: " + reason(cause) + ". Check the file and its permissions.", cause);
    }

    public static InputException writing(Path file, IOException cause) {
        return new InputException(
                file + " cannot be written: " + reason(cause)
                        + ". Choose another place, or check the permissions and the free space.",
                cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (cause instanceof java.nio.file.FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is in the way";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "input or output failed" : reason;
    }
}
