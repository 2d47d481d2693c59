package org.pursuit.workbench.script;

import java.awt.Font;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import javax.swing.JTextPane;
import javax.swing.Timer;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.Widgets;

/** What a script prints. An error that names a line is a link to it. */
final class ScriptOutput {
    static final String SCRIPT = "script";

    private static final Pattern PLACE = Pattern.compile("^" + SCRIPT + ", line (\\d+)");
    private static final int MOST_CHARACTERS = 50_000;
    private static final int FLUSH_MILLISECONDS = 100;
    private static final String LINE = "line";

    final JTextPane pane = Widgets.named("output", new JTextPane());
    private final StringBuilder pending = new StringBuilder();
    private final Timer flusher = new Timer(FLUSH_MILLISECONDS, event -> flush());

    ScriptOutput(IntConsumer goToLine) {
        pane.setEditable(false);
        pane.setFont(new Font(Font.MONOSPACED, Font.PLAIN, pane.getFont().getSize() - 1));
        pane.setBackground(ThemeColours.paper());
        flusher.setRepeats(false);
        Widgets.onClick(pane, 1, event -> {
            if (pane.getStyledDocument()
                            .getCharacterElement(pane.viewToModel2D(event.getPoint()))
                            .getAttributes()
                            .getAttribute(LINE)
                    instanceof Integer line) {
                goToLine.accept(line);
            }
        });
    }

    /** Clears the output, and gives a writer that any thread may use. Of a flood, only the end is kept. */
    PrintWriter restart() {
        flush();
        pane.setText("");
        return new PrintWriter(new Writer() {
            private volatile boolean closed;

            @Override
            public void write(char[] text, int from, int length) {
                synchronized (pending) {
                    pending.append(text, from, closed ? 0 : length);
                    pending.delete(0, pending.length() > 2 * MOST_CHARACTERS ? MOST_CHARACTERS : 0);
                }
                flusher.start();
            }

            @Override
            public void flush() {}

            @Override
            public void close() {
                closed = true;
            }
        });
    }

    void fail(String message) {
        SimpleAttributeSet style = new SimpleAttributeSet();
        StyleConstants.setBackground(style, ThemeColours.alarm());
        PLACE.matcher(message).results().findFirst().ifPresent(place -> {
            StyleConstants.setUnderline(style, true);
            style.addAttribute(LINE, Integer.valueOf(place.group(1)));
        });
        flush();
        append(message + "\n", style);
    }

    private void flush() {
        String text;
        synchronized (pending) {
            text = pending.toString();
            pending.setLength(0);
        }
        append(text, SimpleAttributeSet.EMPTY);
    }

    private void append(String text, AttributeSet style) {
        StyledDocument document = pane.getStyledDocument();
        try {
            document.insertString(document.getLength(), text, style);
            document.remove(0, Math.max(0, document.getLength() - MOST_CHARACTERS));
            pane.setCaretPosition(document.getLength());
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }
}
