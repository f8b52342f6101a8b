package org.voxtouch.demo.scene;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a misspelt word was meant to be. */
final class Spelling {
    private Spelling() {}

    static String nearest(String word, Collection<String> candidates) {
        String typed = word.substring(0, Math.min(word.length(), 40)).toLowerCase(Locale.ROOT);
        return candidates.stream()
                .min(Comparator.comparingInt(candidate -> {
                    String lower = candidate.toLowerCase(Locale.ROOT);
                    return typed.length() >= 3 && lower.startsWith(typed) ? 0 : editDistance(typed, lower);
                }))
                .orElseThrow();
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int k = 0; k < b.length(); k++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(k) ? 0 : 1);
                diagonal = row[k + 1];
                row[k + 1] = Math.min(replaced, 1 + Math.min(row[k], row[k + 1]));
            }
        }
        return row[b.length()];
    }
}
