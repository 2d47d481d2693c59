package org.pursuit.datasets.files;

import java.io.IOException;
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
    private TextFiles() {}

    public static String read(Path file) {
        if (!Files.exists(file)) {
            throw new InputException(file + " does not exist; check the path");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; give a file");
        }
        try {
            String text = decode(Files.readAllBytes(file));
            if (text.indexOf('\0') >= 0) {
                throw new InputException(file + " is not a text file; save it as plain text or CSV");
            }
            return text.replace("\uFEFF", "").replace("\u001A", "").replaceAll("\r+\n|\r", "\n");
        } catch (IOException e) {
            throw new InputException("cannot read " + file + "; check that you may read it", e);
        }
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
