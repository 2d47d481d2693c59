package org.pursuit.models;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.files.Digests;

/** The SHA-256 of files. A process reads each once, and again only when its size or time changes. */
final class FileDigests {
    /** A file's time is this coarse on some systems, so a newer file could change again and keep it. */
    private static final Duration TICK = Duration.ofSeconds(2);

    private record Version(
            Path file,
            long size,
            FileTime modified,
            @Nullable Object identity) {}

    private static final Map<Version, String> KNOWN = new ConcurrentHashMap<>();

    private FileDigests() {}

    static String of(Path file) {
        try {
            return read(file);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + "; check that you may read it", e);
        }
    }

    static boolean matches(Path file, String sha256) {
        try {
            return read(file).equals(sha256);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String read(Path file) throws IOException {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        Version version = new Version(file.toAbsolutePath(), now.size(), now.lastModifiedTime(), now.fileKey());
        String digest = KNOWN.get(version);
        if (digest == null) {
            Duration age = Duration.between(version.modified.toInstant(), Instant.now());
            digest = Digests.sha256(file);
            if (age.abs().compareTo(TICK) > 0) {
                KNOWN.put(version, digest);
            }
        }
        return digest;
    }
}
