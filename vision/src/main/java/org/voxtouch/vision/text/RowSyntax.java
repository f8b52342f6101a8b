package org.voxtouch.vision.text;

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
    private static final Pattern ROW =
            Pattern.compile("[\\h,;|\"'\\[\\]()]*+[-+\u2212]?+\\.?+\\d[-+\u2212\\d.eE\\h,;|\"'\\[\\]()]*+");
    private static final Pattern EMPTY = Pattern.compile("[\\h,;|\"'\\[\\]()]*+|(#|//|%).*+|sep=.");
    private static final Pattern SECTION = Pattern.compile("\\[([A-Za-z][^\\[\\]]*+)]");
    private static final Pattern SETTING = Pattern.compile("[:=]\\h*+[^\\h]");
    private static final Pattern NESTING = Pattern.compile("[{<]|^%YAML|:\\h*+\\[[^]]*+$|^-\\h");
    private static final Pattern BETWEEN = Pattern.compile("[\\h,;|\"'\\[\\]()]++");

    /** Where something else stands between numbers, and none has a point, a comma within one is its decimal sign. */
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("\\d\"?+(?:;|\t|\\||\",\")|,\"|\",");

    private final TreeBuilder tree;
    private final boolean decimalComma;
    private final List<List<String>> block = new ArrayList<>();
    private String heading;
    private int headingLine = 1;

    private RowSyntax(String text, String name, TreeBuilder tree) {
        this.tree = tree;
        heading = name;
        List<String> rows =
                text.lines().filter(line -> ROW.matcher(line).matches()).toList();
        decimalComma =
                rows.stream().anyMatch(row -> OTHER_SEPARATOR.matcher(row).find())
                        && rows.stream().noneMatch(row -> row.contains("."));
    }

    /** Whether it is mostly such rows, and has none of the nesting of other syntaxes. */
    static boolean matches(String text) {
        int rows = 0;
        int settings = 0;
        boolean wide = false;
        for (Iterator<String> lines = text.lines().map(String::strip).iterator(); lines.hasNext(); ) {
            String line = lines.next();
            if (ROW.matcher(line).matches()) {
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
        RowSyntax syntax = new RowSyntax(text, name, tree);
        tree.start(Node.Kind.MAP, 1);
        boolean inSection = false;
        int number = 0;
        for (Iterator<String> lines = text.lines().map(String::strip).iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            Matcher section = SECTION.matcher(line);
            if (ROW.matcher(line).matches()) {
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
        if (line.length() + block.size() > 100_000) {
            throw tree.error(number, "there are more values than a calibration has");
        }
        // In a row of quoted cells only the commas within the quotes are decimal.
        String decimal =
                line.contains("\"") ? "(\"[-+]?+\\d++),(?=\\d)" : line.matches("[^;\t|]*+") ? "$^()" : "(\\d),(?=\\d)";
        block.add(cells(decimalComma ? line.replaceAll(decimal, "$1.") : line));
    }

    private static List<String> cells(String line) {
        return BETWEEN.splitAsStream(line).filter(cell -> !cell.isEmpty()).toList();
    }

    /** A heading with a name for each number of the one row under it, like fx,fy,cx,cy, is a table's. */
    private void endBlock() {
        List<String> names = cells(heading);
        if (block.size() == 1
                && names.size() > 2
                && names.size() == block.get(0).size()) {
            for (int i = 0; i < names.size(); i++) {
                tree.key(names.get(i), headingLine);
                tree.scalar(block.get(0).get(i), headingLine);
            }
        } else if (!block.isEmpty()) {
            tree.key(heading, headingLine);
            tree.scalar(block.stream().flatMap(List::stream).collect(Collectors.joining(" ")), headingLine);
        }
        block.clear();
    }
}
