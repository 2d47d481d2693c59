package org.pursuit.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/**
 * A plugin's setting, declared once. The command line, scripts, validation, run records and the reference page all
 * follow from this declaration.
 *
 * @param <T> Integer, Double, Boolean or String
 */
public final class Parameter<T> {
    private final String name;
    private final Class<T> type;
    private final T defaultValue;
    private final Limits limits;
    private final String unit;
    private final String help;

    private static final String RETIRED = "It no longer acts, and is accepted so that older scripts run.";

    private record Limits(double least, double most, List<String> choices) {
        static final Limits NONE = new Limits(0, 0, List.of());
    }

    private Parameter(String name, Class<T> type, Object defaultValue, Limits limits, String unit, String help) {
        this.name = name;
        this.type = type;
        this.limits = limits;
        this.unit = unit;
        this.help = help;
        this.defaultValue = accept(defaultValue);
    }

    public static Parameter<Integer> integer(String name, int defaultValue, int least, int most, String help) {
        return new Parameter<>(name, Integer.class, defaultValue, new Limits(least, most, List.of()), "", help);
    }

    public static Parameter<Double> number(String name, double defaultValue, double least, double most, String help) {
        return new Parameter<>(name, Double.class, defaultValue, new Limits(least, most, List.of()), "", help);
    }

    public static Parameter<Boolean> flag(String name, boolean defaultValue, String help) {
        return new Parameter<>(name, Boolean.class, defaultValue, Limits.NONE, "", help);
    }

    public static Parameter<String> choice(String name, String defaultValue, List<String> choices, String help) {
        return new Parameter<>(name, String.class, defaultValue, new Limits(0, 0, List.copyOf(choices)), "", help);
    }

    public static Parameter<String> text(String name, String defaultValue, String help) {
        return new Parameter<>(name, String.class, defaultValue, Limits.NONE, "", help);
    }

    /** This parameter with a unit, such as "pixels". */
    public Parameter<T> in(String newUnit) {
        return new Parameter<>(name, type, defaultValue, limits, newUnit, help);
    }

    /** This parameter once it no longer acts. It stays accepted, and whoever changes it is told so. */
    public Parameter<T> retired() {
        return new Parameter<>(name, type, defaultValue, limits, unit, RETIRED);
    }

    public boolean isRetired() {
        return help.equals(RETIRED);
    }

    public Parameter<T> prefixed(String prefix) {
        return new Parameter<>(prefix + name, type, defaultValue, limits, unit, help);
    }

    public Parameter<T> withDefault(Object value) {
        return new Parameter<>(name, type, value, limits, unit, help);
    }

    public String name() {
        return name;
    }

    public Class<T> type() {
        return type;
    }

    public T defaultValue() {
        return defaultValue;
    }

    public String unit() {
        return unit;
    }

    public String help() {
        return help;
    }

    /** The allowed texts, or none if it is no choice. */
    public List<String> choices() {
        return limits.choices;
    }

    /** The allowed values in words, such as "0 to 1". */
    public String range() {
        if (type == Boolean.class) {
            return "true or false";
        }
        if (type == String.class) {
            return limits.choices.isEmpty() ? "text" : String.join(", ", limits.choices);
        }
        return plain(limits.least) + " to " + plain(limits.most);
    }

    /**
     * Converts a value, or its text, to this parameter's type.
     *
     * @throws InputException if it is of another kind or out of range
     */
    public T accept(Object value) {
        String text = value.toString().strip();
        if (type == String.class) {
            if (!limits.choices.isEmpty() && !limits.choices.contains(text)) {
                throw InputException.unknown(name, text, limits.choices);
            }
            return type.cast(text);
        }
        if (type == Boolean.class) {
            return type.cast(
                    switch (text.toLowerCase(Locale.ROOT)) {
                        case "true", "yes", "on", "1" -> true;
                        case "false", "no", "off", "0" -> false;
                        default -> throw refusal(text);
                    });
        }
        double number = numberIn(text);
        if (number < limits.least || number > limits.most || (type == Integer.class && number != Math.rint(number))) {
            throw refusal(text);
        }
        return type == Integer.class ? type.cast((int) number) : type.cast(number);
    }

    private double numberIn(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw refusal(text);
        }
    }

    private InputException refusal(String text) {
        String kind = type == Integer.class ? "a whole number from " : type == Double.class ? "a number from " : "";
        return new InputException("parameter '" + name + "' cannot be '" + text + "'; give " + kind + range());
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
