package org.pursuit.reports;

/** Keeps users' text as text in each output language. */
public final class Escapes {
    private Escapes() {}

    static String html(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0B-\\x1F]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** A spreadsheet would run a cell that starts like a formula. */
    static String latex(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .forEach(c -> out.append(
                        switch (c) {
                            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
                            case '\\' -> "\\textbackslash{}";
                            case '~' -> "\\textasciitilde{}";
                            case '^' -> "\\textasciicircum{}";
                            case '<' -> "\\textless{}";
                            case '>' -> "\\textgreater{}";
                            case '|' -> "\\textbar{}";
                            // After a row's end these would be read as its options.
                            case '[', '*' -> "{" + (char) c + "}";
                            case '\n', '\r' -> " ";
                            default -> Character.toString(c);
                        }));
        return out.toString();
    }
}
