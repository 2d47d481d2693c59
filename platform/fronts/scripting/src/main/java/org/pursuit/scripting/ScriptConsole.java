package org.pursuit.scripting;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import groovy.lang.Script;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codehaus.groovy.runtime.FormatHelper;
import org.codehaus.groovy.runtime.MethodClosure;
import org.pursuit.api.Plugin;
import org.pursuit.experiments.RunEnvironment;

/** Evaluates entries one after another, and completes words. It knows no terminal. */
public final class ScriptConsole {
    private static final Pattern MEMBER = Pattern.compile("(?s).*?(\\w+)\\.\\w*");
    private static final Pattern IN_QUOTES = Pattern.compile("(?s).*['\"][\\w-]*");

    private final Binding binding;
    private final Session session;
    private final KeptDeclarations declarations = new KeptDeclarations();
    private final GroovyShell shell;

    public ScriptConsole(RunEnvironment environment, List<String> arguments, PrintWriter out) {
        binding = Scripts.binding(arguments, out);
        // A typed closure has no file to compare with, so its stored runs are never reused.
        session = new Session(environment, () -> UUID.randomUUID().toString());
        shell = Scripts.shell(binding, declarations);
    }

    /** Runs an entry, and gives its value as text if it has one. */
    public Optional<String> evaluate(String entry) {
        return ScriptErrors.guarded(() -> {
            Script script = Scripts.compile(shell, session, declarations.preamble() + entry + "\n", "console");
            declarations.keep();
            Stream.of(script.getClass().getDeclaredMethods())
                    .filter(method ->
                            !method.isSynthetic() && !Set.of("run", "main").contains(method.getName()))
                    .forEach(method ->
                            binding.setVariable(method.getName(), new MethodClosure(script, method.getName())));
            return Optional.ofNullable(script.run()).map(FormatHelper::toString);
        });
    }

    /** The words that may stand where this text ends: ids in quotes, a variable's methods after a dot, or any name. */
    public List<String> completions(String text) {
        if (IN_QUOTES.matcher(text).matches()) {
            return session.plugins().all(Plugin.class).stream().map(Plugin::id).toList();
        }
        Matcher member = MEMBER.matcher(text);
        if (member.matches()) {
            Object owner = binding.getVariables().get(member.group(1));
            return owner == null ? List.of() : ScriptErrors.namesOf(owner.getClass());
        }
        Stream<?> variables = binding.getVariables().keySet().stream();
        return Stream.concat(ScriptErrors.namesOf(PursuitScript.class).stream(), variables.map(Object::toString))
                .toList();
    }
}
