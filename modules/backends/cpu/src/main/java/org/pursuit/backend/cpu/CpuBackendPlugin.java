package org.pursuit.backend.cpu;

import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Plugins;

@ServiceProvider(service = BackendPlugin.class)
public final class CpuBackendPlugin implements BackendPlugin {
    @Override
    public String id() {
        return "cpu";
    }

    @Override
    public String help() {
        return "Vectorised and threaded on the processor; gives the same bytes at any thread count.";
    }

    @Override
    public Backend create(int threads, Plugins installed) {
        return new CpuBackend(KernelDispatch.fastest(), threads);
    }
}
