package org.pursuit.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Clip;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Digests;
import org.pursuit.files.Folders;
import org.pursuit.files.Json;

/** Unsaved labels, written after every edit, so that they survive a crash. */
final class Drafts {
    private static final int FORMAT = 1;

    private record Draft(int format, Clip.Address sequence, Labels.Stored labels) {}

    private final Path folder;
    private final BackgroundTasks background;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(BackgroundTasks::thread);

    Drafts(Path folder, BackgroundTasks background) {
        this.folder = folder;
        this.background = background;
    }

    void keep(OpenSequence sequence) {
        Path file = fileOf(sequence.address());
        Optional<Draft> draft = Optional.of(sequence.labels())
                .filter(Labels::isUnsaved)
                .map(labels -> new Draft(FORMAT, sequence.address(), labels.stored()));
        writer.execute(() -> background.guarded(() -> draft.ifPresentOrElse(
                kept -> AtomicFiles.writeText(file, Json.text(kept)),
                () -> file.toFile().delete())));
    }

    /** Drops the draft of footage that has moved, once it is kept under the new address. */
    void forget(Clip.Address address) {
        writer.execute(() -> fileOf(address).toFile().delete());
    }

    Optional<Labels.Stored> of(Clip.Address address) {
        flush();
        return Optional.of(fileOf(address))
                .filter(Files::isRegularFile)
                .flatMap(this::read)
                .map(Draft::labels);
    }

    List<Clip.Address> sequences() {
        return Folders.list(folder, Files::isRegularFile).stream()
                .flatMap(file -> read(file).stream())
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
