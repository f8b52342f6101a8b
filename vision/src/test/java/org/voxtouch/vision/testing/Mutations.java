package org.voxtouch.vision.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.voxtouch.vision.input.InputException;

/** Damages a valid file at random, and checks that a reader gives a value or an error of ours that names the file. */
public final class Mutations {
    private static final List<String> INSERTS = List.of(
            "-",
            "0",
            "9999999999",
            "e308",
            "NaN",
            "[",
            "]",
            "{",
            "}",
            ":",
            ",",
            "\"",
            "\n",
            " ",
            "#",
            "<",
            "&",
            "*a",
            "\\",
            "\0",
            ".",
            "null",
            "- ");

    private Mutations() {}

    public static void check(byte[] valid, Random random, Function<Path, ?> reader) throws IOException {
        check(valid, random, "", reader);
    }

    public static void check(byte[] valid, Random random, String suffix, Function<Path, ?> reader) throws IOException {
        StringBuilder text = new StringBuilder(new String(valid, StandardCharsets.ISO_8859_1));
        for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(1, 12));
            switch (random.nextInt(6)) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 3 -> text.setLength(random.nextInt(4) == 0 ? at : text.length());
                default -> text.insert(at, INSERTS.get(random.nextInt(INSERTS.size())));
            }
        }
        Path file = Files.write(
                Files.createTempFile("mutated", suffix), text.toString().getBytes(StandardCharsets.ISO_8859_1));
        try {
            Object unused = reader.apply(file);
        } catch (InputException e) {
            assertThat(e).hasMessageContaining(file.toString());
        } finally {
            Files.delete(file);
        }
    }
}
