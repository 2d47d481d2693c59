package org.pursuit.media;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One picture on disk.
 *
 * @param page its place in a TIFF stack from 0, or -1 in a file with one picture
 */
public record ImagePage(Path file, int page) {
    private static final int SUBFILE_TYPE = 254;
    private static final int BIG_TIFF = 43;

    public ImagePage(Path file) {
        this(file, -1);
    }

    /** A file's pictures, without a TIFF's thumbnails. A file that cannot be read counts as one, so that its turn names it. */
    public static List<ImagePage> in(Path file) {
        if (file.toString().matches("(?is).*\\.tiff?")) {
            try (FileChannel channel = FileChannel.open(file)) {
                List<ImagePage> pages = tiffPages(file, channel);
                if (pages.size() > 1) {
                    return pages;
                }
            } catch (IOException | IllegalArgumentException unreadable) {
                return List.of(new ImagePage(file));
            }
        }
        return List.of(new ImagePage(file));
    }

    @Override
    public String toString() {
        return page < 0 ? file.toString() : file + ", page " + (page + 1) + ",";
    }

    /** Follows the chain of directories. One that is cut off still counts, so that the cut is reported. */
    private static List<ImagePage> tiffPages(Path file, FileChannel channel) throws IOException {
        ByteOrder order = read(channel, 0, 2, ByteOrder.BIG_ENDIAN).get(0) == 'I'
                ? ByteOrder.LITTLE_ENDIAN
                : ByteOrder.BIG_ENDIAN;
        ByteBuffer header = read(channel, 0, 16, order);
        boolean big = header.getShort(2) == BIG_TIFF;
        int countBytes = big ? 8 : 2;
        int entryBytes = big ? 20 : 12;
        List<ImagePage> pages = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        long at = big ? header.getLong(8) : Integer.toUnsignedLong(header.getInt(4));
        while (at > 0 && seen.add(at)) {
            ByteBuffer start = read(channel, at, countBytes + entryBytes, order);
            long entries = big ? start.getLong(0) : start.getChar(0);
            boolean thumbnail =
                    start.getChar(countBytes) == SUBFILE_TYPE && (start.getInt(countBytes + (big ? 12 : 8)) & 1) != 0;
            if (!thumbnail) {
                pages.add(new ImagePage(file, seen.size() - 1));
            }
            ByteBuffer next = read(channel, at + countBytes + entries * entryBytes, 8, order);
            at = big ? next.getLong(0) : Integer.toUnsignedLong(next.getInt(0));
        }
        return pages;
    }

    /** What lies past the end reads as zeros. */
    private static ByteBuffer read(FileChannel channel, long at, int length, ByteOrder order) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(order);
        channel.read(bytes, at);
        return bytes;
    }
}
