package org.pursuit.models;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.pursuit.api.InputException;

/** The installed models, a folder each. A file is checked when it comes in, and again whenever it is read. */
public record ModelStore(Path root, List<Model> known) {
    /** The start of the command in the message for a missing model. The workbench offers a button for it. */
    public static final String GET = "pursuit models get ";

    /** A download folder may hold a publisher's whole repository. */
    private static final int DEEPEST = 6;

    public static ModelStore atHome() {
        return new ModelStore(Home.folder().resolve("models"), Model.KNOWN);
    }

    public Model named(String name) {
        return known.stream()
                .filter(model -> model.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "model", name, known.stream().map(Model::name).toList()));
    }

    public boolean isInstalled(Model model) {
        return model.files().stream()
                .allMatch(file -> place(model, file).toFile().length() == file.size());
    }

    /** Fails, with the one command that mends it, unless all are installed. */
    public void require(Collection<String> names) {
        List<String> missing = names.stream()
                .distinct()
                .filter(name -> !isInstalled(named(name)))
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException((missing.size() == 1
                            ? "the model " + missing.get(0) + " is"
                            : "the models " + String.join(" and ", missing) + " are")
                    + " not installed; '" + GET + String.join(" ", missing) + "' downloads "
                    + (missing.size() == 1 ? "it" : "them"));
        }
    }

    public byte[] read(String name, String fileName) {
        require(List.of(name));
        Model model = named(name);
        Model.File file = model.files().stream()
                .filter(each -> each.name().equals(fileName))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "file of " + name,
                        fileName,
                        model.files().stream().map(Model.File::name).toList()));
        return checked(place(model, file), file)
                .orElseThrow(() -> new InputException(
                        place(model, file) + " is damaged; '" + GET + name + "' downloads it again"));
    }

    /** Downloads those of its files that are missing or damaged. The listener hears of each piece's bytes. */
    public void get(Model model, Download download, LongConsumer progress) {
        for (Model.File file : model.files()) {
            if (checked(place(model, file), file).isEmpty()) {
                byte[] bytes = download.fetch(file, progress);
                if (!file.matches(bytes)) {
                    throw new InputException(
                            file.address() + file.name()
                                    + " gave other bytes than were published, so nothing was installed; try again, or use 'pursuit models add'");
                }
                write(place(model, file), bytes);
            }
        }
    }

    /** Takes its files from a folder or below it, under whatever names. Nothing changes unless all are there. */
    public void add(Model model, Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + " is no folder; give the one that holds "
                    + model.files().get(0).name());
        }
        Map<Model.File, byte[]> found = new HashMap<>();
        try (Stream<Path> walk = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> candidates = walk.filter(Files::isRegularFile).toList();
            for (Model.File file : model.files()) {
                found.put(
                        file,
                        candidates.stream()
                                .flatMap(path -> checked(path, file).stream())
                                .findFirst()
                                .orElseThrow(() -> new InputException(folder
                                        + (candidates.stream().anyMatch(path -> path.endsWith(file.name()))
                                                ? " has a " + file.name() + " with another SHA-256 than "
                                                        + file.sha256()
                                                : " has no " + file.name())
                                        + "; take it from " + file.address() + file.name())));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("cannot list " + folder + "; check that you may read it", e);
        }
        found.forEach((file, bytes) -> write(place(model, file), bytes));
    }

    public void remove(Model model) {
        try {
            for (Model.File file : model.files()) {
                Files.deleteIfExists(place(model, file));
            }
        } catch (IOException e) {
            throw new InputException(
                    "cannot remove " + root.resolve(model.name()) + "; check that you may write there", e);
        }
    }

    private Path place(Model model, Model.File file) {
        return root.resolve(model.name()).resolve(file.name());
    }

    private static Optional<byte[]> checked(Path path, Model.File file) {
        try {
            return path.toFile().length() == file.size()
                    ? Optional.of(Files.readAllBytes(path)).filter(file::matches)
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static void write(Path place, byte[] bytes) {
        Path temporary = place.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            Files.createDirectories(requireNonNull(place.getParent()));
            Files.move(Files.write(temporary, bytes), place, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            temporary.toFile().delete();
            throw new InputException("cannot write " + place + " (" + e.getMessage() + "); check PURSUIT_HOME", e);
        }
    }
}
