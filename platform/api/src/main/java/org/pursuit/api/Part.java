package org.pursuit.api;

/**
 * One plugin's place in a recipe.
 *
 * @param label what its parameters start with, before a dot; empty for the short names of a paper's own parts
 */
public record Part(PluginKind kind, String id, String label) {
    public String prefix() {
        return label.isEmpty() ? "" : label + ".";
    }

    /** What insights call it. */
    public String name() {
        return label.isEmpty() ? id : label;
    }
}
