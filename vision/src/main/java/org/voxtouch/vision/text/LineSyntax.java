package org.voxtouch.vision.text;

import java.util.Iterator;
import java.util.regex.Pattern;

/** A key and its value on each line, under optional [sections]: ZED, Middlebury and KITTI. Other lines are remarks. */
final class LineSyntax {
    private static final Pattern ROW_OF_NUMBERS =
            Pattern.compile("(?m)^\\h*+\\w++\\h*+:(\\h*+[-+]?+\\d[-+\\d.,eE]*+){9}");
    private static final Pattern REMARK = Pattern.compile("#.*|^\\s*+;.*");
    private static final Pattern QUOTED = Pattern.compile("^([\"'])(.*)\\1$");

    private LineSyntax() {}

    static boolean hasRowsOfNumbers(String text) {
        return ROW_OF_NUMBERS.matcher(text).find();
    }

    static void parse(String text, char separator, TreeBuilder tree) {
        tree.start(Node.Kind.MAP, 1);
        boolean inSection = false;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = REMARK.matcher(lines.next()).replaceFirst("").strip();
            number++;
            int split = line.indexOf(separator);
            if (split > 0) {
                tree.key(line.substring(0, split).strip(), number);
                String value = line.substring(split + 1).strip();
                tree.scalar(QUOTED.matcher(value).replaceFirst("$2"), number);
            } else if (line.startsWith("[") && line.endsWith("]")) {
                if (inSection) {
                    tree.end();
                }
                tree.key(line.substring(1, line.length() - 1).strip(), number);
                tree.start(Node.Kind.MAP, number);
                inSection = true;
            }
        }
    }
}
