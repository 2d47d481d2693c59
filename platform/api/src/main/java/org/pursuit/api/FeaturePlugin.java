package org.pursuit.api;

/** The extension point for features. */
public interface FeaturePlugin extends Plugin {
    Feature create(Settings settings, Context context);

    /** The default scale of the likelihood {@code exp(-distance / sigma)}. */
    double sigma();

    default boolean needsDepth() {
        return false;
    }

    /** What it reads of a particle. The filter's particles hold the most that any of its features reads. */
    default StateKind state() {
        return StateKind.BOX;
    }

    /** Whether its features {@link Feature#propose} boxes. */
    default boolean proposes() {
        return false;
    }
}
