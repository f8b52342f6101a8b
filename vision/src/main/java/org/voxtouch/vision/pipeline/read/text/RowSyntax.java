package org.voxtouch.vision.pipeline.read.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rows of numbers, each block under the line that names it, under optional [sections]: ROS's ost.txt, a bare matrix as
 * text or CSV, and what NumPy prints. A block that nothing names is called after its file.
 */
final class RowSyntax {
    private static final int LONGEST_ROW = 10_000;
    private static final int MOST_ROWS = 10_000;
    private static final Pattern ROW =
            Pattern.compile("[\\h,;|\"'\\[\\]()]*+[-+\u2212]?+\\.?+\\d[-+\u2212\\d.eE\\h,;|\"'\\[\\]()]*+");
    private static final Pattern EMPTY = Pattern.compile("[^\\p{L}\\d]*+|(#|//|%).*+|sep=.");
    private static final Pattern DELIMITER = Pattern.compile("[,;\t|]");
    private static final Pattern SECTION = Pattern.compile("\\[([A-Za-z][^\\[\\]]*+)]");
    private static final Pattern SETTING = Pattern.compile("[:=]\\h*+[^\\h]");
    private static final Pattern NESTING = Pattern.compile("[{<]|^%YAML|:\\h*+\\[[^]]*+$|^-\\h");
    private static final Pattern BETWEEN = Pattern.compile("[\\h,;|\"'\\[\\]()]++");

    private final TreeBuilder tree;

    /** The rows since the last heading, with points for decimal signs. */
    private final List<String> block = new ArrayList<>();

    private String heading;
    private int headingLine = 1;

    private RowSyntax(String name, TreeBuilder tree) {
        this.tree = tree;
        heading = name;
    }

    /** A delimited line that is mostly numbers is a row too, so that its faulty cell gets named, or its remark passed over. */
    private static boolean isRow(String line) {
        if (ROW.matcher(line).matches()) {
            return true;
        }
        if (line.length() > LONGEST_ROW || !DELIMITER.matcher(line).find() || line.matches("#.*|.*[:={<].*")) {
            return false;
        }
        List<String> cells = cells(line);
        long numbers = cells.stream()
                .filter(cell -> !Double.isNaN(Numbers.parse(cell)))
                .count();
        return numbers >= 2 && 2 * numbers >= cells.size();
    }

    /** Whether it is mostly such rows, and has none of the nesting of other syntaxes. */
    static boolean matches(String text) {
        int rows = 0;
        int settings = 0;
        boolean wide = false;
        for (Iterator<String> lines = text.lines().map(String::strip).iterator(); lines.hasNext(); ) {
            String line = lines.next();
            if (isRow(line)) {
                rows++;
                wide = wide || cells(line).size() >= 3;
            } else if (!line.startsWith("#") && NESTING.matcher(line).find()) {
                return false;
            } else if (!EMPTY.matcher(line).matches() && SETTING.matcher(line).find()) {
                settings++;
            }
        }
        return rows > settings && (wide || settings == 0);
    }

    static void parse(String text, String name, TreeBuilder tree) {
        RowSyntax syntax = new RowSyntax(name, tree);
        tree.start(Node.Kind.MAP, 1);
        boolean inSection = false;
        int number = 0;
        for (Iterator<String> lines = text.lines().map(String::strip).iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            Matcher section = SECTION.matcher(line);
            if (isRow(line)) {
                syntax.addRow(line, number);
            } else if (section.matches()) {
                syntax.endBlock();
                if (inSection) {
                    tree.end();
                }
                tree.key(section.group(1), number);
                tree.start(Node.Kind.MAP, number);
                inSection = true;
            } else if (!EMPTY.matcher(line).matches()) {
                syntax.endBlock();
                syntax.heading = line.replaceFirst("[\\h:=,;]{1,100}+$", "");
                syntax.headingLine = number;
            }
        }
        syntax.endBlock();
    }

    private void addRow(String line, int number) {
        if (line.length() > LONGEST_ROW || block.size() == MOST_ROWS) {
            throw tree.error(number, "there are more values than a calibration has");
        }
        // A comma is a decimal sign within quotes, and where something else parts the cells. A row in brackets is a
        // matrix.
        boolean otherDelimiter = line.matches("[^\\[]*[;\t|].*");
        block.add(line.replaceAll(otherDelimiter ? "(\\d),(?=\\d)" : "(\"[-+]?+\\d++),(?=\\d[\\d.eE+-]*+\")", "$1."));
    }

    private static List<String> cells(String line) {
        return BETWEEN.splitAsStream(line).filter(cell -> !cell.isEmpty()).toList();
    }

    /** A delimited heading over one row, like fx,fy,cx,cy, is a table's. */
    private void endBlock() {
        String[] names = DELIMITER.split(heading, -1);
        if (block.size() == 1 && names.length > 2) {
            String[] values = DELIMITER.split(block.get(0), -1);
            for (int i = 0; i < Math.min(names.length, values.length); i++) {
                tree.key(names[i].replace('"', ' ').strip(), headingLine);
                tree.scalar(String.join(" ", cells(values[i])), headingLine + 1);
            }
        } else if (!block.isEmpty()) {
            tree.key(heading, headingLine);
            tree.scalar(
                    block.stream().flatMap(row -> cells(row).stream()).collect(Collectors.joining(" ")), headingLine);
        }
        block.clear();
    }
}
