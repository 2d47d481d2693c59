package org.pursuit.workspace;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Digests;
import org.pursuit.files.Folders;
import org.pursuit.files.Json;
import org.pursuit.workspace.targets.Targets;

/** The hand work on each sequence, written after every edit, so that it survives a crash and comes back with the footage. */
final class Drafts {
    private static final int FORMAT = 3;

    /** Format 1 has only unsaved labels. The runs are those that follow the targets, or were corrected. */
    record Draft(
            int format,
            Clip.Address sequence,
            Labels.@Nullable Stored labels,
            @Nullable Targets targets,
            @Nullable List<KeptRun> runs,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Survey survey) {
        /** In format 2, if that holds it. */
        static Draft of(
                Clip.Address sequence,
                Labels.@Nullable Stored labels,
                Targets targets,
                List<KeptRun> runs,
                Survey survey) {
            boolean plain = survey.equals(Survey.NONE);
            return new Draft(
                    plain && targets.fitsFormatTwo() && KeptRun.fitFormatTwo(runs) ? 2 : FORMAT,
                    sequence,
                    labels,
                    targets,
                    runs,
                    plain ? null : survey);
        }
    }

    private final Path folder;
    private final BackgroundTasks background;
    private final Map<Path, Runnable> waiting = new ConcurrentHashMap<>();
    private final ExecutorService writer = Executors.newSingleThreadExecutor(BackgroundTasks::thread);

    Drafts(Path folder, BackgroundTasks background) {
        this.folder = folder;
        this.background = background;
    }

    void keep(OpenSequence sequence) {
        Clip.Address address = sequence.address();
        Path file = fileOf(address);
        Optional<Labels.Stored> labels = sequence.labels().stored();
        Targets targets = sequence.targets();
        Survey survey = sequence.survey();
        List<LiveRun> touched =
                sequence.liveRuns().stream().filter(KeptRun::hasHandWork).toList();
        Supplier<List<KeptRun>> runs = KeptRun.of(touched);
        waiting.put(
                file,
                labels.isEmpty() && targets.all().isEmpty() && touched.isEmpty() && survey.equals(Survey.NONE)
                        ? () -> file.toFile().delete()
                        : () -> AtomicFiles.writeText(
                                file, Json.text(Draft.of(address, labels.orElse(null), targets, runs.get(), survey))));
        // Of the edits that pile up, only the last is written.
        writer.execute(() -> Optional.ofNullable(waiting.remove(file)).ifPresent(background::guarded));
    }

    /** Drops the draft of footage that has moved, once it is kept under the new address. */
    void forget(Clip.Address address) {
        writer.execute(() -> fileOf(address).toFile().delete());
    }

    /** Gives a sequence what its draft holds. That is newer than any workspace, whose own targets are then one Undo away. */
    void restore(OpenSequence sequence) {
        flush();
        Path file = fileOf(sequence.address());
        Optional.of(file).filter(Files::isRegularFile).flatMap(this::read).ifPresent(draft -> {
            try {
                restore(sequence, draft, file);
            } catch (InputException | NullPointerException | IllegalArgumentException damaged) {
                background.fail(new InputException(
                        file
                                + " is a damaged draft, and was passed over; keep a copy, because the next edit replaces it",
                        damaged));
            }
        });
    }

    private static void restore(OpenSequence sequence, Draft draft, Path file) {
        if (draft.labels != null
                && (draft.labels.truth() != null || !sequence.labels().isUnsaved())) {
            sequence.labels().restore(draft.labels);
        }
        Survey survey = Objects.requireNonNullElse(draft.survey, sequence.survey());
        if (sequence.survey().equals(Survey.NONE)) {
            sequence.survey(survey);
        } else if (!survey.equals(sequence.survey())) {
            sequence.history().record("Bring back the newer calibration", () -> sequence.survey(survey));
        }
        Targets targets = Objects.requireNonNullElse(draft.targets, Targets.NONE);
        List<LiveRun> newer = KeptRun.restore(Objects.requireNonNullElse(draft.runs, List.of()), file);
        List<LiveRun> older =
                sequence.liveRuns().stream().filter(KeptRun::hasHandWork).toList();
        Runnable bringBack = () -> {
            sequence.targets(targets);
            older.forEach(sequence::remove);
            newer.forEach(sequence::add);
        };
        if (older.isEmpty() && sequence.targets().all().isEmpty()) {
            bringBack.run();
        } else if (!targets.all().isEmpty() || !newer.isEmpty()) {
            if (!targets.equals(sequence.targets())
                    || !KeptRun.of(newer).get().equals(KeptRun.of(older).get())) {
                sequence.history().record("Bring back the newer targets", bringBack);
            }
        }
    }

    /** Those with unsaved labels. */
    List<Clip.Address> sequences() {
        return Folders.list(folder, Files::isRegularFile).stream()
                .flatMap(file -> read(file).stream())
                .filter(draft -> draft.labels != null && draft.labels.truth() != null)
                .map(Draft::sequence)
                .toList();
    }

    void flush() {
        CompletableFuture.runAsync(() -> {}, writer).join();
    }

    private Optional<Draft> read(Path file) {
        try {
            return Optional.of(Json.read(file, Draft.class, FORMAT));
        } catch (InputException e) {
            background.fail(e);
            return Optional.empty();
        }
    }

    private Path fileOf(Clip.Address address) {
        return folder.resolve(Digests.of(Json.text(address)) + ".json");
    }
}
