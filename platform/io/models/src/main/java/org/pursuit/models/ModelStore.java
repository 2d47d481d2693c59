package org.pursuit.models;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.pursuit.api.InputException;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;
import org.pursuit.api.Plugins;
import org.pursuit.files.AtomicFiles;

/** The installed models, a folder each. A file is checked when it comes in, and again before it is used. */
public record ModelStore(Path root, List<ModelPlugin> known) {
    /** The start of the command in the message for a missing model. The workbench offers a button for it. */
    public static final String GET = "pursuit models get ";

    public enum State {
        INSTALLED,
        NOT_INSTALLED,
        DAMAGED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public static ModelStore atHome(Plugins plugins) {
        return new ModelStore(Home.models(), plugins.all(ModelPlugin.class));
    }

    /** Whether users bring it themselves, so that it cannot be downloaded. */
    public static boolean isBrought(ModelPlugin model) {
        return model.files().stream().anyMatch(ModelFile.Brought.class::isInstance);
    }

    /** The bytes that {@link #get} downloads. */
    public static long size(ModelPlugin model) {
        return published(model).stream().mapToLong(ModelFile.Published::size).sum();
    }

    /** Its size in megabytes, or that users bring it. */
    public static String origin(ModelPlugin model) {
        return isBrought(model) ? "your own" : String.format(Locale.ROOT, "%.1f MB", size(model) / 1e6);
    }

    public static List<ModelFile.Published> published(ModelPlugin model) {
        return whole(model).stream()
                .filter(ModelFile.Published.class::isInstance)
                .map(ModelFile.Published.class::cast)
                .toList();
    }

    public ModelPlugin named(String name) {
        return known.stream()
                .filter(model -> model.id().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "model", name, known.stream().map(ModelPlugin::id).toList()));
    }

    public State state(ModelPlugin model) {
        List<ModelFile> files = whole(model);
        if (!files.stream().allMatch(file -> Files.exists(place(model, file)))) {
            return State.NOT_INSTALLED;
        }
        return files.stream().allMatch(file -> isSound(model, file)) ? State.INSTALLED : State.DAMAGED;
    }

    public boolean isInstalled(ModelPlugin model) {
        return state(model) == State.INSTALLED;
    }

    /** Fails, in one line with the commands that mend it, unless all are installed and sound. */
    public void require(Collection<String> names) {
        List<String> faults = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (ModelPlugin model : names.stream().distinct().map(this::named).toList()) {
            State state = state(model);
            if (state == State.NOT_INSTALLED && !isBrought(model)) {
                missing.add(model.id());
            } else if (state != State.INSTALLED) {
                faults.add("the model " + model.id() + " is " + state + "; "
                        + (isBrought(model) ? howToAdd(model) : "'" + GET + model.id() + "' downloads it again"));
            }
        }
        if (!missing.isEmpty()) {
            boolean one = missing.size() == 1;
            faults.add(
                    0,
                    (one ? "the model " : "the models ") + String.join(" and ", missing) + (one ? " is" : " are")
                            + " not installed; '" + GET + String.join(" ", missing) + "' downloads "
                            + (one ? "it" : "them"));
        }
        if (!faults.isEmpty()) {
            throw new InputException(String.join("; also, ", faults));
        }
    }

    /** The SHA-256 of each file of an installed model. */
    public List<String> digests(ModelPlugin model) {
        return whole(model).stream().map(file -> digest(model, file)).toList();
    }

    /** Downloads those of its files that are missing or damaged. The listener hears of {@link #size} bytes in all. */
    public void get(ModelPlugin model, Download download, LongConsumer progress) {
        if (isBrought(model)) {
            throw new InputException("the model " + model.id() + " has no download; " + howToAdd(model));
        }
        for (ModelFile.Published file : published(model)) {
            if (isSound(model, file)) {
                progress.accept(file.size());
            } else {
                download.fetch(file, place(model, file), progress);
            }
        }
    }

    /** Takes its files from a folder or below it, under whatever names. Nothing changes unless all are there. */
    public void add(ModelPlugin model, Path folder) {
        GivenFolder given = new GivenFolder(folder);
        Map<ModelFile, Path> found = whole(model).stream().collect(Collectors.toMap(file -> file, given::find));
        found.forEach((file, source) -> AtomicFiles.write(place(model, file), temporary -> {
            // A copy by path would keep a read-only source's mode, and could then not be replaced.
            try (var out = Files.newOutputStream(temporary)) {
                Files.copy(source, out);
            }
        }));
        if (isBrought(model)) {
            BroughtDigests.write(
                    folder(model),
                    found.keySet().stream()
                            .collect(Collectors.toMap(ModelFile::name, file -> FileDigests.of(place(model, file)))));
        }
    }

    public void remove(ModelPlugin model) {
        try {
            AtomicFiles.deleteTree(folder(model));
        } catch (IOException e) {
            throw new InputException("cannot remove " + folder(model) + "; check that you may write there", e);
        }
    }

    /** One file of a model, which has to be installed and sound. */
    NetworkFile file(String name, String fileName) {
        ModelPlugin model = named(name);
        ModelFile file = model.files().stream()
                .filter(each -> each.name().equals(fileName))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "file of " + name,
                        fileName,
                        model.files().stream().map(ModelFile::name).toList()));
        require(List.of(name));
        String label = "model:" + name + "/" + fileName;
        boolean anySize = model.takesAnySize(fileName);
        if (file instanceof ModelFile.Packed packed) {
            Path container = place(model, packed.container());
            return new NetworkFile(label, container, packed.container().sha256(), packed, anySize);
        }
        return new NetworkFile(label, place(model, file), digest(model, file), null, anySize);
    }

    /** The files that lie in its folder: a packed one's container stands for it. */
    private static List<ModelFile> whole(ModelPlugin model) {
        return model.files().stream()
                .map(file -> file instanceof ModelFile.Packed packed ? packed.container() : file)
                .distinct()
                .toList();
    }

    private static String howToAdd(ModelPlugin model) {
        return "'pursuit models add " + model.id() + " FOLDER' takes it from your own export";
    }

    private boolean isSound(ModelPlugin model, ModelFile file) {
        return FileDigests.matches(place(model, file), digest(model, file));
    }

    /** What it should be; empty for a brought file of which there is no record. */
    private String digest(ModelPlugin model, ModelFile file) {
        return file instanceof ModelFile.Published published
                ? published.sha256()
                : BroughtDigests.read(folder(model)).getOrDefault(file.name(), "");
    }

    private Path folder(ModelPlugin model) {
        return root.resolve(model.id());
    }

    private Path place(ModelPlugin model, ModelFile file) {
        return folder(model).resolve(file.name());
    }
}
