package org.voxtouch.vision.pipeline.read.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;

/** The one place where bytes become text. */
public final class TextFiles {
    /** Calibrations and scenes are a few kilobytes. */
    public static final int MAX_DOCUMENT_BYTES = 4 << 20;

    private TextFiles() {}

    /** The text without a byte-order mark, with \n for every line end and plain spaces for no-break ones. */
    public static String read(Path file, int maxBytes) {
        String text = decode(bytes(file, maxBytes));
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file + " is not a text file. Check that it is the file you meant.");
        }
        return text.replace("\ufeff", "")
                .replace("\u001a", "")
                .replaceAll("\r+\n?", "\n")
                .replace('\u00a0', ' ');
    }

    /** A whole file, refused before it is read if it is too large. */
    public static byte[] bytes(Path file, int maxBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe or a device has no size, so the reading is bounded too.
            byte[] bytes = Files.size(file) > maxBytes
                    ? null
                    : Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(maxBytes + 1);
            if (bytes == null || bytes.length > maxBytes) {
                throw new InputException(file + " is larger than the limit of " + (maxBytes >> 20)
                        + " MB for such a file. Check that it is the file you meant.");
            }
            return bytes;
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    /** The first bytes of a file, by which its format is told. */
    public static byte[] head(Path file, int count) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    /** Whether a document is in some code page. It is then read as Windows-1252, which may garble names but no number. */
    public static boolean isEncodingGuessed(Path file) {
        return unicode(bytes(file, MAX_DOCUMENT_BYTES)) == null;
    }

    private static String decode(byte[] bytes) {
        String text = unicode(bytes);
        return text != null ? text : new String(bytes, Charset.forName("windows-1252"));
    }

    private static @Nullable String unicode(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        try {
            return wide != null
                    ? new String(bytes, wide)
                    : StandardCharsets.UTF_8
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString();
        } catch (CharacterCodingException notUtf8) {
            return null;
        }
    }

    /** By the byte-order mark or, as all our formats start with an ASCII character, by where the zeros are. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head == 0xfffe0000 || (head & 0x00ffffff) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head == 0x0000feff || (head & 0xffffff00) == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head >>> 16 == 0xfffe || bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return head >>> 16 == 0xfeff || bytes[0] == 0 ? StandardCharsets.UTF_16BE : null;
    }
}
