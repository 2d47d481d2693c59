package org.pursuit.api;

/** The extension point for detectors. */
public interface DetectorPlugin extends Plugin {
    Detector create(Settings settings, Context context);
}
