package org.pursuit.scripting;

import groovy.lang.Closure;
import groovy.lang.GroovyClassLoader;
import groovy.lang.Reference;
import java.io.File;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.Digests;
import org.pursuit.reports.Plot;
import org.pursuit.reports.Table;

/** Writes down all that decides what some closures compute: their scripts' text, and every value that they can reach. */
final class ClosureState {
    /** The variable through which a script prints. */
    private static final String OUTPUT = "out";

    private static final int DEEPEST = 200;

    private final StringBuilder text = new StringBuilder();
    private final IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>();
    private boolean inDoubt;
    private int depth;

    private ClosureState() {}

    /** A digest, or none if they reach something whose changes cannot be seen. Their runs are then never reused. */
    static Optional<String> of(List<? extends Closure<?>> closures) {
        ClosureState state = new ClosureState();
        closures.forEach(state::add);
        return state.inDoubt ? Optional.empty() : Optional.of(Digests.of(state.text.toString()));
    }

    private void add(@Nullable Object value) {
        if (value == null || isPlain(value)) {
            addPlain(value);
        } else if (seen.putIfAbsent(value, seen.size()) != null) {
            text.append('#').append(seen.get(value));
        } else if (depth == DEEPEST) {
            inDoubt = true;
        } else {
            depth++;
            text.append('[');
            addParts(value);
            text.append(']');
            depth--;
        }
    }

    private static boolean isPlain(Object value) {
        return Stream.of(
                        Number.class,
                        CharSequence.class,
                        Boolean.class,
                        Character.class,
                        Enum.class,
                        Pattern.class,
                        File.class,
                        Path.class)
                .anyMatch(type -> type.isInstance(value));
    }

    /** A closure may read a file whose name it holds. */
    private void addPlain(@Nullable Object value) {
        String written = String.valueOf(value);
        text.append(written.length()).append(':').append(written);
        if (!(value instanceof Number) && new File(written).isFile()) {
            text.append(Digests.ofFiles(List.of(Path.of(written))));
        }
    }

    private void addParts(Object value) {
        if (value instanceof Collection<?> items) {
            items.forEach(this::add);
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> add(Arrays.asList(key, item)));
        } else if (value.getClass().isArray()) {
            IntStream.range(0, Array.getLength(value)).forEach(i -> add(Array.get(value, i)));
        } else if (value instanceof Reference<?> reference) {
            add(reference.get());
        } else if (value instanceof Optional<?> optional) {
            add(optional.orElse(null));
        } else if (value instanceof Closure<?> closure) {
            addClosure(closure);
        } else if (value instanceof PursuitScript script) {
            addScript(script);
        } else if (value instanceof ClosurePart part) {
            add(part.body());
        } else if (value instanceof Clip clip) {
            add(clip.address() + clip.fingerprint());
        } else {
            // The text of a script's own classes counts already. Any other code may have changed unseen.
            inDoubt |= !isOwn(value.getClass())
                    && !value.getClass().getPackageName().equals(Box.class.getPackageName());
            addFields(value, value.getClass());
        }
    }

    private void addClosure(Closure<?> closure) {
        // The units' numbers differ from one run of a script to the next.
        text.append(closure.getClass().getName().replaceAll("UserScript\\d+", ""));
        inDoubt |= !isOwn(closure.getClass());
        addFields(closure, closure.getClass());
        add(closure.getThisObject());
        if (closure.getOwner() instanceof Closure<?> enclosing) {
            add(enclosing);
        }
    }

    /** Trackers and their results are what a script makes from its closures, not what those compute with. */
    private void addScript(PursuitScript script) {
        text.append(script.session().source());
        Map<?, ?> globals = script.getBinding().getVariables();
        globals.forEach((name, value) -> {
            if (!name.equals(OUTPUT)
                    && Stream.of(TrackerVariant.class, Comparison.class, Tuning.class, Table.class, Plot.class)
                            .noneMatch(type -> type.isInstance(value))) {
                add(Arrays.asList(name, value));
            }
        });
        addFields(script, script.getClass());
    }

    private void addFields(Object owner, Class<?> type) {
        for (Field field : inDoubt ? new Field[0] : type.getDeclaredFields()) {
            boolean groovys = field.getName().matches("metaClass|serialVersionUID|\\$.*|__.*");
            if (!groovys && (isOwn(type) || !Modifier.isStatic(field.getModifiers()))) {
                inDoubt |= !field.trySetAccessible();
                add(inDoubt ? null : ScriptErrors.guarded(() -> Optional.ofNullable(field.get(owner))));
            }
        }
        if (type.getSuperclass() != null && isOwn(type.getSuperclass())) {
            addFields(owner, type.getSuperclass());
        }
    }

    /** Whether one of our shells compiled it, from text that a session knows. A script's evaluate() has a shell of its own. */
    private static boolean isOwn(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader instanceof GroovyClassLoader.InnerLoader
                && loader.getParent() instanceof GroovyClassLoader shell
                && Objects.equals(shell.getParent(), Scripts.class.getClassLoader());
    }
}
