package org.pursuit.api;

import java.util.Arrays;
import java.util.Locale;

/** The extension points. */
public enum PluginKind {
    TRACKER(TrackerPlugin.class),
    FEATURE(FeaturePlugin.class),
    DETECTOR(DetectorPlugin.class),
    PRIOR(PriorPlugin.class),
    BACKEND(BackendPlugin.class),
    FORMAT(SequenceFormat.class),
    METRIC(Metric.class),
    MODEL(ModelPlugin.class),
    SEGMENTER(SegmenterPlugin.class);

    private final Class<? extends Plugin> type;

    PluginKind(Class<? extends Plugin> type) {
        this.type = type;
    }

    public Class<? extends Plugin> type() {
        return type;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The kind with this id, in the singular or the plural. */
    public static PluginKind named(String name) {
        for (PluginKind kind : values()) {
            if (name.equals(kind.id()) || name.equals(kind.id() + "s")) {
                return kind;
            }
        }
        throw InputException.unknown(
                "kind", name, Arrays.stream(values()).map(PluginKind::id).toList());
    }
}
