package org.pursuit.media;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Mask;

/** PNG files with a palette, in which DAVIS keeps masks. OpenCV neither writes them nor tells their palette. */
public final class IndexedPng {

    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final int WITH_PALETTE = 3;
    private static final int COLOURS = 256;

    private IndexedPng() {}

    /** DAVIS's palette deals a number's bits out to red, green and blue, from their highest bits down. */
    public static int colour(int number) {
        return IntStream.range(0, 8)
                .map(bit -> (number >> bit & 1) << (23 - bit % 3 * 8 - bit / 3))
                .sum();
    }

    /** A file's bytes, for masks by their numbers from 1 to 254. */
    public static byte[] of(Map<Integer, Mask> masks, Box image) {
        int width = (int) image.width();
        int height = (int) image.height();
        // Each row starts with its filter, which is none.
        byte[] rows = new byte[(width + 1) * height];
        masks.forEach((number, mask) -> mask.forEachSpan((y, from, to) -> {
            if (y >= 0 && y < height && Math.max(0, from) < Math.min(width, to)) {
                Arrays.fill(
                        rows,
                        y * (width + 1) + 1 + Math.max(0, from),
                        y * (width + 1) + 1 + Math.min(width, to),
                        number.byteValue());
            }
        }));
        ByteBuffer palette = ByteBuffer.allocate(3 * COLOURS);
        IntStream.range(0, COLOURS)
                .map(IndexedPng::colour)
                .forEach(colour -> palette.put((byte) (colour >> 16)).putShort((short) colour));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(file)) {
            try (OutputStream deflating = new DeflaterOutputStream(packed)) {
                deflating.write(rows);
            }
            out.writeLong(SIGNATURE);
            chunk(
                    out,
                    "IHDR",
                    ByteBuffer.allocate(13)
                            .putInt(width)
                            .putInt(height)
                            .put((byte) Byte.SIZE)
                            .put((byte) WITH_PALETTE)
                            .array());
            chunk(out, "PLTE", palette.array());
            chunk(out, "IDAT", packed.toByteArray());
            chunk(out, "IEND", new byte[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** Its colours in their order, or none for any other kind of image. */
    static int[] palette(Path file) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            if (in.readLong() != SIGNATURE || in.readNBytes(25)[17] != WITH_PALETTE) {
                return new int[0];
            }
            while (true) {
                int length = in.readInt();
                if (new String(in.readNBytes(4), StandardCharsets.US_ASCII).equals("PLTE")) {
                    ByteBuffer colours = ByteBuffer.wrap(in.readNBytes(length));
                    return IntStream.range(0, length / 3)
                            .map(i -> (colours.get(3 * i) & 255) << 16 | colours.getChar(3 * i + 1))
                            .toArray();
                }
                in.skipNBytes(length + 4L);
            }
        } catch (IOException e) {
            throw new InputException(file + " is not a readable image; replace or remove it", e);
        }
    }

    private static void chunk(DataOutputStream out, String name, byte[] data) throws IOException {
        CRC32 sum = new CRC32();
        sum.update(name.getBytes(StandardCharsets.US_ASCII));
        sum.update(data);
        out.writeInt(data.length);
        out.writeBytes(name);
        out.write(data);
        out.writeInt((int) sum.getValue());
    }
}
