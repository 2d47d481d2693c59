package org.pursuit.workbench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openide.LifecycleManager;
import org.openide.modules.Places;
import org.pursuit.api.InputException;
import org.pursuit.datasets.Folders;
import org.pursuit.datasets.files.AtomicFiles;
import org.pursuit.datasets.files.Digests;
import org.pursuit.datasets.files.FileNames;
import org.pursuit.datasets.files.TextFiles;
import org.pursuit.datasets.files.TruthFiles;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Lab;
import org.pursuit.experiments.Results;
import org.pursuit.workspace.Changes;
import org.pursuit.workspace.Desk;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.WorkspaceFile;

/** Opens and saves files, and asks before anything would be lost. */
final class Documents {
    private static final String RESUME = "resume";
    private static final int EARLIER_SESSIONS = 9;

    final Recent recent;
    private final Studio studio;
    private final Desk desk;
    private @Nullable Path workspace;
    private String savedDigest = "";
    private boolean continuesLastSession;

    Documents(Studio studio) {
        this.studio = studio;
        desk = studio.desk;
        recent = new Recent(studio.preferences);
    }

    /** Where the desk is kept when the application ends. */
    Path lastSession() {
        return studio.home.resolve("last-session" + WorkspaceFile.EXTENSION);
    }

    /** Opens anything that Pursuit knows. A script is only shown, never run. */
    void open(String input) {
        if (input.startsWith(Lab.CAMERA)) {
            new CameraDialog(studio).select(input).setVisible(true);
        } else if (input.endsWith(WorkspaceFile.EXTENSION)) {
            afterSaving(() -> openWorkspace(Path.of(input)));
        } else if (input.endsWith(".groovy")) {
            Pane.show(ScriptWindow.class).load(Path.of(input));
        } else {
            desk.background().start(() -> Results.liesIn(new File(input).toPath()), isResults -> {
                if (isResults) {
                    Pane.show(ExperimentsWindow.class).load(Path.of(input));
                    remember(input);
                } else {
                    openFootage(input, sequence -> remember(input));
                }
            });
        }
    }

    void openFootage(String input, Consumer<OpenSequence> then) {
        studio.status.tell("Opening " + input);
        desk.open(() -> desk.lab().clips(input), sequence -> {
            studio.status.tell("");
            Pane.show(ViewerWindow.class);
            then.accept(sequence);
        });
    }

    void locate(OpenSequence sequence) {
        Dialogs.open("Locate " + sequence.name()).ifPresent(place -> desk.relocate(sequence, place));
    }

    void close(OpenSequence sequence) {
        if (sequence.attempts().isEmpty()
                || Dialogs.ask("Close sequence", "Closing " + sequence.name() + " drops its runs.", "Close", "Cancel")
                        == 0) {
            desk.close(sequence);
        }
    }

    void newWorkspace() {
        afterSaving(() -> {
            studio.runner.stop();
            WorkspaceFile.openEmpty(desk);
            adopt(null);
        });
    }

    void saveWorkspace(boolean underNewName) {
        saveWorkspace(underNewName, () -> {});
    }

    void saveTruth(OpenSequence sequence) {
        Clip.Address address = sequence.address();
        boolean own = address.isPath() && address.stresses().isEmpty();
        desk.background()
                .start(
                        () -> own
                                ? TruthFiles.placeFor(Path.of(address.input()), address.target())
                                : Path.of(FileNames.safe(sequence.name()) + ".groundtruth.txt"),
                        place -> Dialogs.save("Save as truth", place)
                                .ifPresent(file -> desk.saveTruth(
                                        sequence,
                                        file,
                                        () -> studio.status.tell(
                                                sequence.labels().isUnsaved()
                                                        ? "Saved a copy as " + file + ". " + sequence.name()
                                                                + " does not read it, so its labels stay a draft."
                                                        : "Saved the truth as " + file))));
    }

    /** Starts again, with the desk as it is. */
    void restart() {

        LifecycleManager.getDefault().markForRestart();
        LifecycleManager.getDefault().exit();
    }

    void resume() {
        if (Boolean.getBoolean("pursuit.restarted") && studio.preferences.getBoolean(RESUME, false)) {
            openWorkspace(lastSession());
        }
    }

    /** The desk is always kept as the last session. A named workspace is written only if the user says so. */
    boolean mayQuit() {
        studio.preferences.putBoolean(RESUME, hasWork());
        boolean quitting = keepSession();
        if (!quitting) {
            new File(Places.getUserDirectory(), "var/restart").delete();
        }
        return quitting;
    }

    private boolean keepSession() {
        if (CameraDialog.isRecording()
                && Dialogs.ask("Quit", "The camera is recording, and quitting drops the video.", "Cancel", "Quit")
                        != 1) {
            return false;
        }
        Path named = workspace;
        try {
            if (named != null
                    && !digest(WorkspaceFile.snapshot(desk, named).get()).equals(savedDigest)) {
                int answer = askToSave();
                if (answer == 0) {
                    AtomicFiles.writeText(
                            named, WorkspaceFile.snapshot(desk, named).get());
                } else if (answer != 1) {
                    return false;
                }
            }
            desk.flush();
            if (hasWork()) {
                if (!continuesLastSession) {
                    keepEarlierSessions();
                }
                AtomicFiles.writeText(
                        lastSession(),
                        WorkspaceFile.snapshot(desk, lastSession()).get());
            }
            return true;
        } catch (InputException e) {
            return Dialogs.ask("Quit", e.getMessage() + ". Quit all the same?", "Cancel", "Quit") == 1;
        }
    }

    /** The last session becomes last-session-1, and so on, because it may be the only copy of its runs. */
    private void keepEarlierSessions() {
        for (int age = EARLIER_SESSIONS; age > 0; age--) {
            Path newer = age == 1 ? lastSession() : earlierSession(age - 1);
            if (Files.isRegularFile(newer)) {
                AtomicFiles.writeText(earlierSession(age), TextFiles.read(newer));
            }
        }
    }

    private Path earlierSession(int age) {
        return studio.home.resolve("last-session-" + age + WorkspaceFile.EXTENSION);
    }

    private void openWorkspace(Path file) {
        WorkspaceFile.open(desk, file, () -> {
            studio.runner.stop();
            studio.status.tell("Opened " + file);
            adopt(file.equals(lastSession()) ? null : file);
            continuesLastSession = file.equals(lastSession());
            desk.current().ifPresent(sequence -> Pane.show(ViewerWindow.class));
            desk.sequences().stream()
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
        Optional.ofNullable(underNewName ? null : workspace)
                .or(() -> Dialogs.save(
                        "Save workspace",
                        Objects.requireNonNullElse(workspace, Path.of("work" + WorkspaceFile.EXTENSION))))
                .ifPresent(file -> {
                    Supplier<String> text = WorkspaceFile.snapshot(desk, file);
                    desk.background()
                            .start(
                                    () -> {
                                        AtomicFiles.writeText(file, text.get());
                                        return file;
                                    },
                                    saved -> {
                                        adopt(saved);
                                        studio.status.tell("Saved " + saved);
                                        then.run();
                                    });
                });
    }

    private void afterSaving(Runnable then) {
        Supplier<String> text = WorkspaceFile.snapshot(desk, Objects.requireNonNullElse(workspace, lastSession()));
        desk.background().start(() -> digest(text.get()), now -> {
            int answer = !hasWork() || now.equals(savedDigest) ? 1 : askToSave();
            if (answer == 0) {
                saveWorkspace(false, then);
            } else if (answer == 1) {
                then.run();
            }
        });
    }

    private void adopt(@Nullable Path file) {
        workspace = file;
        continuesLastSession = false;
        Dialogs.owner().setTitle(file == null ? "Pursuit" : Folders.stem(file) + " - Pursuit");
        if (file != null) {
            remember(file.toString());
            Supplier<String> text = WorkspaceFile.snapshot(desk, file);
            desk.background().start(() -> digest(text.get()), digest -> savedDigest = digest);
        }
    }

    private void remember(String input) {
        recent.add(input);
        desk.changes().fire(Changes.Topic.SEQUENCES);
    }

    private boolean hasWork() {
        return !desk.sequences().isEmpty() || !desk.script().isBlank();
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
