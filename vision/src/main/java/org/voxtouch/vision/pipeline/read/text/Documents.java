package org.voxtouch.vision.pipeline.read.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.voxtouch.vision.input.InputException;

/** Reads a structured text file, or NumPy's arrays, into nodes. The syntax is told by the content, not by the file's name. */
public final class Documents {
    private static final Pattern LEADING_COMMENTS =
            Pattern.compile("\\A(?:\\s++|(?:#|//|;).*+|/\\*(?s:.*?)\\*/){0,500}+");
    private static final Pattern SETTING = Pattern.compile("\\[[A-Za-z][\\w ]*+]\\h*+\n|\\w++\\h*+=");

    /** What stands in a tree for an array of Python objects. */
    public static final String PICKLED = "pickled objects";

    public static final String INSTEAD_OF_PICKLE =
            "A pickle can run code, so it is never loaded. Save the arrays as an .npz instead: np.savez(\"rig.npz\", K1=K1, D1=D1, K2=K2, D2=D2, R=R, T=T).";

    private Documents() {}

    public static Node read(Path file) {
        byte[] head = Files.isRegularFile(file) ? TextFiles.head(file, 2048) : new byte[0];
        String start = new String(head, StandardCharsets.ISO_8859_1);
        TreeBuilder tree = new TreeBuilder(file);
        if (NumpyArray.matches(head)) {
            NumpySyntax.parseArray(file, tree);
        } else if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            NumpySyntax.parseArchive(file, tree);
        } else {
            refuseUnread(file, start);
            try {
                parseText(file, tree);
            } catch (InputException e) {
                boolean garbled = head.length > 0
                        && start.indexOf(0) < 0
                        && file.toFile().length() <= TextFiles.MAX_DOCUMENT_BYTES
                        && TextFiles.isEncodingGuessed(file);
                throw garbled
                        ? new InputException(
                                e.getMessage() + " It is not UTF-8, which may be the cause: save it as UTF-8.", e)
                        : e;
            }
        }
        return tree.root();
    }

    /** Names the formats that people save calibrations in and that are not read, each with a way out. */
    private static void refuseUnread(Path file, String start) {
        if (Pattern.compile("\\x80[\\x02-\\x05]|\\([dl]p\\d++\r?\n|c(numpy|copy_reg)\\S*+\r?\n")
                .matcher(start)
                .lookingAt()) {
            throw new InputException(file + " is a Python pickle. " + INSTEAD_OF_PICKLE);
        }
        if (start.startsWith("MATLAB ") && start.contains("MAT-file")) {
            throw new InputException(
                    file
                            + " is a MATLAB .mat file, which is not read. In MATLAB, write jsonencode(toStruct(stereoParams)) to a .json file.");
        }
        if (start.startsWith("\u0089HDF")) {
            throw new InputException(
                    file + " is an HDF5 file, which is not read. Save its arrays with np.savez or as JSON.");
        }
        if (file.toFile().length() > TextFiles.MAX_DOCUMENT_BYTES && start.matches("(?is).*map.*opencv-matrix.*")) {
            throw new InputException(
                    file
                            + " holds rectification maps, and is larger than the limit of 4 MB. Maps do not give the camera matrices back: save K1, D1, K2, D2, R and T, without them.");
        }
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*+$", "");
    }

    private static void parseText(Path file, TreeBuilder tree) {
        String text = TextFiles.read(file, TextFiles.MAX_DOCUMENT_BYTES);
        String start = LEADING_COMMENTS.matcher(text).replaceFirst("");
        if (start.startsWith("<")) {
            XmlSyntax.parse(text, tree);
        } else if (RowSyntax.matches(text)) {
            RowSyntax.parse(text, stem(file), tree);
        } else if (!start.startsWith("{") && LineSyntax.hasTwoColumns(text)) {
            LineSyntax.parseTwoColumns(text, tree);
        } else if (SETTING.matcher(start).lookingAt()) {
            LineSyntax.parse(text, '=', tree);
        } else if (start.startsWith("{") || start.startsWith("[")) {
            JsonSyntax.parse(text, tree);
        } else if (LineSyntax.hasRowsOfNumbers(text)) {
            LineSyntax.parse(text, ':', tree);

        } else {
            YamlSyntax.parse(text, tree);
        }
    }

    /** Reads a file that can only be JSON, so that an error in it speaks of JSON. */
    public static Node readJson(Path file) {
        return parseJson(file, TextFiles.read(file, TextFiles.MAX_DOCUMENT_BYTES));
    }

    /** Reads JSON that is embedded in another file, where it may end in zeros. */
    public static Node readJson(Path file, byte[] embedded) {
        return parseJson(file, new String(embedded, StandardCharsets.UTF_8).trim());
    }

    private static Node parseJson(Path file, String text) {
        TreeBuilder tree = new TreeBuilder(file);
        JsonSyntax.parse(text, tree);
        return tree.root();
    }
}
