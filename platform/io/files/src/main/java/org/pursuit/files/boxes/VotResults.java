package org.pursuit.files.boxes;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Outline;
import org.pursuit.api.Track;
import org.pursuit.files.Folders;
import org.pursuit.files.NumberTable;

/** The VOT toolkit's result files, as text or binary: a region or a code for each step. */
public final class VotResults {
    public static final int SKIPPED = 0;
    public static final int STARTED = 1;
    public static final int FAILED = 2;
    private static final int REGION = -1;

    private VotResults() {}

    /** A step with a code has {@link Estimate#MISSING}. */
    public record Step(int code, Estimate estimate) {}

    public static List<Step> read(Path file, int origin) {
        NumberTable table = table(file);
        Track track = TrackFiles.track(BoxRows.bare(table, origin));
        if (track.length() != table.rows().size() || table.rows().stream().noneMatch(row -> code(row) == STARTED)) {
            throw new InputException(
                    file
                            + " has no code 1 for a start, so it is not one of the VOT toolkit's runs; score a plain track under a one-pass protocol");
        }
        return IntStream.range(0, track.length())
                .mapToObj(i -> new Step(code(table.rows().get(i)), track.at(i + 1)))
                .toList();
    }

    /** A line of the text form. */
    public static String region(Estimate estimate, int origin) {
        Box box = estimate.box().shifted(origin, origin);
        Outline outline = estimate.outline();
        return !box.isProper()
                ? String.valueOf(SKIPPED)
                : outline != null && origin == 0
                        ? outline.text()
                        : TrackFormat.numbers(box.x(), box.y(), box.width(), box.height());
    }

    private static NumberTable table(Path file) {
        return isBinary(file) ? binary(file) : NumberTable.read(file);
    }

    static boolean hasResets(Path file) {
        return table(file).rows().stream().skip(1).anyMatch(row -> code(row) == FAILED || code(row) == STARTED);
    }

    static boolean isBinary(Path file) {
        return Folders.name(file).endsWith(".bin");
    }

    static NumberTable binary(Path file) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
            if (bytes.getShort() != 1) {
                throw damaged(file);
            }
            List<NumberTable.Row> rows = new ArrayList<>();
            for (long left = Integer.toUnsignedLong(bytes.getInt()); left > 0; left--) {
                byte type = bytes.get();
                rows.add(new NumberTable.Row(rows.size() + 1, values(bytes, type, file), type == 3));
            }
            return new NumberTable(file, List.of(), rows);
        } catch (BufferUnderflowException e) {
            throw damaged(file);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + "; check that it exists and that you may read it", e);
        }
    }

    private static double[] values(ByteBuffer bytes, byte type, Path file) {
        DoubleSupplier unsigned = () -> Short.toUnsignedInt(bytes.getShort());
        double[] values = switch (type) {
            case 0 -> new double[] {bytes.getInt()};
            case 1 -> DoubleStream.generate(bytes::getFloat).limit(4).toArray();
            case 2 ->
                DoubleStream.generate(bytes::getFloat)
                        .limit(2L * (int) unsigned.getAsDouble())
                        .toArray();
            case 3 ->
                DoubleStream.concat(
                                DoubleStream.of(
                                        bytes.getShort(),
                                        bytes.getShort(),
                                        unsigned.getAsDouble(),
                                        unsigned.getAsDouble()),
                                DoubleStream.generate(unsigned).limit((int) unsigned.getAsDouble()))
                        .toArray();
            default -> throw damaged(file);
        };
        return values.length == 0 ? new double[] {SKIPPED} : values;
    }

    private static int code(NumberTable.Row row) {
        return row.values().length == 1 ? (int) row.values()[0] : REGION;
    }

    private static InputException damaged(Path file) {
        return new InputException(file + " is not a whole binary result of the VOT toolkit; run that sequence again");
    }
}
