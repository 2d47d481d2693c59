package org.pursuit.experiments;

/** The release. */
public final class Version {
    public static final String CURRENT = "0.1.0";

    private Version() {}
}
