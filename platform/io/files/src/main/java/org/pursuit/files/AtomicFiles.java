package org.pursuit.files;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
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
            Path temporary = prepare(realPath(file));
            deleteOnExit(temporary);
            try {
                content.writeTo(temporary);
                replace(file, temporary);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Moves a finished file over another, whose mode it takes. It is on the disk first, so a power cut leaves one of the two whole. */
    public static void replace(Path file, Path finished) throws IOException {
        Path target = realPath(file);
        // Unlike a channel, this is not closed by an interrupt, after which the track so far is still to be saved.
        try (RandomAccessFile content =
                new RandomAccessFile(finished.toFile(), Files.isWritable(finished) ? "rw" : "r")) {
            content.getFD().sync();
        }
        PosixFileAttributeView successor = Files.getFileAttributeView(finished, PosixFileAttributeView.class);
        if (successor != null && Files.exists(target)) {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            // Only some users may give a file away, and some file systems have no modes.
            tryTo(unused -> successor.setGroup(old.group()), finished);
            tryTo(unused -> successor.setPermissions(old.permissions()), finished);
            tryTo(unused -> successor.setOwner(old.owner()), finished);
        }
        Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
        syncFolder(Objects.requireNonNull(target.toAbsolutePath().getParent()));
    }

    /** Makes a move within a folder last. Windows cannot, and does not need to. */
    public static void syncFolder(Path folder) {
        tryTo(
                path -> {
                    try (FileChannel channel = FileChannel.open(path)) {
                        channel.force(true);
                    }
                },
                folder);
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

    public static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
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
        if (isReadOnly(file)) {
            throw new InputException(file + " is read-only; make it writable, or choose another name");
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return folder.resolve("." + UUID.randomUUID() + ".tmp");
    }

    /** The administrator may write to anything, but the mode still says what the owner wants. */
    private static boolean isReadOnly(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return Files.exists(file)
                && (!Files.isWritable(file)
                        || (view != null
                                && !PosixFilePermissions.toString(
                                                view.readAttributes().permissions())
                                        .contains("w")));
    }

    private static Path realPath(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file;
    }

    private static void tryTo(Content step, Path path) {
        try {
            step.writeTo(path);
        } catch (IOException | UnsupportedOperationException unavailable) {
            // The file is whole without it.
        }
    }
}
