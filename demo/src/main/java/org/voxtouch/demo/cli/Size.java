package org.voxtouch.demo.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.voxtouch.vision.camera.Lens;
import picocli.CommandLine;

/** Two whole numbers, written like 640x480. */
record Size(int width, int height) {
    static Size parse(String text) {
        Matcher matcher = Pattern.compile("(\\d{1,4})[xX\u00d7](\\d{1,4})").matcher(text);
        Size size = matcher.matches()
                ? new Size(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)))
                : null;
        if (size == null || Math.min(size.width, size.height) < 2 || Math.max(size.width, size.height) > 4096) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' should be two numbers from 2 to 4096, like 640x480 or 9x6");
        }
        return size;
    }

    /** Of a lens's pictures. Without a stated size, the optical centre is near the middle. */
    static Size of(Lens lens) {
        return lens.hasSize()
                ? new Size(lens.width(), lens.height())
                : new Size((int) (2 * lens.cx()), (int) (2 * lens.cy()));
    }
}
