package org.pursuit.experiments;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.FileNames;
import org.pursuit.files.Json;
import org.pursuit.files.boxes.TrackFiles;

/**
 * An experiment on disk; docs/experiments.md has the layout. A run is built aside and moved into place whole, so a kill
 * at any moment leaves it either finished or absent.
 */
public final class ResultFolder {
    static final int FORMAT = 1;

    static final String INDEX = "experiment.json";
    private static final String RECORD = "run.json";
    private static final String TRACK = "track.csv";

    private final Path root;

    private record Index(
            int format, String version, List<String> trackers, List<Listed> sequences, List<RunName> runs) {
        Index {
            // Copying refuses what a damaged file lacks.
            trackers = List.copyOf(trackers);
            sequences = List.copyOf(sequences);
            runs = List.copyOf(runs);
        }
    }

    private record Listed(String name, boolean rendered, Clip.@Nullable Address address, List<String> notes) {
        Listed {
            requireNonNull(name);
            notes = List.copyOf(Objects.requireNonNullElse(notes, List.of()));
        }
    }

    public ResultFolder(Path root) {
        this.root = root.toAbsolutePath().normalize();
        if (Files.isRegularFile(root.resolve(INDEX))) {
            Json.read(root.resolve(INDEX), Index.class, FORMAT);
        }
    }

    public Path root() {
        return root;
    }

    /** Keeps other commands out until it is closed, and clears what a killed one left. */
    Closeable claim() throws IOException {
        Files.createDirectories(root);
        FileChannel channel =
                FileChannel.open(root.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (isLockedElsewhere(channel)) {
            channel.close();
            throw new InputException(root + " is in use by another experiment; wait for it, or choose another folder");
        }
        AtomicFiles.deleteTree(scratch());
        return () -> {
            try (channel) {
                AtomicFiles.deleteTree(scratch());
            }
        };
    }

    private static boolean isLockedElsewhere(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks. Runs are still moved into place whole.
            return false;
        }
    }

    /** The stored run, unless it is missing, damaged or outdated. */
    public Optional<StoredRun> find(RunName name) {
        return find(name, folderOf(name)).or(() -> find(name, failureOf(name)));
    }

    private static Optional<StoredRun> find(RunName name, Path folder) {
        try {
            RunRecord record = Json.read(folder.resolve(RECORD), RunRecord.class);
            Track track = record.error() == null ? TrackFiles.read(folder.resolve(TRACK)) : new Track(List.of());
            return name.key().equals(record.key())
                            && track.length() == record.stats().frames()
                    ? Optional.of(new StoredRun(record, track))
                    : Optional.empty();
        } catch (InputException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** A failure goes beside a finished predecessor, which the parameters of that time would still find. */
    public void store(StoredRun run) {
        RunName name = RunName.of(run);
        Path target = run.failed() && Files.exists(folderOf(name).resolve(TRACK)) ? failureOf(name) : folderOf(name);
        Path built = scratch().resolve(UUID.randomUUID().toString());
        try {
            Files.createDirectories(built);
            AtomicFiles.writeText(built.resolve(RECORD), Json.text(run.record()));
            if (!run.failed()) {
                AtomicFiles.writeText(built.resolve(TRACK), TrackFiles.wholeText(run.track()));
            }
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            discard(failureOf(name));
            discard(target);
            Files.move(built, target, StandardCopyOption.ATOMIC_MOVE);
            AtomicFiles.syncFolder(requireNonNull(target.getParent()));
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(target, e);
        }
    }

    /** An old failure would pass for a new one. */
    void discardFailure(RunName name) throws IOException {
        discard(failureOf(name));
        if (!Files.exists(folderOf(name).resolve(TRACK))) {
            discard(folderOf(name));
        }
    }

    private void discard(Path run) throws IOException {
        if (Files.exists(run)) {
            Files.move(
                    run,
                    Files.createDirectories(scratch()).resolve(UUID.randomUUID().toString()),
                    StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Says what the experiment consists of. The truth is kept too, so that results can be scored without the footage. */
    void describe(List<String> trackers, List<Results.Subject> subjects, List<RunName> runs) {
        for (Results.Subject subject : subjects) {
            AtomicFiles.writeText(truthOf(subject.name()), Json.text(StoredTruth.of(subject.truth())));
        }
        List<Listed> listed = subjects.stream()
                .map(subject -> new Listed(
                        subject.name(),
                        subject.rendered(),
                        subject.clip().map(Clip::address).orElse(null),
                        subject.notes()))
                .toList();
        AtomicFiles.writeText(
                root.resolve(INDEX), Json.text(new Index(FORMAT, Version.CURRENT, trackers, listed, runs)));
    }

    /** Whether the latest command wants this run. A task may outlive the command that submitted it. */
    public boolean wants(RunName name) {
        return Json.read(root.resolve(INDEX), Index.class).runs.contains(name);
    }

    Results read(RunEnvironment environment) {
        if (!Files.isRegularFile(root.resolve(INDEX))) {
            throw new InputException(root + " has no " + INDEX + "; give the folder of a comparison");
        }
        Index index = Json.read(root.resolve(INDEX), Index.class);
        List<Results.Subject> subjects = index.sequences.stream()
                .map(listed -> new Results.Subject(
                        listed.name,
                        Json.read(truthOf(listed.name), StoredTruth.class).truth(),
                        listed.rendered,
                        footage(environment, listed),
                        listed.notes))
                .toList();
        return new Results(
                index.trackers,
                subjects,
                index.runs.stream().flatMap(name -> find(name).stream()).toList());
    }

    private static Optional<Clip> footage(RunEnvironment environment, Listed listed) {
        try {
            return Optional.ofNullable(listed.address).map(environment::reopen);
        } catch (InputException moved) {
            return Optional.empty();
        }
    }

    private Path scratch() {
        return root.resolve(".partial");
    }

    private Path truthOf(String sequence) {
        return root.resolve("truth").resolve(FileNames.safe(sequence) + ".json");
    }

    private Path failureOf(RunName name) {
        return folderOf(name).resolveSibling("seed-" + name.seed() + "-failed");
    }

    private Path folderOf(RunName name) {
        return root.resolve("runs")
                .resolve(FileNames.safe(name.tracker()))
                .resolve(FileNames.safe(name.sequence()))
                .resolve("seed-" + name.seed());
    }
}
