package org.pursuit.api;

/** The extension point for likelihood backends. */
public interface BackendPlugin extends Plugin {
    Backend create(int threads);
}
