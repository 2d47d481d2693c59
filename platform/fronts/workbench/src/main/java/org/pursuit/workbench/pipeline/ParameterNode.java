package org.pursuit.workbench.pipeline;

import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.PropertySupport;
import org.openide.nodes.Sheet;
import org.pursuit.api.Parameter;

/** Turns parameters' declarations into a property sheet, with the few that matter most first, and then a group for each part. Changed values are bold. */
final class ParameterNode extends AbstractNode {
    private static final List<String> MAIN =
            List.of("as-published", "particles", "detector", "features", "file", "spread", "reach", "occlusion.level");

    private final Function<String, @Nullable String> changes;
    private final BiConsumer<Parameter<?>, Object> onChange;

    ParameterNode(
            String name,
            List<Parameter<?>> parameters,
            Function<String, @Nullable String> changes,
            BiConsumer<Parameter<?>, Object> onChange) {
        super(Children.LEAF);
        this.changes = changes;
        this.onChange = onChange;
        setName(name);
        setShortDescription(
                parameters.isEmpty() ? "There are no such parameters." : "Select a parameter for its help.");
        Sheet sheet = new Sheet();
        for (Parameter<?> parameter : parameters.stream()
                .sorted(Comparator.comparing(each -> !MAIN.contains(each.name())))
                .toList()) {
            String group = MAIN.contains(parameter.name())
                    ? "main"
                    : parameter.name().contains(".")
                            ? parameter.name().substring(0, parameter.name().indexOf('.'))
                            : "general";
            if (sheet.get(group) == null) {
                Sheet.Set set = new Sheet.Set();
                set.setName(group);
                sheet.put(set);
            }
            sheet.get(group)
                    .put(
                            parameter.type() == Boolean.class
                                    ? new Value<>(parameter, Boolean.class, Boolean.class::cast)
                                    : new Value<>(parameter, String.class, Object::toString));
        }
        setSheet(sheet);
    }

    /** Numbers are edited as text, so that the declaration alone judges them. */
    private final class Value<T> extends PropertySupport.ReadWrite<T> {
        private final Parameter<?> parameter;
        private final Function<Object, T> shown;

        Value(Parameter<?> parameter, Class<T> type, Function<Object, T> shown) {
            super(
                    parameter.name(),
                    type,
                    MAIN.contains(parameter.name())
                            ? parameter.name()
                            : parameter.name().substring(parameter.name().indexOf('.') + 1),
                    parameter.help() + " (" + (parameter.range() + " " + parameter.unit()).strip() + "; default "
                            + parameter.defaultValue() + ")");
            this.parameter = parameter;
            this.shown = shown;
            setValue("suppressCustomEditor", true);
        }

        @Override
        public T getValue() {
            return shown.apply(Optional.ofNullable(changes.apply(getName()))
                    .<Object>map(parameter::accept)
                    .orElse(parameter.defaultValue()));
        }

        @Override
        public void setValue(T value) {
            onChange.accept(parameter, value);
        }

        @Override
        public boolean supportsDefaultValue() {
            return true;
        }

        @Override
        public boolean isDefaultValue() {
            return changes.apply(getName()) == null;
        }

        @Override
        public void restoreDefaultValue() {
            onChange.accept(parameter, parameter.defaultValue());
        }

        @Override
        public PropertyEditor getPropertyEditor() {
            return parameter.choices().isEmpty()
                    ? super.getPropertyEditor()
                    : new PropertyEditorSupport() {
                        @Override
                        public String[] getTags() {
                            return parameter.choices().toArray(String[]::new);
                        }
                    };
        }
    }
}
