package org.pursuit.workbench;

import java.awt.GraphicsEnvironment;
import java.util.concurrent.Callable;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;

/** Keeps the session when the application ends. */
@OnStop
public final class Shutdown implements Callable<Boolean> {
    @Override
    public Boolean call() {
        return GraphicsEnvironment.isHeadless()
                || Mutex.EVENT
                        .readAccess((Mutex.Action<Documents>) () -> Documents.of(Workbench.get()))
                        .mayQuit();
    }
}
