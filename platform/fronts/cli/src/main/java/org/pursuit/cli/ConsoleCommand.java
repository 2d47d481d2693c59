package org.pursuit.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.pursuit.api.InputException;
import org.pursuit.cli.terminal.GroovyLines;
import org.pursuit.experiments.Version;
import org.pursuit.scripting.ScriptConsole;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "console",
        description = "Type Groovy, with history and Tab completion. Ctrl-C stops an entry, and Ctrl-D leaves.")
final class ConsoleCommand extends DeviceCommand {
    private static final Set<String> FAREWELLS = Set.of("exit", "quit", ":exit", ":quit", ":q");

    @Parameters(paramLabel = "ARG", description = "The session's args.")
    List<String> arguments = new ArrayList<>();

    private final Parser parser = new GroovyLines();

    @Override
    boolean checksDeviceFirst() {
        return false;
    }

    @Override
    public Integer call() throws IOException {
        ScriptConsole console = new ScriptConsole(environment(), arguments, out());
        return CommandContext.isTerminal("in") && CommandContext.isTerminal("out")
                ? interactive(console)
                : piped(console);
    }

    /** Goes on after an error, as a person would, and says by its status that there was one. */
    private int piped(ScriptConsole console) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(context().in, StandardCharsets.UTF_8));
        boolean allRan = true;
        String entry = "";
        for (String line = lines.readLine();
                line != null && !FAREWELLS.contains(line.strip());
                line = lines.readLine()) {
            entry += line + "\n";
            if (isWhole(entry)) {
                allRan &= evaluate(console, entry);
                entry = "";
            }
        }
        return evaluate(console, entry) && allRan ? 0 : Pursuit.WRONG_INPUT;
    }

    private int interactive(ScriptConsole console) throws IOException {
        try (Terminal terminal =
                TerminalBuilder.builder().system(true).dumb(true).build()) {
            terminal.handle(Terminal.Signal.INT, new Interrupter(Thread.currentThread()));
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser(parser)
                    .completer((from, line, candidates) -> console.completions(
                                    line.line().substring(0, line.cursor()))
                            .forEach(word -> candidates.add(new Candidate(word, word, null, null, null, null, false))))
                    .variable(
                            LineReader.HISTORY_FILE,
                            Files.createDirectories(context().home()).resolve("console-history"))
                    .variable(LineReader.SECONDARY_PROMPT_PATTERN, "     ... ")
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .build();
            out().println("Pursuit " + Version.CURRENT + ". Try: compare(trackers: ['rbpf', 'acpf'], on: scenes())");
            while (true) {
                try {
                    String entry = reader.readLine("pursuit> ");
                    if (FAREWELLS.contains(entry.strip())) {
                        return 0;
                    }
                    evaluate(console, entry);
                } catch (UserInterruptException dropped) {
                    Thread.interrupted();
                } catch (EndOfFileException leaving) {
                    return 0;
                }
            }
        }
    }

    private boolean evaluate(ScriptConsole console, String entry) {
        try {
            if (!entry.isBlank()) {
                console.evaluate(entry).ifPresent(out()::println);
            }
            return true;
        } catch (InputException | CancellationException e) {
            context().progress.end();
            context().err.println(e.getMessage());
            return false;
        } finally {
            Thread.interrupted();
            out().flush();
        }
    }

    private boolean isWhole(String entry) {
        try {
            parser.parse(entry, entry.length(), Parser.ParseContext.ACCEPT_LINE);
            return true;
        } catch (EOFError unfinished) {
            return false;
        }
    }

    private record Interrupter(Thread thread) implements Terminal.SignalHandler {
        @Override
        public void handle(Terminal.Signal signal) {
            thread.interrupt();
        }
    }
}
