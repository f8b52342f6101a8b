package org.voxtouch.solids;

import org.jspecify.annotations.Nullable;

/** A file cannot be read or written as a solid. The message names it, the cause and the mend, and is fit to show as it is. */
public final class SolidException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SolidException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
