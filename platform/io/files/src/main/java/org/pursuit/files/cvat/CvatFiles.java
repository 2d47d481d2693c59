package org.pursuit.files.cvat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.pursuit.api.InputException;
import org.pursuit.files.Folders;
import org.pursuit.files.TextFiles;

/** Finds CVAT's XML: in a file, or in the zip that CVAT gives. FILE#TASK names one task of a project. */
public final class CvatFiles {

    public static final String NAME = "annotations.xml";
    private static final int MOST_BYTES = 1 << 30;

    private CvatFiles() {}

    public static boolean recognises(Path given) {
        return TextFiles.start(file(given)).matches("(?s)(<[?!]|<annotation|PK\u0003\u0004).*");
    }

    /** The task's name or id, or empty. */
    static String task(Path given) {
        return Folders.name(given).substring(Folders.name(file(given)).length()).replaceFirst("#", "");
    }

    static String text(Path given) {
        Path file = file(given);
        if (!TextFiles.start(file).startsWith("PK")) {
            return TextFiles.read(file).strip();
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> found = zip.stream()
                    .filter(entry -> ("/" + entry.getName()).endsWith("/" + NAME))
                    .toList();
            if (found.size() != 1) {
                throw new InputException(file + " has " + (found.isEmpty() ? "no " : "more than one ") + NAME
                        + "; export one task or project as 'CVAT for video'");
            }
            byte[] bytes = zip.getInputStream(found.get(0)).readNBytes(MOST_BYTES);
            return new String(bytes, StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .strip();
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(file + " is not a whole zip; export it again", e);
        }
    }

    private static Path file(Path given) {
        int mark = Folders.name(given).indexOf('#');
        return mark < 1 || Files.exists(given)
                ? given
                : given.resolveSibling(Folders.name(given).substring(0, mark));
    }
}
