package org.pursuit.workspace;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.StoredTruth;
import org.pursuit.experiments.Version;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.files.Digests;
import org.pursuit.files.Json;
import org.pursuit.workspace.targets.Targets;

/** A workspace on disk; docs/workbench.md has the layout. Opening one runs nothing. */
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
    /** A workspace is written in the earliest format that holds it, so that earlier releases open it too. */
    private static final int FORMAT = 3;

    /**
     * Its labels are there only while they are not yet saved as truth; their key frames stay.
     *
     * @param base a digest of the truth that they change, if the footage was there
     */
    record Listed(
            Clip.Address footage,
            int cursor,
            Labels.@Nullable Stored labels,
            @Nullable String base,
            List<KeptRun> runs,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Targets targets,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Survey survey) {
        int format() {
            if (survey != null || (targets != null && !targets.fitsFormatTwo()) || !KeptRun.fitFormatTwo(runs)) {
                return 3;
            }
            return targets == null
                            && (labels == null || labels.fitsFormatOne())
                            && runs.stream().allMatch(run -> run.keyed() == null)
                    ? 1
                    : 2;
        }
    }

    /** Takes what is on a workspace now. The text is made later, on any thread. */
    public static Supplier<String> snapshot(Workspace workspace, Path file) {
        Path folder = folderOf(file);
        List<Supplier<Listed>> sequences = workspace.sequences().stream()
                .map(sequence -> snapshot(sequence, folder))
                .toList();
        int current = workspace.current().map(workspace.sequences()::indexOf).orElse(-1);
        List<Pipeline.Choice> trackers = workspace.pipeline().choices().stream()
                .filter(choice -> choice.ticked()
                        || !choice.design()
                                .equals(TrackerDesign.of(choice.design().name())))
                .toList();
        long seed = workspace.pipeline().seed();
        String script = workspace.script();
        String results = workspace.results().map(path -> relative(folder, path)).orElse(null);
        return () -> {
            List<Listed> listed = sequences.stream().map(Supplier::get).toList();
            return Json.text(new WorkspaceFile(
                    listed.stream().mapToInt(Listed::format).max().orElse(1),
                    Version.CURRENT,
                    listed,
                    current,
                    trackers,
                    seed,
                    script,
                    results));
        };
    }

    /** Replaces what is on a workspace. Nothing changes unless the whole file can be read. */
    public static void open(Workspace workspace, Path file, Runnable then) {
        workspace.background().start(() -> read(workspace, file), apply -> {
            apply.run();
            then.run();
        });
    }

    /** Clears a workspace. */
    public static void openEmpty(Workspace workspace) {
        new WorkspaceFile(FORMAT, Version.CURRENT, List.of(), -1, List.of(), 1, "", null)
                .apply(workspace, List.of(), Path.of(""));
    }

    private static Runnable read(Workspace workspace, Path file) {
        WorkspaceFile stored = Json.read(file, WorkspaceFile.class, FORMAT);
        try {
            List<OpenSequence> sequences = stored.sequences.stream()
                    .map(listed -> restore(workspace, listed, file))
                    .toList();
            stored.trackers.forEach(choice -> requireNonNull(choice.design()));
            requireNonNull(stored.script);
            return () -> stored.apply(workspace, sequences, folderOf(file));
        } catch (NullPointerException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(
                    file + " is damaged: a part of the workspace is missing or wrong; restore the file", e);
        }
    }

    private void apply(Workspace workspace, List<OpenSequence> opened, Path folder) {
        workspace.pipeline().offer(trackers, workspace.environment().plugins());
        workspace.pipeline().seed(seed);
        workspace.script(script);
        workspace.results(results == null ? null : folder.resolve(results).normalize());
        workspace.replace(opened, current);
    }

    private static Supplier<Listed> snapshot(OpenSequence sequence, Path folder) {
        Clip.Address address = sequence.address();
        int cursor = sequence.cursor();
        Labels.Stored labels = sequence.labels().stored().orElse(null);
        Truth base = !sequence.labels().isUnsaved() || sequence.clip().isEmpty()
                ? null
                : sequence.labels().saved();
        Supplier<List<KeptRun>> runs = KeptRun.of(sequence.liveRuns());
        Targets targets = sequence.targets();
        Survey survey = sequence.survey();
        return () -> new Listed(
                address.isPath() ? address.at(relative(folder, Path.of(address.input()))) : address,
                cursor,
                labels,
                base == null ? null : digest(base),
                runs.get(),
                targets.equals(Targets.NONE) ? null : targets,
                survey.equals(Survey.NONE) ? null : survey);
    }

    private static OpenSequence restore(Workspace workspace, Listed listed, Path file) {
        Clip.Address footage = listed.footage;
        if (footage.isLive()) {
            throw new InputException(
                    file + " names a camera or a stream, which a workspace may not switch on; remove that sequence");
        }
        OpenSequence sequence = workspace.reopen(
                footage.isPath()
                        ? footage.at(folderOf(file)
                                .resolve(footage.input())
                                .normalize()
                                .toString())
                        : footage);
        Labels.Stored labels = listed.labels;
        if (labels != null
                && (listed.base == null
                        || sequence.clip().isEmpty()
                        || listed.base.equals(digest(sequence.labels().saved())))) {
            sequence.labels().restore(labels);
        } else if (labels != null) {
            // A truth that was saved since is newer, so the workspace's labels are one Redo away.
            sequence.history()
                    .record(
                            "Bring back the workspace's labels",
                            () -> sequence.labels().restore(labels));
            sequence.history().undo();
        }
        sequence.seek(listed.cursor);
        sequence.targets(Objects.requireNonNullElse(listed.targets, Targets.NONE));
        sequence.survey(Objects.requireNonNullElse(listed.survey, Survey.NONE));
        KeptRun.restore(listed.runs, file).forEach(sequence::add);
        return workspace.withDraft(sequence);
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
