package org.pursuit.models;

import java.nio.file.Path;
import java.util.Objects;

/** The folder for settings, installed plugins and models. */
public final class Home {
    private Home() {}

    public static Path folder() {
        String moved =
                System.getProperty("pursuit.home", Objects.requireNonNullElse(System.getenv("PURSUIT_HOME"), ""));
        return (moved.isEmpty() ? Path.of(System.getProperty("user.home"), ".pursuit") : Path.of(moved))
                .toAbsolutePath();
    }

    static Path models() {
        return folder().resolve("models");
    }

    /** Where a user puts another build of ONNX Runtime's native libraries. */
    static Path onnxRuntime() {
        return folder().resolve("onnxruntime");
    }
}
