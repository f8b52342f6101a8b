package org.voxtouch.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints the rows of a Markdown table as they are measured, and remembers the headline ones for a chart. */
final class Figures {
    private static final int ROW_HEIGHT = 30;
    private static final double PIXELS_PER_DOUBLING = 48;

    private final Map<String, Double> headlines = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private boolean allAgree = true;

    Figures() {
        System.out.println("| work | Voxtouch, ms | beside | ms | times as fast |\n|---|--:|---|--:|--:|");
    }

    void compare(String work, double millis, String peer, double peerMillis) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %s |%n",
                work,
                rounded(millis),
                peer,
                rounded(peerMillis),
                rounded(peerMillis / millis));
    }

    void headline(String work, double millis, String peer, double peerMillis) {
        compare(work, millis, peer, peerMillis);
        headlines.put(work + " / " + peer, peerMillis / millis);
    }

    void requireAgreement(String peer, double share, double least) {
        System.err.printf(Locale.ROOT, "%s agrees in %.2f%% (at least %.1f%% must)%n", peer, 100 * share, 100 * least);
        allAgree &= share >= least;
    }

    /** Fails the run unless something holds without which its figures mean nothing. */
    void require(boolean holds, String otherwise) {
        if (!holds) {
            System.err.println(otherwise);
        }
        allAgree &= holds;
    }

    /** A figure that is no time, for below the table. */
    void note(String sentence) {
        notes.add(sentence);
    }

    void printNotes() {
        notes.forEach(note -> System.out.printf("%n%s%n", note));
    }

    boolean allAgree() {
        return allAgree;
    }

    /** Bars on a logarithmic scale that starts at equal speed. */
    String chart() {
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='780' height='%d' font-family='sans-serif' font-size='14'>%n",
                ROW_HEIGHT * (headlines.size() + 2)));
        svg.append(
                "<rect width='100%' height='100%' fill='white'/>\n<text x='340' y='24'>Times as fast as the peer (logarithmic)</text>\n");
        int y = ROW_HEIGHT;
        for (Map.Entry<String, Double> bar : headlines.entrySet()) {
            y += ROW_HEIGHT;
            double length = Math.max(0, PIXELS_PER_DOUBLING * Math.log(bar.getValue()) / Math.log(2));
            svg.append(
                    String.format(Locale.ROOT, "<text x='330' y='%d' text-anchor='end'>%s</text>%n", y, bar.getKey()));
            svg.append(String.format(
                    Locale.ROOT, "<rect x='340' y='%d' width='%.0f' height='20' fill='#2a7ab0'/>%n", y - 15, length));
            svg.append(String.format(
                    Locale.ROOT, "<text x='%.0f' y='%d'>%s</text>%n", 348 + length, y, rounded(bar.getValue())));
        }
        return svg.append("</svg>\n").toString();
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
    }
}
