package org.pursuit.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.pursuit.api.InputException;

/** Turns users' names into names that any file system takes. */
public final class FileNames {
    private static final int LONGEST = 80;

    private FileNames() {}

    /** A name that had to change gets a digest, so that different names stay different. */
    public static String safe(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9._+=~-]|^[.-]|\\.$", "_");
        return plain.equals(name) && !name.isEmpty() && name.length() <= LONGEST
                ? name
                : plain.substring(0, Math.min(LONGEST, plain.length())) + "-"
                        + Digests.of(name).substring(0, 8);
    }

    /** The path that a user has typed. */
    public static Path path(String input) {
        try {
            return Path.of(input);
        } catch (InvalidPathException e) {
            throw new InputException("'" + input + "' cannot be a path; check its characters", e);
        }
    }
}
