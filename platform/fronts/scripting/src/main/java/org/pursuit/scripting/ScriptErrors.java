package org.pursuit.scripting;

import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.codehaus.groovy.runtime.InvokerInvocationException;
import org.pursuit.api.InputException;

/** Turns what a script throws into one line: its file, its line and a plain hint. */
final class ScriptErrors {
    /** Users' names for the units that were compiled. A class named after its file could shadow the script's variables. */
    private static final Map<String, String> FILES = new ConcurrentHashMap<>();

    private static final AtomicInteger UNITS = new AtomicInteger();
    private static final Pattern PLACED = Pattern.compile("(?s).*, line \\d+: .*");

    private ScriptErrors() {}

    static String newUnit(String file) {
        String unit = "UserScript" + UNITS.incrementAndGet() + ".groovy";
        FILES.put(unit, file);
        return unit;
    }

    /** Runs a user's code. Groovy throws checked exceptions without declaring them. */
    static <T> T guarded(Callable<T> code) {
        try {
            return code.call();
        } catch (Exception | AssertionError | StackOverflowError e) {
            throw explained(
                    e instanceof InvokerInvocationException wrapped && wrapped.getCause() != null
                            ? wrapped.getCause()
                            : e);
        }
    }

    private static RuntimeException explained(Throwable thrown) {
        if (thrown instanceof InterruptedException || thrown instanceof CancellationException) {
            Thread.currentThread().interrupt();
            return new CancellationException("stopped");
        }
        if (thrown instanceof MultipleCompilationErrorsException compilation
                && compilation.getErrorCollector().getError(0) instanceof SyntaxErrorMessage syntax) {
            String problem = oneLine(syntax.getCause().getOriginalMessage());
            return new InputException(
                    FILES.get(syntax.getCause().getSourceLocator()) + ", line "
                            + syntax.getCause().getLine() + ": " + problem
                            + (problem.startsWith("unable to resolve")
                                    ? "; check the name, or import it"
                                    : "; check the brackets, quotes and commas from here on"),
                    thrown);
        }
        Optional<StackTraceElement> place = Stream.of(thrown.getStackTrace())
                .filter(frame -> frame.getLineNumber() > 0 && FILES.containsKey(String.valueOf(frame.getFileName())))
                .findFirst();
        String prefix = place.map(frame -> FILES.get(frame.getFileName()) + ", line " + frame.getLineNumber() + ": ")
                .orElse("");
        boolean placedAlready = thrown instanceof InputException
                && thrown.getCause() != null
                && PLACED.matcher(String.valueOf(thrown.getMessage())).matches()
                && FILES.values().stream().anyMatch(String.valueOf(thrown.getMessage())::startsWith);
        return new InputException((placedAlready ? "" : prefix) + hint(thrown), thrown);
    }

    private static String hint(Throwable thrown) {
        if (thrown instanceof MissingMethodException missing) {
            List<String> known = namesOf(missing.getType());
            return known.contains(missing.getMethod())
                    ? missing.getMethod() + " does not take these arguments; docs/scripting.md shows its forms"
                    : String.valueOf(InputException.unknown("function", missing.getMethod(), known)
                            .getMessage());
        }
        if (thrown instanceof MissingPropertyException missing && missing.getType() != null) {
            String name = missing.getProperty();
            if (isScript(missing.getType())) {
                return "'" + name + "' is not defined; check its spelling, or put it in quotes if it is an id";
            }
            List<String> known = namesOf(missing.getType());
            return known.contains(name)
                    ? "'" + name + "' is a method; write " + name + "()"
                    : String.valueOf(
                            InputException.unknown("property", name, known).getMessage());
        }
        String message = oneLine(String.valueOf(thrown.getMessage())).replaceAll("UserScript\\d+[$\\w]*", "the script");
        if (thrown instanceof ArrayIndexOutOfBoundsException) {
            return message + "; if this is args, give the script more arguments";
        }
        return thrown instanceof InputException
                ? message
                : thrown.getClass().getSimpleName() + (thrown.getMessage() == null ? "" : ": " + message);
    }

    /** The names of the methods that a script can call on a type, or on its own. */
    static List<String> namesOf(Class<?> type) {
        Stream<Class<?>> types = isScript(type) ? Stream.of(PursuitScript.class, TrackerBlock.class) : Stream.of(type);
        return types.flatMap(each -> Stream.of(isScript(type) ? each.getDeclaredMethods() : each.getMethods()))
                .filter(method -> java.lang.reflect.Modifier.isPublic(method.getModifiers())
                        && method.getDeclaringClass() != Object.class)
                .map(java.lang.reflect.Method::getName)
                .filter(name -> !Set.of("equals", "hashCode", "toString").contains(name))
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean isScript(Class<?> type) {
        return type.getName().startsWith("UserScript") || type == PursuitScript.class || type == TrackerBlock.class;
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s*\\R[\\s|]*", " ");
    }
}
