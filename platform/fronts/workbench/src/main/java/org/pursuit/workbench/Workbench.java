package org.pursuit.workbench;

import java.awt.event.ActionListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.prefs.Preferences;
import javax.swing.SwingUtilities;
import org.netbeans.api.autoupdate.UpdateUnitProviderFactory;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.scripting.Scripts;
import org.pursuit.workbench.viewer.Player;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.RunController;
import org.pursuit.workspace.Workspace;

/** The one workspace of this application, and the state that all its windows share. It knows none of them. Use it on the event thread. */
public final class Workbench {
    private static final String BACKEND = "backend";

    public final Preferences preferences = NbPreferences.forModule(Workbench.class);
    public final Path home = Path.of(System.getProperty("pursuit.home", "."));
    public final Status status = new Status();
    public final Workspace workspace =
            new Workspace(environment(), home.resolve("drafts"), SwingUtilities::invokeLater, status::fail);
    public final RunController runner = new RunController(workspace);
    public final ViewOptions view = new ViewOptions(workspace);
    public final Player player = new Player(workspace);

    private final Map<Class<?>, Object> shared = new HashMap<>();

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

    /** The one object of a kind, made when first asked for. Parts that know the windows are kept here, so that this class need not know them. */
    public <T> T shared(Class<T> kind, Function<Workbench, T> make) {
        if (!shared.containsKey(kind)) {
            shared.put(kind, make.apply(this));
        }
        return kind.cast(Objects.requireNonNull(shared.get(kind)));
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

    /** With no update centre, nothing else makes the plugin manager renew its list. This contacts no host. */
    private RunEnvironment afterPluginChange() throws IOException {
        UpdateUnitProviderFactory.getDefault().refreshProviders(null, false);
        return environment();
    }

    private RunEnvironment environment() {
        return new RunEnvironment(Plugins.installed(), status.meter, Scripts::tracker, List.of());
    }
}
