package org.pursuit.files;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** SHA-256, whole or as short fingerprints. */
public final class Digests {
    private static final int BYTES = 12;
    private static final long SMALL = 1 << 20;

    private Digests() {}

    public static String of(String text) {
        return sha256(text.getBytes(StandardCharsets.UTF_8)).substring(0, 2 * BYTES);
    }

    public static String sha256(byte[] bytes) {
        return HexFormat.of().formatHex(newDigest().digest(bytes));
    }

    public static String sha256(Path file) throws IOException {
        MessageDigest digest = newDigest();
        // Unlike a channel's stream, this is not closed by an interrupt, which would make a sound file look damaged.
        try (InputStream in = new DigestInputStream(new FileInputStream(file.toFile()), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** From the files' names, sizes and times: reading a large dataset would take as long as tracking it. */
    public static String ofFiles(List<Path> files) {
        return of(files.stream()
                .map(Path::toFile)
                .map(file -> file.getName() + ":" + file.length() + ":" + file.lastModified())
                .collect(Collectors.joining("\n")));
    }

    /** Of a small file's bytes, of a large one's size and time, or of a folder's names. One that is missing has a digest too. */
    public static String ofContent(String path) {
        File file = new File(path);
        try {
            if (file.isDirectory()) {
                return of(Folders.list(file.toPath(), entry -> true).stream()
                        .map(Folders::name)
                        .toList()
                        .toString());
            }
            return !file.isFile()
                    ? ""
                    : file.length() > SMALL
                            ? ofFiles(List.of(file.toPath()))
                            : sha256(file.toPath()).substring(0, 2 * BYTES);
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
