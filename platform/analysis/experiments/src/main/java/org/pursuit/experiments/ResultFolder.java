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
import org.pursuit.evaluation.EaoRange;
import org.pursuit.evaluation.Pass;
import org.pursuit.evaluation.Schedule;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.FileNames;
import org.pursuit.files.Json;
import org.pursuit.files.boxes.TrackFiles;

/**
 * An experiment on disk; docs/experiments.md has the layout. A run is built aside and moved into place whole, so a kill
 * at any moment leaves it either finished or absent.
 */
public final class ResultFolder {
    /** That of a run's record, and of an index of one-pass runs. */
    public static final int FORMAT = 1;

    /** The index of any other runs, which an earlier release would take for one-pass runs. */
    private static final int SCHEDULED_FORMAT = 2;

    static final String INDEX = "experiment.json";
    private static final String RECORD = "run.json";
    private static final String TRACK = "track.csv";

    private static final String PASSES = "passes.json";

    private final Path root;
    private volatile boolean claimed;

    private record Index(
            int format,
            String version,
            List<String> trackers,
            List<Listed> sequences,
            List<RunName> runs,
            @Nullable EaoRange eaoRange) {
        Index {
            // Copying refuses what a damaged file lacks.
            trackers = List.copyOf(trackers);
            sequences = List.copyOf(sequences);
            runs = List.copyOf(runs);
        }
    }

    private record Listed(
            String name,
            boolean rendered,
            Clip.@Nullable Address address,
            List<String> notes,
            @Nullable Integer origin,
            @Nullable List<String> attributes) {
        Listed {
            requireNonNull(name);
            notes = List.copyOf(Objects.requireNonNullElse(notes, List.of()));
        }
    }

    public ResultFolder(Path root) {
        this.root = root.toAbsolutePath().normalize();
        if (Files.isRegularFile(root.resolve(INDEX))) {
            Json.read(root.resolve(INDEX), Index.class, SCHEDULED_FORMAT);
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
        claimed = true;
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
            List<Pass> passes = record.error() != null
                    ? List.of()
                    : record.schedule() != Schedule.ONE_PASS || Files.exists(folder.resolve(PASSES))
                            ? StoredPasses.read(folder.resolve(PASSES))
                            : List.of(Pass.whole(TrackFiles.read(folder.resolve(TRACK))));
            return name.key().equals(record.key())
                            && passes.stream()
                                            .mapToInt(pass -> pass.track().length())
                                            .sum()
                                    == record.stats().frames()
                    ? Optional.of(new StoredRun(record, passes))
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
            if (!run.failed() && StoredPasses.areNeededFor(run)) {
                AtomicFiles.writeText(built.resolve(PASSES), Json.text(StoredPasses.of(run.passes())));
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

    /** The run's files stay until its successor is finished, but it is no longer found. */
    void outdate(RunName name, RunRecord record) {
        AtomicFiles.writeText(folderOf(name).resolve(RECORD), Json.text(record).replace(record.key(), "outdated"));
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
            AtomicFiles.deleteTree(Files.move(
                    run,
                    Files.createDirectories(scratch()).resolve(UUID.randomUUID().toString()),
                    StandardCopyOption.ATOMIC_MOVE));
        }
    }

    /** Says what the experiment consists of. The truth is kept too, so that results can be scored without the footage. */
    void describe(List<String> trackers, List<Results.Subject> subjects, List<RunName> runs, EaoRange range) {
        for (Results.Subject subject : subjects) {
            AtomicFiles.writeText(truthOf(subject.name()), Json.text(StoredTruth.of(subject.truth())));
        }
        List<Listed> listed = subjects.stream()
                .map(subject -> new Listed(
                        subject.name(),
                        subject.rendered(),
                        subject.clip().map(Clip::address).orElse(null),
                        subject.notes(),
                        subject.origin(),
                        subject.attributes().orElse(null)))
                .toList();
        boolean onePass = runs.stream().allMatch(run -> run.schedule() == Schedule.ONE_PASS);
        AtomicFiles.writeText(
                root.resolve(INDEX),
                Json.text(new Index(
                        onePass ? FORMAT : SCHEDULED_FORMAT,
                        Version.CURRENT,
                        trackers,
                        listed,
                        runs,
                        onePass ? null : range)));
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
                .map(listed -> {
                    Optional<Clip> clip = footage(environment, listed);
                    return new Results.Subject(
                            listed.name,
                            Json.read(truthOf(listed.name), StoredTruth.class).truth(),
                            listed.rendered,
                            clip,
                            listed.notes,
                            Optional.ofNullable(listed.origin)
                                    .or(() -> clip.map(Clip::origin))
                                    .orElse(0),
                            clip.map(Clip::attributes).orElse(Optional.ofNullable(listed.attributes)));
                })
                .toList();
        return new Results(
                        index.trackers,
                        subjects,
                        index.runs.parallelStream()
                                .flatMap(name -> find(name).stream())
                                .toList())
                .over(Optional.ofNullable(index.eaoRange));
    }

    private static Optional<Clip> footage(RunEnvironment environment, Listed listed) {
        try {
            return Optional.ofNullable(listed.address).map(environment.clips()::reopen);
        } catch (InputException moved) {
            return Optional.empty();
        }
    }

    /** A task on a cluster has no claim, and the next command must not clear what it is building. */
    private Path scratch() {
        return root.resolve(claimed ? ".partial" : "slurm/.partial");
    }

    private Path truthOf(String sequence) {
        return root.resolve("truth").resolve(FileNames.safe(sequence) + ".json");
    }

    private Path failureOf(RunName name) {
        return folderOf(name).resolveSibling(folderOf(name).getFileName() + "-failed");
    }

    private Path folderOf(RunName name) {
        return root.resolve("runs")
                .resolve(FileNames.safe(name.tracker()))
                .resolve(FileNames.safe(name.sequence()))
                .resolve("seed-" + name.seed()
                        + (name.schedule() == Schedule.ONE_PASS
                                ? ""
                                : "-" + name.schedule().id()));
    }
}
