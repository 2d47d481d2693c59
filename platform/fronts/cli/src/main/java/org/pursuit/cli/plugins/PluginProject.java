package org.pursuit.cli.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.PluginKind;
import org.pursuit.experiments.Version;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;

/** Writes a small working Maven project from the templates beside this class. */
public record PluginProject(String id, String example, Path installation) {
    /** The examples that are not named after their kind. */
    private static final Map<String, PluginKind> FURTHER_EXAMPLES =
            Map.of("recipe", PluginKind.TRACKER, "network", PluginKind.FEATURE);

    public PluginKind kind() {
        return Optional.ofNullable(FURTHER_EXAMPLES.get(example)).orElseGet(() -> PluginKind.named(example));
    }

    public void write(Path folder) {
        if (!InstalledModule.isId(id)) {
            throw new InputException("'" + id + "' cannot be an id; use lower-case words with hyphens, as in my-idea");
        }
        if (Files.isRegularFile(folder) || !Folders.list(folder, entry -> true).isEmpty()) {
            throw new InputException(folder + " is not empty; choose a new folder");
        }
        String sources = "/java/" + javaPackage().replace('.', '/') + "/" + className();
        Map.of(
                        "pom.xml",
                        "pom.xml",
                        "README.md",
                        "README.md",
                        "src/main/nbm/manifest.mf",
                        "manifest.mf",
                        "src/main" + sources + ".java",
                        (FURTHER_EXAMPLES.containsKey(example) ? example : kind().id()) + ".java.txt",
                        "src/test" + sources + "Test.java",
                        kind() == PluginKind.FORMAT ? "format-test.java.txt" : "test.java.txt")
                .forEach((file, template) -> AtomicFiles.writeText(folder.resolve(file), filled(template)));
    }

    private String filled(String template) {
        try (InputStream text =
                Objects.requireNonNull(PluginProject.class.getResourceAsStream("templates/" + template))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("@id@", id)
                    .replace("@package@", javaPackage())
                    .replace("@Class@", className())
                    .replace("@Kind@", capitalised(kind().id()))
                    .replace("@kind@", kind().id())
                    .replace("@Type@", kind().type().getSimpleName())
                    .replace("@version@", Version.CURRENT)
                    .replace(
                            "@installation@",
                            installation.toString().replace("&", "&amp;").replace("<", "&lt;"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The kind at the end keeps an id such as "new" from being a Java keyword. */
    private String javaPackage() {
        return "plugins." + id.replace("-", "_") + "_" + kind().id();
    }

    private String className() {
        return Stream.of(id.split("-", -1)).map(PluginProject::capitalised).collect(Collectors.joining())
                + capitalised(kind().id());
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
