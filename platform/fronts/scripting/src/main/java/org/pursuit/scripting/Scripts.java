package org.pursuit.scripting;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import groovy.lang.Script;
import groovy.transform.ThreadInterrupt;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.TextFiles;

/** Runs Groovy files. Every loop and method checks for an interrupt, so a busy script can be stopped. */
public final class Scripts {
    private Scripts() {}

    public static void run(RunEnvironment environment, Path file, List<String> arguments, PrintWriter out) {
        String text = TextFiles.read(file);
        Binding binding = binding(arguments, out);
        evaluate(shell(binding), new Session(environment, () -> text), text, file.toString());
    }

    /** Runs an editor's text, and gives the value of its last line. Errors call it by a name. */
    public static Optional<Object> run(
            RunEnvironment environment, String name, String text, PrintWriter out, Display display) {
        Binding binding = binding(List.of(), out);
        return evaluate(shell(binding), new Session(environment, () -> text, Optional.of(display)), text, name);
    }

    /** The names of the functions that every script has, and of the words in a tracker's block. */
    public static List<String> vocabulary() {
        return ScriptErrors.namesOf(PursuitScript.class);
    }

    /** The tracker that a file ends with, or else the last one that it defines. What it prints goes to standard error. */
    public static TrackerVariant tracker(RunEnvironment environment, Path file) {
        String text = TextFiles.read(file);
        Binding binding = binding(List.of(), new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        Session session = new Session(environment, () -> text);
        TrackerVariant tracker = evaluate(shell(binding), session, text, file.toString())
                .filter(TrackerVariant.class::isInstance)
                .map(TrackerVariant.class::cast)
                .or(session::lastTracker)
                .orElseThrow(
                        () -> new InputException(file + " defines no tracker; end it with tracker('name') { ... }"));
        return new TrackerVariant(tracker.name(), tracker.plugin(), tracker.changes(), file);
    }

    static Binding binding(List<String> arguments, PrintWriter out) {
        Binding binding = new Binding(arguments.toArray(String[]::new));
        binding.setVariable("out", out);
        return binding;
    }

    static GroovyShell shell(Binding binding, CompilationCustomizer... more) {
        CompilerConfiguration configuration = new CompilerConfiguration();
        configuration.setScriptBaseClass(PursuitScript.class.getName());
        configuration.addCompilationCustomizers(more);
        configuration.addCompilationCustomizers(
                new ImportCustomizer().addStarImports(Box.class.getPackageName()),
                new ASTTransformationCustomizer(ThreadInterrupt.class));
        return new GroovyShell(Scripts.class.getClassLoader(), binding, configuration);
    }

    static Optional<Object> evaluate(GroovyShell shell, Session session, String text, String name) {
        return ScriptErrors.guarded(
                () -> Optional.ofNullable(compile(shell, session, text, name).run()));
    }

    static Script compile(GroovyShell shell, Session session, String text, String name) {
        Script script = shell.parse(text, ScriptErrors.newUnit(name));
        if (script instanceof PursuitScript own) {
            own.attach(session);
        }
        return script;
    }
}
