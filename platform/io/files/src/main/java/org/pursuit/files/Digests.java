package org.pursuit.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Short fingerprints. */
public final class Digests {
    private static final int BYTES = 12;

    private Digests() {}

    public static String of(String text) {
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)),
                            0,
                            BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** From the files' names, sizes and times: reading a large dataset would take as long as tracking it. */
    public static String ofFiles(List<Path> files) {
        return of(files.stream()
                .map(Path::toFile)
                .map(file -> file.getName() + ":" + file.length() + ":" + file.lastModified())
                .collect(Collectors.joining("\n")));
    }
}
