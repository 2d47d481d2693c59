package org.pursuit.cli.terminal;

import java.util.List;
import java.util.regex.Pattern;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells the line editor when an entry is whole, and which word is being completed. */
public final class GroovyLines implements Parser {
    private static final Pattern STRINGS_AND_COMMENTS = Pattern.compile(
            "(?s)'''.*?'''|\"\"\".*?\"\"\"|(?<!')'(?!'')(?:\\\\.|[^'\\\\\n])*+'|(?<!\")\"(?!\"\")(?:\\\\.|[^\"\\\\\n])*+\"|/\\*.*?\\*/|//[^\n]*");
    private static final Pattern UNFINISHED =
            Pattern.compile("(?s).*('''.*|\"\"\".*|/\\*.*|(,|=|&&|\\|\\||[^+]\\+)\\s*)");
    private static final Pattern LAST_WORD = Pattern.compile("(?<=['\"])[\\w-]*\\z|\\w*\\z");

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        String code = STRINGS_AND_COMMENTS
                .matcher(line)
                .replaceAll(found -> found.group().startsWith("/") ? "" : "s");
        int open = code.chars()
                .map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0)
                .sum();
        if (context == ParseContext.ACCEPT_LINE
                && (open > 0 || UNFINISHED.matcher(code).matches())) {
            throw new EOFError(-1, -1, "unfinished");
        }
        return new Word(
                LAST_WORD
                        .matcher(line.substring(0, cursor))
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(),
                line,
                cursor);
    }

    @Override
    public boolean isEscapeChar(char character) {
        return false;
    }

    private record Word(String word, String line, int cursor) implements CompletingParsedLine {
        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }
    }
}
