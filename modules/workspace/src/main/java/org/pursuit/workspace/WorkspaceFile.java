package org.pursuit.workspace;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Truth;
import org.pursuit.datasets.files.Digests;
import org.pursuit.datasets.files.Json;
import org.pursuit.datasets.files.TrackFiles;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Lab;
import org.pursuit.experiments.StoredTruth;
import org.pursuit.experiments.Version;

/** A desk on disk; docs/workbench.md has the layout. Opening one runs nothing. */
public record WorkspaceFile(
        int format,
        String version,
        List<Listed> sequences,
        int current,
        List<Pipeline.Choice> trackers,
        long seed,
        String script,
        @Nullable String results) {
    public static final String EXTENSION = ".pursuit";
    private static final int FORMAT = 1;

    /**
     * Its labels are there only while they are not yet saved as truth.
     *
     * @param base a digest of the truth that they change, if the footage was there
     */
    record Listed(
            Clip.Address footage,
            int cursor,
            Labels.@Nullable Stored labels,
            @Nullable String base,
            List<Kept> runs) {}

    /** A run, with the lines of its track CSV. */
    record Kept(String name, @Nullable Setup setup, boolean shown, String outcome, List<String> track) {}

    /** Takes what is on a desk now. The text is made later, on any thread. */
    public static Supplier<String> snapshot(Desk desk, Path file) {
        Path folder = folderOf(file);
        List<Supplier<Listed>> sequences = desk.sequences().stream()
                .map(sequence -> snapshot(sequence, folder))
                .toList();
        int current = desk.current().map(desk.sequences()::indexOf).orElse(-1);
        List<Pipeline.Choice> trackers = desk.pipeline().choices().stream()
                .filter(choice -> choice.ticked()
                        || !choice.design().equals(Design.of(choice.design().name())))
                .toList();
        long seed = desk.pipeline().seed();
        String script = desk.script();
        String results = desk.results().map(path -> relative(folder, path)).orElse(null);
        return () -> Json.text(new WorkspaceFile(
                FORMAT,
                Version.CURRENT,
                sequences.stream().map(Supplier::get).toList(),
                current,
                trackers,
                seed,
                script,
                results));
    }

    /** Replaces what is on a desk. Nothing changes unless the whole file can be read. */
    public static void open(Desk desk, Path file, Runnable then) {
        desk.background().start(() -> read(desk, file), apply -> {
            apply.run();
            then.run();
        });
    }

    /** Clears a desk. */
    public static void openEmpty(Desk desk) {
        new WorkspaceFile(FORMAT, Version.CURRENT, List.of(), -1, List.of(), 1, "", null)
                .apply(desk, List.of(), Path.of(""));
    }

    private static Runnable read(Desk desk, Path file) {
        WorkspaceFile stored = Json.read(file, WorkspaceFile.class, FORMAT);
        try {
            List<OpenSequence> sequences = stored.sequences.stream()
                    .map(listed -> restore(desk, listed, file))
                    .toList();
            stored.trackers.forEach(choice -> requireNonNull(choice.design()));
            requireNonNull(stored.script);
            return () -> stored.apply(desk, sequences, folderOf(file));
        } catch (NullPointerException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(
                    file + " is damaged: a part of the workspace is missing or wrong; restore the file", e);
        }
    }

    private void apply(Desk desk, List<OpenSequence> opened, Path folder) {
        desk.pipeline().offer(trackers, desk.lab().plugins());
        desk.pipeline().seed(seed);
        desk.script(script);
        desk.results(results == null ? null : folder.resolve(results).normalize());
        desk.replace(opened, current);
    }

    private static Supplier<Listed> snapshot(OpenSequence sequence, Path folder) {
        Clip.Address address = sequence.address();
        int cursor = sequence.cursor();
        Labels.Stored labels = sequence.labels().isUnsaved() ? sequence.labels().stored() : null;
        Truth base = labels == null || sequence.clip().isEmpty()
                ? null
                : sequence.labels().saved();
        List<Attempt> attempts = sequence.attempts();
        return () -> new Listed(
                address.isPath() ? address.at(relative(folder, Path.of(address.input()))) : address,
                cursor,
                labels,
                base == null ? null : digest(base),
                attempts.stream()
                        .map(each -> new Kept(
                                each.name(),
                                each.setup().orElse(null),
                                each.isShown(),
                                each.isRunning() ? "stopped" : each.outcome(),
                                TrackFiles.wholeText(each.track()).lines().toList()))
                        .toList());
    }

    private static OpenSequence restore(Desk desk, Listed listed, Path file) {
        Clip.Address footage = listed.footage;
        if (footage.input().startsWith(Lab.CAMERA)) {
            throw new InputException(
                    file + " names a camera, which a workspace may not switch on; remove that sequence");
        }
        OpenSequence sequence = desk.reopen(
                footage.isPath()
                        ? footage.at(folderOf(file)
                                .resolve(footage.input())
                                .normalize()
                                .toString())
                        : footage);
        // A draft is newer than any workspace, and so is a truth that was saved since.
        if (listed.labels != null && !sequence.labels().isUnsaved()) {
            if (listed.base == null
                    || sequence.clip().isEmpty()
                    || listed.base.equals(digest(sequence.labels().saved()))) {
                sequence.labels().restore(listed.labels);
            } else {
                sequence.labels().offer(listed.labels);
            }
        }
        sequence.seek(listed.cursor);
        for (Kept kept : listed.runs) {
            Attempt attempt = sequence.add(
                    requireNonNull(kept.name), kept.setup, TrackFiles.parse(file, String.join("\n", kept.track)));
            attempt.show(kept.shown);
            attempt.end(requireNonNull(kept.outcome));
        }
        return sequence;
    }

    private static String digest(Truth truth) {
        return Digests.of(Json.text(StoredTruth.of(truth).labels()));
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().normalize().getParent());
    }

    /** With forward slashes. Another drive has no relative path. */
    private static String relative(Path folder, Path path) {
        Path absolute = path.toAbsolutePath();
        return (Objects.equals(folder.getRoot(), absolute.getRoot()) ? folder.relativize(absolute) : absolute)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
