package org.pursuit.workbench;

import java.awt.event.ActionListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.SwingUtilities;
import org.netbeans.api.autoupdate.UpdateUnitProviderFactory;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.StoredRun;
import org.pursuit.scripting.Scripts;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.viewer.Player;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workbench.viewer.ViewerWindow;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.RunController;
import org.pursuit.workspace.RunSetup;
import org.pursuit.workspace.Workspace;

/** The one workspace of this application, and what all its windows share. Use it on the event thread. */
public final class Workbench {
    private static final String BACKEND = "backend";

    public final Preferences preferences = NbPreferences.forModule(Workbench.class);
    public final Path home = Path.of(System.getProperty("pursuit.home", "."));
    public final StatusLine status = new StatusLine();
    public final Workspace workspace =
            new Workspace(environment(), home.resolve("drafts"), SwingUtilities::invokeLater, status::fail);
    public final RunController runner = new RunController(workspace);
    public final ViewOptions view = new ViewOptions(workspace);
    public final Player player = new Player(workspace);
    public final Documents documents = new Documents(this);
    public final Commands commands = new Commands(this);

    /** Lookup keeps only weak references to these. */
    private final List<Lookup.Result<?>> installed = new ArrayList<>();

    private static final class Holder {
        static final Workbench INSTANCE = new Workbench();
    }

    private Workbench() {
        for (PluginKind kind : PluginKind.values()) {
            Lookup.Result<?> result = Lookup.getDefault().lookupResult(kind.type());
            result.addLookupListener(
                    event -> workspace.background().start(this::afterPluginChange, workspace::environment));
            result.allItems();
            installed.add(result);
        }
    }

    public static Workbench get() {
        return Holder.INSTANCE;
    }

    public void follow(Runnable action, ChangeEvents.Topic... topics) {
        workspace.changes().follow(() -> workspace.background().guarded(action), topics);
    }

    /** A listener whose failure is a message, not a log entry. It takes away the last failure. */
    public ActionListener guarded(Runnable action) {
        return event -> {
            status.clearFailure();
            workspace.background().guarded(action);
        };
    }

    public String backend() {
        return preferences.get(BACKEND, "auto");
    }

    void backend(String id) {
        preferences.put(BACKEND, id);
    }

    /** Runs the ticked trackers on the current sequence, and plays them. */
    public void run() {
        OpenSequence sequence = workspace.current().orElseThrow();
        List<Optional<RunSetup>> before =
                sequence.liveRuns().stream().map(LiveRun::setup).toList();
        runner.run(sequence, backend());
        // The others only repeat what was there.
        sequence.liveRuns().stream()
                .filter(liveRun -> !before.contains(liveRun.setup()))
                .reduce((earlier, later) -> later)
                .filter(changed -> !view.liveRun().equals(Optional.of(changed)))
                .ifPresent(view::select);
        watch();
    }

    /** Adds an experiment's run, and plays it. */
    public void watch(OpenSequence sequence, StoredRun run) {
        view.select(runner.add(sequence, run));
        workspace.seek(1);
        watch();
    }

    /** The same, from the label at the cursor. */
    public void runFromLabel() {
        OpenSequence sequence = workspace.current().orElseThrow();
        runner.runFrom(sequence, sequence.cursor(), backend());
        watch();
    }

    private void watch() {
        status.tell("");
        WorkbenchWindow.show(ViewerWindow.class);
        player.play(true);
    }

    /** With no update centre, nothing else makes the plugin manager renew its list. This contacts no host. */
    private RunEnvironment afterPluginChange() throws IOException {
        UpdateUnitProviderFactory.getDefault().refreshProviders(null, false);
        return environment();
    }

    private RunEnvironment environment() {
        return new RunEnvironment(Plugins.installed(), status.meter, Scripts::tracker, List.of());
    }
}
