package org.pursuit.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.pursuit.api.InputException;

/** Writes under a temporary name and then moves, so that a failure or a kill never leaves half a file. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Fills a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    public static void writeText(Path file, String text) {
        write(file, temporary -> Files.writeString(temporary, text));
    }

    public static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
                // A pipe or a device cannot be replaced.
                content.writeTo(file);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path temporary = prepare(target);
            deleteOnExit(temporary);
            try {
                content.writeTo(temporary);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Fails now, not after a long run, if a file cannot be written. */
    public static void checkWritable(Path file) {
        try {
            if (!Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file)) {
                Files.delete(Files.createFile(prepare(file)));
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    public static InputException cannotWrite(Path path, IOException cause) {
        String reason = cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof FileAlreadyExistsException
                        ? "a file is in the way"
                        : cause instanceof NoSuchFileException
                                ? "its folder cannot be made"
                                : cause instanceof FileSystemException failure
                                        ? failure.getReason()
                                        : cause.getMessage();
        return new InputException("cannot write " + path + " (" + reason + "); choose another place", cause);
    }

    /** Removes a folder and all in it, without following links. */
    public static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            }
        }
    }

    private static void deleteOnExit(Path temporary) {
        try {
            temporary.toFile().deleteOnExit();
        } catch (IllegalStateException exiting) {
            // It is too late for that, and the write cleans up after itself.
        }
    }

    private static Path prepare(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; give a file name");
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return folder.resolve("." + UUID.randomUUID() + ".tmp");
    }
}
