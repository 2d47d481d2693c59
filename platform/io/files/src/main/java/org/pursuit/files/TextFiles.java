package org.pursuit.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.pursuit.api.InputException;

/** Reads text as people save it: in UTF-8, UTF-16 or a Western code page, with any line ends. */
public final class TextFiles {
    private static final int LONGEST_FILE = 1 << 30;
    private static final int LONGEST_ROW = 1_000_000;

    private TextFiles() {}

    public static String read(Path file) {
        return read(file, LONGEST_FILE);
    }

    /** The first few characters of a regular file, by which its kind can be told. A pipe can be read only once, and gives none. */
    public static String start(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return decode(in.readNBytes(256)).replaceFirst("^[\\s\\uFEFF\u00ef\u00bb\u00bf]+", "");
        } catch (IOException unreadable) {
            return "";
        }
    }

    static String readTable(Path file) {
        return read(file, LONGEST_ROW);
    }

    private static String read(Path file, int longestLine) {
        if (!Files.exists(file)) {
            throw new InputException(file + " does not exist; check the path");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; give a file");
        }
        try {
            String text = decode(bytes(file, longestLine));
            if (text.indexOf('\0') >= 0) {
                throw new InputException(file + " is not a text file; save it as plain text or CSV");
            }
            return text.replace("\uFEFF", "").replace("\u001A", "").replaceAll("(?<!\r)\r++\n|\r", "\n");
        } catch (IOException e) {
            throw new InputException("cannot read " + file + "; check that you may read it", e);
        }
    }

    /** The limits are checked on the way, so that a wrong file is refused before it fills the memory. */
    private static byte[] bytes(Path file, int longestLine) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        long size = Files.size(file);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] chunk = new byte[8192];
            for (int count = in.read(chunk), line = 0; count >= 0; count = in.read(chunk)) {
                for (int i = 0; i < count && line <= longestLine; i++) {
                    line = chunk[i] == '\n' || chunk[i] == '\r' ? 0 : line + 1;
                }
                if (Math.max(size, all.size()) > LONGEST_FILE) {
                    throw new InputException(
                            file + " is over the limit of 1 GB for text; check that it is the right file");
                }
                if (line > longestLine) {
                    throw new InputException(file + " has a line over the limit of " + longestLine
                            + " bytes; give a text file with a row on each line");
                }
                all.write(chunk, 0, count);
            }
        }
        return all.toByteArray();
    }

    private static String decode(byte[] bytes) {
        // A byte-order mark, or the zero half of a first character that is ASCII.
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (head.equals("fffe0000")) {
            return new String(bytes, Charset.forName("UTF-32LE"));
        }
        if (head.matches("(fffe|(?!00)..00).*")) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (head.matches("(feff|00(?!00)..).*")) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
