package org.pursuit.cli.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugin;
import org.pursuit.api.Plugins;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.Json;

/** The installed modules. The command line's have a folder each, which appears and disappears in one move; the plugin manager's lie in the workbench's user folder. */
public record PluginFolder(Path root, Path userFolder, Plugins builtIn) {
    private static final int FORMAT = 1;
    private static final String RECEIPT = "pursuit-plugin.json";
    private static final String CONTENT = "netbeans/";

    /** Lets a module be removed by its ids even when it no longer loads. */
    private record Receipt(int format, List<String> ids) {}

    /** The modules that work. Each of the others is named to the listener. */
    public List<InstalledModule> load(Consumer<String> skipped) {
        return load(jars().stream().filter(jar -> !jar.isOff(userFolder)).toList(), skipped);
    }

    /** Installs a module, or replaces its older self. Nothing changes unless it loads. Gives its plugins' ids. */
    public List<String> install(Path nbm) throws IOException {
        if (!Files.isRegularFile(nbm)) {
            throw new InputException(nbm + " does not exist; 'mvn package' writes the .nbm into target/");
        }
        Path staged = Files.createDirectories(root).resolve("." + UUID.randomUUID());
        try {
            unpack(nbm, staged);
            ModuleJar jar = ModuleJar.in(staged).stream()
                    .findFirst()
                    .orElseThrow(() -> new InputException("it holds no NetBeans module"));

            Plugins others = builtIn.with(
                    load(
                                    jars().stream()
                                            .filter(other -> !other.name().equals(jar.name()))
                                            .toList(),
                                    ignored -> {})
                            .stream()
                            .flatMap(module -> module.plugins().stream())
                            .toList());
            InstalledModule module = InstalledModule.load(jar, others);
            Path target = root.resolve(module.codeName());
            List<String> ids = module.idsAndClose();
            jar.track();
            AtomicFiles.writeText(staged.resolve(RECEIPT), Json.text(new Receipt(FORMAT, ids)));
            // The workbench keeps a cache of its modules until this file changes.
            Files.writeString(staged.resolve(".lastModified"), "");
            for (ModuleJar older : ModuleJar.in(userFolder)) {
                if (older.name().equals(jar.name())) {
                    older.deleteTracked();
                }
            }
            if (Files.exists(target)) {
                discard(target);
            }
            Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
            return ids;
        } catch (InputException e) {
            throw new InputException(
                    "cannot install " + nbm + ": " + e.getMessage() + "; correct it and build it again", e);
        } finally {
            AtomicFiles.deleteTree(staged);
        }
    }

    /** Removes the module with this code name, or the one that holds a plugin with this id. */
    public String remove(String id) throws IOException {
        List<ModuleJar> holders = jars().stream()
                .filter(jar -> jar.name().equals(id) || ids(jar).contains(id))
                .toList();
        if (holders.size() > 1) {
            throw new InputException("several modules hold '" + id + "'; name one of "
                    + holders.stream().map(ModuleJar::name).toList());
        }
        if (holders.isEmpty()) {
            throw builtIn.find(Plugin.class, id).isPresent()
                    ? new InputException("'" + id + "' is built in, and cannot be removed")
                    : InputException.unknown(
                            "installed plugin",
                            id,
                            jars().stream().flatMap(jar -> ids(jar).stream()).toList());
        }
        ModuleJar holder = holders.get(0);
        if (holder.cluster().equals(userFolder)) {
            holder.deleteTracked();
        } else {
            discard(holder.cluster());
        }
        return holder.name();
    }

    /** A recipe may name the parts of another module, so those that fail are tried again while others still load. */
    private List<InstalledModule> load(List<ModuleJar> jars, Consumer<String> skipped) {
        List<InstalledModule> modules = new ArrayList<>();
        Map<ModuleJar, InputException> failures = new LinkedHashMap<>();
        Plugins present = builtIn;
        for (List<ModuleJar> waiting = jars;
                !waiting.isEmpty();
                waiting = failures.size() < waiting.size() ? List.copyOf(failures.keySet()) : List.of()) {
            failures.clear();
            for (ModuleJar jar : waiting) {
                try {
                    InstalledModule module = InstalledModule.load(jar, present);
                    modules.add(module);
                    present = present.with(module.plugins());
                } catch (InputException e) {
                    failures.put(jar, e);
                }
            }
        }
        failures.forEach((jar, e) -> skipped.accept("skipped the plugin " + String.join(", ", ids(jar)) + " ("
                + jar.name() + "): " + e.getMessage() + "; 'pursuit plugin remove " + jar.name() + "' removes it"));
        return modules;
    }

    private List<ModuleJar> jars() {
        return Stream.concat(Stream.of(userFolder), Folders.list(root, Files::isDirectory).stream())
                .flatMap(cluster -> ModuleJar.in(cluster).stream())
                .toList();
    }

    private List<String> ids(ModuleJar jar) {
        try {
            return jar.cluster().equals(userFolder)
                    ? InstalledModule.load(jar, builtIn).idsAndClose()
                    : Objects.requireNonNullElse(
                            Json.read(jar.cluster().resolve(RECEIPT), Receipt.class).ids, List.of());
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
