package org.pursuit.networks;

import ai.onnxruntime.OrtEnvironment;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** ONNX Runtime unpacks itself into a new temporary folder at each start, and never removes that folder. */
final class UnpackedLibraries {
    /** Marks a folder as Pursuit's own, so that those of other programs are left alone. */
    private static final String MARK = "left-by-pursuit";

    private UnpackedLibraries() {}

    /** Loaded libraries need no files, except on Windows, which locks them. There a later start removes them. */
    static void remove() {
        try {
            Field field = Class.forName("ai.onnxruntime.OnnxRuntime", false, OrtEnvironment.class.getClassLoader())
                    .getDeclaredField("tempDirectory");
            field.setAccessible(true);
            if (field.get(null) instanceof Path own) {
                own.resolve(MARK).toFile().createNewFile();
                entries(own.resolveSibling(".").toFile())
                        .filter(folder ->
                                folder.getName().startsWith("onnxruntime-java") && new File(folder, MARK).exists())
                        .filter(folder -> !Files.isSymbolicLink(folder.toPath()))
                        .forEach(UnpackedLibraries::delete);
            }
        } catch (ReflectiveOperationException | IOException | LinkageError e) {
            // A folder that is left over does the run no harm.
        }
    }

    private static void delete(File folder) {
        entries(folder).filter(file -> !file.getName().equals(MARK)).forEach(File::delete);
        if (entries(folder).count() == 1 && new File(folder, MARK).delete()) {
            folder.delete();
        }
    }

    private static Stream<File> entries(File folder) {
        return Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]));
    }
}
