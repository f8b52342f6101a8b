package org.voxtouch.vision.pipeline.read.text;

import java.util.Iterator;
import java.util.regex.Pattern;

/** A key and its value on each line, under optional [sections]: ZED, Middlebury and KITTI. Other lines are remarks. */
final class LineSyntax {
    private static final Pattern ROW_OF_NUMBERS =
            Pattern.compile("(?m)^\\h*+\\w++\\h*+:(\\h*+[-+]?+\\d[-+\\d.,eE]*+){9}");
    private static final Pattern REMARK = Pattern.compile("#.*|^\\s*+;.*");
    private static final Pattern QUOTED = Pattern.compile("^([\"'])(.*)\\1$");

    /** A name and a number in two columns, as RealSense's viewer exports them. */
    private static final Pattern TWO_COLUMNS = Pattern.compile(
            "(?m)^\\h*+\"?([A-Za-z][\\w.]{0,60}+)\"?\\h*[,;\\h]\\h*+(\"?[-+]?+\\d[-+\\d.eE]*+(?:,\\d++)?+\"?)[\\h,;]*+$");

    private LineSyntax() {}

    /** Whether it has at least the four such lines that a camera needs. */
    static boolean hasTwoColumns(String text) {
        return TWO_COLUMNS.matcher(text).results().limit(4).count() == 4;
    }

    static void parseTwoColumns(String text, TreeBuilder tree) {
        parse(TWO_COLUMNS.matcher(text).replaceAll("$1=$2"), '=', tree);
    }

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
