package org.pursuit.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** A wrong call or unusable input. The message is one line that names the cause and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The error for a name that is none of the known ones, with the nearest as a suggestion. */
    public static InputException unknown(String what, String name, Collection<String> known) {
        String choices = known.isEmpty() ? "there are none" : "choose from " + String.join(", ", known);
        String remedy = known.stream()
                .min(Comparator.comparingInt(candidate -> unlikeness(name, candidate)))
                .filter(nearest -> unlikeness(name, nearest) <= Math.max(2, name.length() / 2))
                .map(nearest -> "did you mean '" + nearest + "'?")
                .orElse(choices);
        return new InputException("unknown " + what + " '" + name + "'; " + remedy);
    }

    /** A dotted name also answers to its last part, so that "sigma" finds "colour.sigma". */
    private static int unlikeness(String name, String candidate) {
        String typed = name.toLowerCase(Locale.ROOT);
        return Math.min(edits(typed, candidate), 1 + edits(typed, candidate.substring(candidate.lastIndexOf('.') + 1)));
    }

    /** Levenshtein's distance, with a swap of neighbours as one edit. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
