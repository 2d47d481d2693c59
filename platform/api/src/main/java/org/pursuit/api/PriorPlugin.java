package org.pursuit.api;

/** The extension point for priors. */
public interface PriorPlugin extends Plugin {
    Prior create(Settings settings, Context context);
}
