package org.pursuit.scripting;

import groovy.lang.Closure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugin;

/** A plugin that a script defines with a closure. */
abstract class ClosurePart implements Plugin {
    private final String id;
    private final Closure<?> body;

    ClosurePart(String id, Closure<?> body) {
        this.id = id;
        this.body = body;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String help() {
        return "Defined in a script.";
    }

    /** Passes as many of the arguments as the closure takes. */
    final <T> T call(Function<@Nullable Object, T> conversion, Object... arguments) {
        return ScriptErrors.guarded(() -> conversion.apply(
                body.call(Arrays.copyOf(arguments, Math.min(arguments.length, body.getMaximumNumberOfParameters())))));
    }

    /** The code, for {@link ClosureState}. */
    final Closure<?> body() {
        return body;
    }

    final InputException wrongResult(@Nullable Object result, String wanted) {
        return new InputException("the closure '" + id + "' gave " + result + "; it must give " + wanted);
    }

    final Box box(@Nullable Object result) {
        return asBox(result).orElseThrow(() -> wrongResult(result, "a Box or [x, y, w, h]"));
    }

    static Optional<Box> asBox(@Nullable Object value) {
        if (value instanceof List<?> list && list.size() == 4 && list.stream().allMatch(Number.class::isInstance)) {
            double[] v = list.stream()
                    .mapToDouble(item -> ((Number) item).doubleValue())
                    .toArray();
            return Optional.of(new Box(v[0], v[1], v[2], v[3]));
        }
        return value instanceof Box box ? Optional.of(box) : Optional.empty();
    }

    @Override
    public final String toString() {
        return id;
    }
}
