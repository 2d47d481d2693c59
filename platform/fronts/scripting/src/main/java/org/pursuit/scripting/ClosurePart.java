package org.pursuit.scripting;

import groovy.lang.Closure;
import groovy.lang.Reference;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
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

    /** The plain values that the closure has captured, which decide its results as much as its text does. */
    final String captured() {
        StringBuilder text = new StringBuilder(id);
        for (java.lang.reflect.Field field : body.getClass().getDeclaredFields()) {
            if (field.getType() == Reference.class && field.trySetAccessible()) {
                text.append(plain(ScriptErrors.guarded(() -> ((Reference<?>) field.get(body)).get())));
            }
        }
        return text.toString();
    }

    /** Numbers, texts and collections of them as text; nothing of other objects, whose text differs from run to run. */
    static String plain(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(ClosurePart::plain).toList().toString();
        }
        if (value instanceof Map<?, ?> map) {
            return plain(map.keySet()) + plain(map.values());
        }
        if (value instanceof Object[] items) {
            return plain(Arrays.asList(items));
        }
        return value instanceof Number
                        || value instanceof CharSequence
                        || value instanceof Boolean
                        || value instanceof Box
                ? value + ";"
                : "";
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
