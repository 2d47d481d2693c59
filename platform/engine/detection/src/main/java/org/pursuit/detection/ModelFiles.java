package org.pursuit.detection;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

/** A fitted model on disk: gzip, then the detector's id, the format's number and the model's own data. */
public final class ModelFiles {
    public static final Parameter<String> MODEL =
            Parameter.text("model", "", "A file from 'pursuit train'; empty for the shipped face model.");
    private static final int FORMAT = 1;

    private ModelFiles() {}

    /** Reads a model's own data. */
    public interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    /** Writes a model's own data. */
    public interface Content {
        void write(DataOutputStream out) throws IOException;
    }

    public static byte[] bytes(String detector, Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(bytes))) {
            out.writeUTF("pursuit " + detector);
            out.writeInt(FORMAT);
            content.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static <T> T read(DetectorPlugin plugin, Settings settings, Reader<T> reader) {
        String detector = plugin.id();
        String file = settings.get(MODEL);
        if (!file.isEmpty() && !Files.isRegularFile(Path.of(file))) {
            throw new InputException("the model " + file + " does not exist; check the path");
        }
        try (InputStream stored = file.isEmpty()
                        ? Objects.requireNonNull(plugin.getClass().getResourceAsStream(detector + ".model"))
                        : Files.newInputStream(Path.of(file));
                DataInputStream in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(stored)))) {
            require(in.readUTF().equals("pursuit " + detector));
            int format = in.readInt();
            if (format > FORMAT) {
                throw new InputException(
                        file + " is in format " + format + ", from a newer Pursuit; upgrade, or train it again");
            }
            T model = reader.read(in);
            // Reading to the end checks gzip's checksum.
            require(in.read() < 0);
            return model;
        } catch (IOException e) {
            throw new InputException(
                    file + " is damaged, or no model of " + detector + "; make one with 'pursuit train " + detector
                            + "'",
                    e);
        }
    }

    /** A count that a damaged file cannot make large. */
    public static int readCount(DataInputStream in, int most) throws IOException {
        int count = in.readInt();
        require(count >= 0 && count <= most);
        return count;
    }

    private static void require(boolean holds) throws IOException {
        if (!holds) {
            throw new IOException("unexpected content");
        }
    }
}
