package org.pursuit.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugin;
import org.pursuit.api.Plugins;
import org.pursuit.datasets.Folders;
import org.pursuit.datasets.files.AtomicFiles;
import org.pursuit.datasets.files.Json;

/** The installed modules, one folder each. A folder appears and disappears in one move. */
record PluginFolder(Path root, Plugins builtIn) {
    private static final int FORMAT = 1;
    private static final String RECEIPT = "pursuit-plugin.json";
    private static final String CONTENT = "netbeans/";

    /** Lets a module be removed by its ids even when it no longer loads. */
    private record Receipt(int format, List<String> ids) {}

    /** The modules that work. Each of the others is named to the listener. */
    List<InstalledModule> load(Consumer<String> skipped) {
        return load(folders(), skipped);
    }

    /** Installs a module, or replaces its older self. Nothing changes unless it loads. */
    InstalledModule install(Path nbm) throws IOException {
        if (!Files.isRegularFile(nbm)) {
            throw new InputException(nbm + " does not exist; 'mvn package' writes the .nbm into target/");
        }
        Path staged = Files.createDirectories(root).resolve("." + UUID.randomUUID());
        try {
            unpack(nbm, staged);
            Path target = root.resolve(InstalledModule.load(staged, builtIn).codeName());
            Plugins others = builtIn.with(
                    load(
                                    folders().stream()
                                            .filter(folder -> !folder.equals(target))
                                            .toList(),
                                    ignored -> {})
                            .stream()
                            .flatMap(module -> module.plugins().stream())
                            .toList());
            InstalledModule module = InstalledModule.load(staged, others);
            AtomicFiles.writeText(
                    staged.resolve(RECEIPT),
                    Json.text(new Receipt(
                            FORMAT, module.plugins().stream().map(Plugin::id).toList())));
            // The workbench keeps a cache of its modules until this file changes.
            Files.writeString(staged.resolve(".lastModified"), "");
            if (Files.exists(target)) {
                discard(target);
            }
            Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
            return module;
        } catch (InputException e) {
            throw new InputException(
                    "cannot install " + nbm + ": " + e.getMessage() + "; correct it and build it again", e);
        } finally {
            AtomicFiles.deleteTree(staged);
        }
    }

    /** Removes the module with this code name, or the one that holds a plugin with this id. */
    String remove(String id) throws IOException {
        List<Path> holders = folders().stream()
                .filter(folder -> Folders.name(folder).equals(id) || ids(folder).contains(id))
                .toList();
        if (holders.size() > 1) {
            throw new InputException("several modules hold '" + id + "'; name one of "
                    + holders.stream().map(Folders::name).toList());
        }
        if (holders.isEmpty()) {
            throw builtIn.find(Plugin.class, id).isPresent()
                    ? new InputException("'" + id + "' is built in, and cannot be removed")
                    : InputException.unknown(
                            "installed plugin",
                            id,
                            folders().stream()
                                    .flatMap(folder -> ids(folder).stream())
                                    .toList());
        }
        discard(holders.get(0));
        return Folders.name(holders.get(0));
    }

    private List<InstalledModule> load(List<Path> folders, Consumer<String> skipped) {
        List<InstalledModule> modules = new ArrayList<>();
        Plugins present = builtIn;
        for (Path folder : folders) {
            try {
                InstalledModule module = InstalledModule.load(folder, present);
                modules.add(module);
                present = present.with(module.plugins());
            } catch (InputException e) {
                String name = Folders.name(folder);
                skipped.accept("skipped the plugin " + String.join(", ", ids(folder)) + " (" + name + "): "
                        + e.getMessage() + "; 'pursuit plugin remove " + name + "' removes it");
            }
        }
        return modules;
    }

    private List<Path> folders() {
        return Folders.list(root, Files::isDirectory);
    }

    private static List<String> ids(Path folder) {
        try {
            return Objects.requireNonNullElse(Json.read(folder.resolve(RECEIPT), Receipt.class).ids, List.of());
        } catch (InputException damaged) {
            return List.of();
        }
    }

    private void discard(Path folder) throws IOException {
        AtomicFiles.deleteTree(
                Files.move(folder, root.resolve("." + UUID.randomUUID()), StandardCopyOption.ATOMIC_MOVE));
    }

    private static void unpack(Path nbm, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(nbm.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(each -> !each.isDirectory() && each.getName().startsWith(CONTENT))
                    .toList()) {
                Path file = folder.resolve(entry.getName().substring(CONTENT.length()))
                        .normalize();
                if (!file.startsWith(folder)) {
                    throw new InputException("its entry " + entry.getName() + " points outside the plugin's folder");
                }
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                try (InputStream content = zip.getInputStream(entry)) {
                    Files.copy(content, file);
                }
            }
        } catch (ZipException e) {
            throw new InputException("it is not an NBM file", e);
        }
    }
}
