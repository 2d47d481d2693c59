package org.pursuit.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What is said of a target in words. It passes from keys and detections into every export that has a place for it.
 *
 * @param name what a user calls this one target, or empty
 * @param className its kind, such as "car", or empty
 * @param attributes a labelling tool's further values
 */
public record Tags(String name, String className, Map<String, String> attributes) {

    public static final Tags NONE = new Tags("", "", Map.of());

    public Tags {
        attributes = attributes.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(attributes));
    }

    public static Tags ofClass(String className) {
        return className.isEmpty() ? NONE : new Tags("", className, Map.of());
    }
}
