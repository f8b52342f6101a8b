package org.voxtouch.demo.cli;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.Packing;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option that says how one picture holds both views. */
final class PackingFlag {
    @Option(
            names = "--packing",
            paramLabel = "HOW",
            converter = Words.class,
            description = "With --left alone: side-by-side or top-bottom (default: told from the pictures).")
    @Nullable
    Packing value;

    static final class Words implements CommandLine.ITypeConverter<Packing> {
        @Override
        public Packing convert(String text) {
            return Arrays.stream(Packing.values())
                    .filter(packing -> packing.name().replace('_', '-').equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "'" + text + "' should be side-by-side or top-bottom"));
        }
    }
}
