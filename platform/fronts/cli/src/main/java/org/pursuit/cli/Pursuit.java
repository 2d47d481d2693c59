package org.pursuit.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Version;
import org.pursuit.files.ProgramFailure;
import org.pursuit.media.Natives;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

@Command(
        name = "pursuit",
        version = "Pursuit " + Version.CURRENT,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        description = "A workbench for visual tracking. Without a command, it opens its window.")
public final class Pursuit implements Callable<Integer> {
    static final int FAILED = 1;
    static final int WRONG_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            TrackCommand.class,
            CompareCommand.class,
            ScoreCommand.class,
            ResultCommands.TableCommand.class,
            ResultCommands.FigureCommand.class,
            ExportCommand.class,
            DetectCommand.class,
            TrainCommand.class,
            RunCommand.class,
            ConsoleCommand.class,
            ListCommand.class,
            DoctorCommand.class,
            PluginCommand.class,
            ModelsCommand.class,
            TraxCommand.class,
            TaskCommand.class);

    final CommandContext context;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show a stack trace with an error.")
    boolean debug;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Footage, a result folder, a workspace or a script to open in the window.")
    @Nullable
    String input;

    private Pursuit(CommandContext context) {
        this.context = context;
    }

    public static void main(String[] arguments) {
        if (arguments.length > 1 && arguments[0].equals("track") && new File(arguments[1]).exists()) {
            Natives.loadAhead(new File(arguments[1]).isDirectory());
        }
        PrintWriter out = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8), true);
        // Results alone go to standard output, whatever a plugin or library prints.
        System.setOut(System.err);
        System.exit(run(List.of(arguments), System.in, out, new PrintWriter(System.err, true, StandardCharsets.UTF_8)));
    }

    /** Runs one command, and gives its exit status. */
    public static int run(List<String> arguments, InputStream in, PrintWriter out, PrintWriter err) {
        Pursuit pursuit = new Pursuit(new CommandContext(in, out, err));
        try {
            return pursuit.commandLine(arguments.stream().findFirst().orElse(""))
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((wrong, all) -> pursuit.fail(wrongCall(wrong)))
                    .setExecutionExceptionHandler((thrown, command, parsed) -> pursuit.fail(thrown))
                    .execute(arguments.toArray(String[]::new));
        } catch (LinkageError | VirtualMachineError e) {
            return pursuit.fail(e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (input == null || input.matches("(scene|camera):.*")) {
            return new WorkbenchLauncher(context).open(Optional.ofNullable(input));
        }
        if (!new File(input).exists()) {
            throw notFound(input);
        }
        return new WorkbenchLauncher(context)
                .open(Optional.of(Path.of(input).toAbsolutePath().normalize().toString()));
    }

    /** Setting a command up takes a while, so if one is named, the others are left out. */
    private CommandLine commandLine(String first) {
        CommandLine line = new CommandLine(this);
        COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(first))
                .findFirst()
                .map(List::<Class<?>>of)
                .orElse(COMMANDS)
                .forEach(line::addSubcommand);
        return line;
    }

    private InputException notFound(String word) {
        return word.matches(".*[./\\\\].*")
                ? new InputException(word + " does not exist; check the path")
                : unknownCommand(word, commandLine("").getCommandSpec());
    }

    private static InputException unknownCommand(String word, CommandLine.Model.CommandSpec command) {
        return InputException.unknown(
                "command",
                word,
                command.subcommands().keySet().stream()
                        .filter(name -> !name.equals(TaskCommand.NAME))
                        .toList());
    }

    private int fail(Throwable thrown) {
        context.progress.end();
        boolean input = thrown instanceof InputException || thrown instanceof InvalidPathException;
        String message = input || thrown instanceof CancellationException || thrown instanceof ProgramFailure
                ? String.valueOf(thrown.getMessage())
                : thrown instanceof OutOfMemoryError
                        ? "out of memory; allow more with JAVA_OPTS=-Xmx8g, or use fewer particles or jobs"
                        : thrown + "; --debug shows where";
        context.err.println(
                "pursuit: " + (thrown instanceof ProgramFailure ? message : message.replaceAll("\\s*\\R\\s*", " ")));
        if (debug) {
            thrown.printStackTrace(context.err);
        }
        return input ? WRONG_INPUT : FAILED;
    }

    private static InputException wrongCall(CommandLine.ParameterException wrong) {
        CommandLine.Model.CommandSpec command = wrong.getCommandLine().getCommandSpec();
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                return InputException.unknown(
                        "option",
                        word,
                        command.options().stream()
                                .map(CommandLine.Model.OptionSpec::longestName)
                                .toList());
            }
            if (!command.subcommands().isEmpty()) {
                // A mistyped command has been taken for the file to open.
                return unknownCommand(
                        command.userObject() instanceof Pursuit root && root.input != null ? root.input : word,
                        command);
            }
        }
        return new InputException(wrong.getMessage() + "; see '" + command.qualifiedName() + " --help'");
    }
}
