package org.pursuit.workbench.script;

import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.Element;
import javax.swing.text.JTextComponent;
import org.fife.ui.autocomplete.AutoCompletion;
import org.fife.ui.autocomplete.BasicCompletion;
import org.fife.ui.autocomplete.Completion;
import org.fife.ui.autocomplete.DefaultCompletionProvider;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SyntaxConstants;
import org.fife.ui.rsyntaxtextarea.Theme;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.pursuit.api.PluginKind;
import org.pursuit.scripting.Scripts;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.Workspace;

/** The script's text, with highlighting and completion. It keeps the workspace's copy current. */
final class ScriptEditor {
    private static final String EXAMPLE = """
  // current() is the sequence in the viewer, and show() puts results into the windows.
  def mine = tracker('mine') {
      prior 'random-walk'
      feature 'colour'
      feature 'hog', weight: 2
  }
  def footage = scene('pillar')    // or current()
  show(track(mine, footage), footage)
  println compare(trackers: [mine, 'rbpf'], on: footage).table()
  """;

    final RSyntaxTextArea area = Widgets.named("script", new RSyntaxTextArea());
    private final Workspace workspace;

    ScriptEditor(Workbench workbench) {
        workspace = workbench.workspace;
        area.setSyntaxEditingStyle(SyntaxConstants.SYNTAX_STYLE_GROOVY);
        try (InputStream theme = Theme.class.getResourceAsStream(
                "/org/fife/ui/rsyntaxtextarea/themes/" + (ThemeColours.isDark() ? "dark" : "idea") + ".xml")) {
            Theme.load(
                            theme,
                            new Font(
                                    Font.MONOSPACED,
                                    Font.PLAIN,
                                    UIManager.getFont("Label.font").getSize()))
                    .apply(area);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        area.getSyntaxScheme().getStyle(TokenTypes.COMMENT_EOL).foreground = ThemeColours.quiet();
        area.setTabsEmulated(true);
        area.setTabSize(4);
        workbench.follow(this::takeWorkspaceText, ChangeEvents.Topic.SEQUENCES);
        area.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                workspace.script(area.getText());
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                insertUpdate(event);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
        AutoCompletion completion = new AutoCompletion(new Words());
        completion.setShowDescWindow(false);
        completion.setChoicesWindowSize(560, 220);
        completion.install(area);
    }

    JComponent scrolled() {
        RTextScrollPane scroll = new RTextScrollPane(area);
        scroll.setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, ThemeColours.line()));
        scroll.getGutter().setBackground(area.getBackground());
        scroll.getGutter().setBorderColor(ThemeColours.line());
        scroll.getGutter().setLineNumberColor(ThemeColours.quiet());
        return scroll;
    }

    void goTo(int line) {
        Element lines = area.getDocument().getDefaultRootElement();
        area.setCaretPosition(lines.getElement(Math.max(1, Math.min(line, lines.getElementCount())) - 1)
                .getStartOffset());
        area.requestFocusInWindow();
    }

    /** A workspace with no script gets the example. */
    private void takeWorkspaceText() {
        String wanted = workspace.script().isEmpty() ? EXAMPLE : workspace.script();
        if (!wanted.equals(area.getText())) {
            area.setText(wanted);
            area.setCaretPosition(0);
        }
    }

    /** Plugins' ids inside quotes, and the scripts' functions elsewhere. */
    private final class Words extends DefaultCompletionProvider {
        @Override
        protected boolean isValidChar(char character) {
            return super.isValidChar(character) || character == '-';
        }

        @Override
        protected List<Completion> getCompletionsImpl(JTextComponent editor) {
            String typed = getAlreadyEnteredText(editor);
            String before = editor.getText().substring(0, editor.getCaretPosition() - typed.length());
            Stream<BasicCompletion> words = before.endsWith("'") || before.endsWith("\"")
                    ? Stream.of(PluginKind.values())
                            .filter(kind -> suits(kind, before))
                            .flatMap(kind -> workspace.environment().plugins().all(kind.type()).stream())
                            .map(plugin -> new BasicCompletion(this, plugin.id(), plugin.help()))
                    : Scripts.vocabulary().stream().map(word -> new BasicCompletion(this, word));
            return words.filter(word -> word.getReplacementText().startsWith(typed))
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        /** After a kind's own word, only that kind suits. */
        private static boolean suits(PluginKind kind, String before) {
            String line = before.substring(before.lastIndexOf('\n') + 1);
            return Stream.of(PluginKind.values())
                            .filter(each -> line.matches(".*\\b" + each.id() + "[ (]*."))
                            .findFirst()
                            .orElse(kind)
                    == kind;
        }
    }
}
