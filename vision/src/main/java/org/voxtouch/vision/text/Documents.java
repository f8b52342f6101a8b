package org.voxtouch.vision.text;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads a structured text file into nodes. The syntax is told by the content, not by the file's name. */
public final class Documents {
    private static final Pattern LEADING_COMMENTS =
            Pattern.compile("\\A(?:\\s++|(?:#|//|;).*+|/\\*(?s:.*?)\\*/){0,500}+");
    private static final Pattern SETTING = Pattern.compile("\\[[A-Za-z][\\w ]*+]\\h*+\n|\\w++\\h*+=");

    private Documents() {}

    public static Node read(Path file) {
        String text = TextFiles.read(file, TextFiles.MAX_DOCUMENT_BYTES);
        String start = LEADING_COMMENTS.matcher(text).replaceFirst("");
        TreeBuilder tree = new TreeBuilder(file);
        if (start.startsWith("<")) {
            XmlSyntax.parse(text, tree);
        } else if (SETTING.matcher(start).lookingAt()) {
            LineSyntax.parse(text, '=', tree);
        } else if (start.startsWith("{") || start.startsWith("[")) {
            JsonSyntax.parse(text, tree);
        } else if (LineSyntax.hasRowsOfNumbers(text)) {
            LineSyntax.parse(text, ':', tree);
        } else {
            YamlSyntax.parse(text, tree);
        }
        return tree.root();
    }

    /** Reads a file that can only be JSON, so that an error in it speaks of JSON. */
    public static Node readJson(Path file) {
        TreeBuilder tree = new TreeBuilder(file);
        JsonSyntax.parse(TextFiles.read(file, TextFiles.MAX_DOCUMENT_BYTES), tree);
        return tree.root();
    }
}
