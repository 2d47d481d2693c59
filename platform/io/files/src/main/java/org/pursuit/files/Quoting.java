package org.pursuit.files;

/** Keeps users' text as text in commands and scripts. */
public final class Quoting {
    private Quoting() {}

    public static String shell(String word) {
        return word.matches("[\\w./:,=+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    public static String groovy(String text) {
        return "'"
                + text.replace("\\", "\\\\")
                        .replace("'", "\\'")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r") + "'";
    }
}
