package org.pursuit.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openide.LifecycleManager;
import org.openide.modules.Places;
import org.openide.util.Mutex;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Results;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Digests;
import org.pursuit.files.FileNames;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.VideoStream;
import org.pursuit.workbench.experiments.ExperimentsWindow;
import org.pursuit.workbench.pipeline.PipelineWindow;
import org.pursuit.workbench.script.ScriptWindow;
import org.pursuit.workbench.sequences.CameraDialog;
import org.pursuit.workbench.viewer.ViewerWindow;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.TrackerDesign;
import org.pursuit.workspace.Workspace;
import org.pursuit.workspace.WorkspaceFile;

/** Opens and saves files, and asks before anything would be lost. */
public final class Documents {
    private static final String RESUME = "resume";

    public final RecentInputs recent;
    public final LastSession lastSession;
    private final Workbench workbench;
    private final Workspace workspace;
    private @Nullable Path workspaceFile;
    private String savedDigest = "";
    private boolean continuesLastSession;

    private Documents(Workbench workbench) {
        this.workbench = workbench;
        workspace = workbench.workspace;
        lastSession = new LastSession(workbench.home);
        recent = new RecentInputs(workbench.preferences);
    }

    public static Documents of(Workbench workbench) {
        return workbench.shared(Documents.class, Documents::new);
    }

    /** Opens anything that Pursuit knows. A script or an outside tracker is only shown, never run. */
    public void open(String input) {
        if (input.startsWith(Clip.CAMERA)) {
            new CameraDialog(workbench).select(input).setVisible(true);
        } else if (VideoStream.isAddress(input)) {
            throw new InputException(
                    "the window needs footage that can be read twice; save the stream to a file first");
        } else if (input.endsWith(WorkspaceFile.EXTENSION)) {
            afterSaving(() -> openWorkspace(Path.of(input)));
        } else if (input.matches("(?s).*\\.(py|ini|yaml)")) {
            workspace
                    .background()
                    .start(
                            () -> input.endsWith(".py")
                                    ? List.of(workspace.environment().tracker(input))
                                    : workspace.environment().trackers().registry(Path.of(input)),
                            trackers -> {
                                trackers.forEach(tracker -> workspace.pipeline().add(TrackerDesign.of(tracker)));
                                WorkbenchWindow.show(PipelineWindow.class);
                                workbench.status.tell("Added " + trackers + " to Pipeline");
                            });
        } else if (input.endsWith(".groovy")) {
            WorkbenchWindow.show(ScriptWindow.class).load(Path.of(input));
        } else {
            workspace.background().start(() -> Results.liesIn(new File(input).toPath()), isResults -> {
                if (isResults) {
                    WorkbenchWindow.show(ExperimentsWindow.class).load(Path.of(input));
                    remember(input);
                } else {
                    openFootage(input, sequence -> remember(input));
                }
            });
        }
    }

    public void openFootage(String input, Consumer<OpenSequence> then) {
        workbench.status.tell("Opening " + input);
        workspace.open(() -> workspace.environment().clips(input), sequence -> {
            workbench.status.tell("");
            WorkbenchWindow.show(ViewerWindow.class);
            then.accept(sequence);
        });
    }

    public void locate(OpenSequence sequence) {
        Dialogs.open("Locate " + sequence.name()).ifPresent(place -> workspace.relocate(sequence, place));
    }

    public void close(OpenSequence sequence) {
        if (sequence.liveRuns().stream().allMatch(LiveRun::isLinked)
                || Dialogs.ask(
                                "Close sequence",
                                "Closing " + sequence.name()
                                        + " drops its runs, except those that follow your targets or that you corrected.",
                                "Close",
                                "Cancel")
                        == 0) {
            workspace.close(sequence);
        }
    }

    public void newWorkspace() {
        afterSaving(() -> {
            workbench.runner.stop();
            WorkspaceFile.openEmpty(workspace);
            adopt(null);
        });
    }

    public void saveWorkspace(boolean underNewName) {
        saveWorkspace(underNewName, () -> {});
    }

    public void saveTruth(OpenSequence sequence) {
        Clip.Address address = sequence.address();
        boolean own = address.isPath() && address.stresses().isEmpty();
        workspace
                .background()
                .start(
                        () -> own
                                ? TruthFiles.placeFor(Path.of(address.input()), address.target())
                                : Path.of(FileNames.safe(sequence.name()) + ".groundtruth.txt"),
                        place -> Dialogs.save("Save as truth", place)
                                .ifPresent(file -> workspace.saveTruth(
                                        sequence,
                                        file,
                                        () -> workbench.status.tell(
                                                sequence.labels().isUnsaved()
                                                        ? "Saved a copy as " + file + ". " + sequence.name()
                                                                + " does not read it, so its labels stay a draft."
                                                        : "Saved the truth as " + file))));
    }

    /** Starts again, with the workspace as it is. */
    void restart() {

        LifecycleManager.getDefault().markForRestart();
        LifecycleManager.getDefault().exit();
    }

    void resume() {
        if (Boolean.getBoolean("pursuit.restarted") && workbench.preferences.getBoolean(RESUME, false)) {
            openWorkspace(lastSession.file());
        }
    }

    /**
     * The workspace is always kept as the last session; a named one is written only if the user says so. Call it off the
     * event thread, which it needs only for snapshots and questions.
     */
    boolean mayQuit() {
        boolean quitting =
                onEventThread(Documents::mayEndRecording) && onEventThread(this::mayEndWork) && keepSession();
        if (!quitting) {
            new File(Places.getUserDirectory(), "var/restart").delete();
        }
        return quitting;
    }

    private static boolean mayEndRecording() {
        return !CameraDialog.isRecording()
                || Dialogs.ask(
                                "Quit",
                                "The camera is recording. Quitting leaves the video so far in a file named .partial.mp4.",
                                "Cancel",
                                "Quit")
                        == 1;
    }

    private boolean mayEndWork() {
        return !(workbench.runner.isBusy() || workspace.background().hasLongWork())
                || Dialogs.ask(
                                "Quit",
                                "Work is still under way, and quitting stops it. Your keys are kept, and F5 tracks from them again.",
                                "Cancel",
                                "Quit")
                        == 1;
    }

    private boolean keepSession() {
        boolean hasWork = onEventThread(this::hasWork);
        workbench.preferences.putBoolean(RESUME, hasWork);
        try {
            Optional<Path> named = onEventThread(() -> Optional.ofNullable(workspaceFile));
            if (named.isPresent() && !saveIfWanted(named.get())) {
                return false;
            }
            workspace.flush();
            if (hasWork) {
                lastSession.write(text(lastSession.file()), onEventThread(() -> continuesLastSession));
            }
            return true;
        } catch (InputException e) {
            return onEventThread(() -> Dialogs.ask("Quit", e.getMessage() + ". Quit all the same?", "Cancel", "Quit"))
                    == 1;
        }
    }

    /** False if the user cancels. */
    private boolean saveIfWanted(Path file) {
        String text = text(file);
        int answer = digest(text).equals(onEventThread(() -> savedDigest)) ? 1 : onEventThread(Documents::askToSave);
        if (answer == 0) {
            AtomicFiles.writeText(file, text);
        }
        return answer == 0 || answer == 1;
    }

    private String text(Path file) {
        return onEventThread(() -> WorkspaceFile.snapshot(workspace, file)).get();
    }

    private static <T> T onEventThread(Mutex.Action<T> action) {
        return Mutex.EVENT.readAccess(action);
    }

    private void openWorkspace(Path file) {
        WorkspaceFile.open(workspace, file, () -> {
            workbench.runner.stop();
            workbench.status.tell("Opened " + file);
            adopt(file.equals(lastSession.file()) ? null : file);
            continuesLastSession = file.equals(lastSession.file());
            workspace.current().ifPresent(sequence -> WorkbenchWindow.show(ViewerWindow.class));
            workspace.sequences().stream()
                    .filter(sequence -> sequence.clip().isEmpty())
                    .takeWhile(sequence -> Dialogs.ask(
                                    "Footage is missing",
                                    sequence.name() + " cannot be opened at "
                                            + sequence.address().input()
                                            + ". Its runs and labels stay in the workspace either way.",
                                    "Locate…",
                                    "Later")
                            == 0)
                    .forEach(this::locate);
        });
    }

    private void saveWorkspace(boolean underNewName, Runnable then) {
        Optional.ofNullable(underNewName ? null : workspaceFile)
                .or(() -> Dialogs.save(
                        "Save workspace",
                        Objects.requireNonNullElse(workspaceFile, Path.of("work" + WorkspaceFile.EXTENSION))))
                .ifPresent(file -> {
                    Supplier<String> text = WorkspaceFile.snapshot(workspace, file);
                    workspace
                            .background()
                            .start(
                                    () -> {
                                        AtomicFiles.writeText(file, text.get());
                                        return file;
                                    },
                                    saved -> {
                                        adopt(saved);
                                        workbench.status.tell("Saved " + saved);
                                        then.run();
                                    });
                });
    }

    private void afterSaving(Runnable then) {
        Supplier<String> text =
                WorkspaceFile.snapshot(workspace, Objects.requireNonNullElse(workspaceFile, lastSession.file()));
        workspace.background().start(() -> digest(text.get()), now -> {
            int answer = !hasWork() || now.equals(savedDigest) ? 1 : askToSave();
            if (answer == 0) {
                saveWorkspace(false, then);
            } else if (answer == 1) {
                then.run();
            }
        });
    }

    private void adopt(@Nullable Path file) {
        workspaceFile = file;
        continuesLastSession = false;
        Dialogs.owner().setTitle(file == null ? "Pursuit" : Folders.stem(file) + " - Pursuit");
        if (file != null) {
            remember(file.toString());
            Supplier<String> text = WorkspaceFile.snapshot(workspace, file);
            workspace.background().start(() -> digest(text.get()), digest -> savedDigest = digest);
        }
    }

    private void remember(String input) {
        recent.add(input);
        workspace.changes().fire(ChangeEvents.Topic.SEQUENCES);
    }

    private boolean hasWork() {
        return !workspace.sequences().isEmpty() || !workspace.script().isBlank();
    }

    private static int askToSave() {
        return Dialogs.ask(
                "Save workspace", "The workspace has changes that are not saved.", "Save", "Don't save", "Cancel");
    }

    /** Merely looking round is no change. */
    private static String digest(String workspaceText) {
        return Digests.of(workspaceText.replaceAll("\"(cursor|current)\": -?\\d+", ""));
    }
}
