package org.pursuit.datasets.frames;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;

/** Notices when footage is replaced, so that no run joins the frames of two recordings. */
public final class FootageStamps {

    private final Supplier<List<Path>> listing;
    private List<Path> files = List.of();
    private List<Object> stamps = List.of();

    public FootageStamps(Supplier<List<Path>> listing) {
        this.listing = listing;
    }

    /** Checks the file that most likely holds a frame. The first call notes how all of them are. */
    public synchronized void check(int frame) {
        if (files.isEmpty()) {
            files = listing.get();
            stamps = files.stream().map(FootageStamps::stamp).toList();
        }
        int index = frame <= files.size() ? frame - 1 : 0;
        if (!files.isEmpty() && !stamp(files.get(index)).equals(stamps.get(index))) {
            throw new InputException(
                    files.get(index)
                            + " has changed since its footage was opened, so the frames may be of two recordings; open or run it again");
        }
    }

    public synchronized void checkAll() {
        IntStream.rangeClosed(1, files.size()).forEach(this::check);
    }

    private static Object stamp(Path file) {
        try {
            BasicFileAttributes read = Files.readAttributes(file, BasicFileAttributes.class);
            return read.size() + " " + read.lastModifiedTime() + " " + read.fileKey();
        } catch (IOException gone) {
            return "";
        }
    }
}
