package org.pursuit.workbench;

import java.awt.event.ActionListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.prefs.Preferences;
import javax.swing.SwingUtilities;
import org.netbeans.api.autoupdate.UpdateUnitProviderFactory;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Lab;
import org.pursuit.scripting.Scripts;
import org.pursuit.workspace.Changes;
import org.pursuit.workspace.Desk;
import org.pursuit.workspace.Runner;

/** The one desk of this application, and what all its windows share. Use it on the event thread. */
final class Studio {
    private static final String BACKEND = "backend";

    final Preferences preferences = NbPreferences.forModule(Studio.class);
    final Path home = Path.of(System.getProperty("pursuit.home", "."));
    final StatusLine status = new StatusLine();
    final Desk desk = new Desk(lab(), home.resolve("drafts"), SwingUtilities::invokeLater, status::fail);
    final Runner runner = new Runner(desk);
    final View view = new View(desk);
    final Player player = new Player(desk);
    final Documents documents = new Documents(this);
    final Commands commands = new Commands(this);

    /** Lookup keeps only weak references to these. */
    private final List<Lookup.Result<?>> installed = new ArrayList<>();

    private static final class Holder {
        static final Studio INSTANCE = new Studio();
    }

    private Studio() {
        for (PluginKind kind : PluginKind.values()) {
            Lookup.Result<?> result = Lookup.getDefault().lookupResult(kind.type());
            result.addLookupListener(event -> desk.background().start(this::afterPluginChange, desk::lab));
            result.allItems();
            installed.add(result);
        }
    }

    static Studio get() {
        return Holder.INSTANCE;
    }

    void follow(Runnable action, Changes.Topic... topics) {
        desk.changes().follow(() -> desk.background().guarded(action), topics);
    }

    /** A listener whose failure is a message, not a log entry. */
    ActionListener guarded(Runnable action) {
        return event -> desk.background().guarded(action);
    }

    String backend() {
        return preferences.get(BACKEND, "auto");
    }

    void backend(String id) {
        preferences.put(BACKEND, id);
    }

    /** Runs the ticked trackers from a frame of the current sequence, and plays them. */
    void run(int firstFrame) {
        runner.run(desk.current().orElseThrow(), firstFrame, backend());
        status.tell("");
        Pane.show(ViewerWindow.class);
        player.play(true);
    }

    /** With no update centre, nothing else makes the plugin manager renew its list. This contacts no host. */
    private Lab afterPluginChange() throws IOException {
        UpdateUnitProviderFactory.getDefault().refreshProviders(null, false);
        return lab();
    }

    private Lab lab() {
        return new Lab(Plugins.installed(), status.meter, Scripts::tracker, List.of());
    }
}
