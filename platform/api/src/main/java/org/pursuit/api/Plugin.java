package org.pursuit.api;

import java.util.List;
import java.util.Map;

/** What every extension declares. Register one with {@code @ServiceProvider}, and keep its constructor quick. */
public interface Plugin {
    /** The stable name that users type: lower-case letters, digits and hyphens. */
    String id();

    /** One line: what it does, when it suits and what confuses it. */
    String help();

    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** The names of those of {@code pursuit models} that it needs. An experiment then asks for them before it starts. */
    default List<String> models() {
        return List.of();
    }

    /** The models that it needs under some settings, for a plugin whose parameters choose among them. */
    default List<String> models(Settings settings) {
        return models();
    }

    /** All parameters, for a plugin that also offers those of the plugins that it is made of. */
    default List<Parameter<?>> parameters(Plugins installed) {
        return parameters();
    }

    /** Other defaults, by name, that follow from some chosen settings, as those of a preset do. */
    default Map<String, ?> impliedDefaults(Settings chosen) {
        return Map.of();
    }

    /** Parameters that follow from some changed ones, as those of a file that one of them names. */
    default List<Parameter<?>> furtherParameters(Map<String, ?> changes) {
        return List.of();
    }
}
