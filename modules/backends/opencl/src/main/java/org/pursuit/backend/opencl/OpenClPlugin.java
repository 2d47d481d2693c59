package org.pursuit.backend.opencl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jocl.CLException;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugins;

@ServiceProvider(service = BackendPlugin.class)
public final class OpenClPlugin implements BackendPlugin {
    private static final int SELF_TEST_PARTICLES = 9;

    private static final Set<Device> TESTED = ConcurrentHashMap.newKeySet();

    private final int device;
    private final boolean fallsBack;
    private final Map<Integer, Boolean> works = new ConcurrentHashMap<>();

    public OpenClPlugin() {
        this(0, false);
    }

    OpenClPlugin(int device, boolean fallsBack) {
        this.device = device;
        this.fallsBack = fallsBack;
    }

    @Override
    public String id() {
        return "opencl";
    }

    @Override
    public String help() {
        return "On an OpenCL device, a GPU if there is one; suits many thousands of particles; tracks differ slightly from the CPU's.";
    }

    @Override
    public List<String> devices() {
        try {
            return GpuProbe.driversLoad()
                    ? Device.all().stream().map(Device::name).toList()
                    : List.of();
        } catch (InputException none) {
            return List.of();
        }
    }

    @Override
    public BackendPlugin on(int number) {
        return new OpenClPlugin(number, false);
    }

    @Override
    public Optional<BackendPlugin> accelerated(Plugins installed) {
        return GpuProbe.workingGpus().stream()
                .filter(number -> works.computeIfAbsent(number, key -> opens(key, installed)))
                .findFirst()
                .map(number -> new OpenClPlugin(number, true));
    }

    private static boolean opens(int number, Plugins installed) {
        try {
            new OpenClPlugin(number, false).onDevice(1, installed).close();
            return true;
        } catch (InputException broken) {
            return false;
        }
    }

    /** Under "auto", a device that has gone since it was chosen leaves the later runs to the CPU. */
    @Override
    public Backend create(int threads, Plugins installed) {
        try {
            return onDevice(threads, installed);
        } catch (InputException broken) {
            if (!fallsBack) {
                throw broken;
            }
            return FallbackBackend.without(
                    "OpenCL did not start: " + broken.getMessage(),
                    installed.get(BackendPlugin.class, "cpu").create(threads, installed));
        }
    }

    /** The self-test, which a device takes once, also builds the kernels, so that the first frame does not wait for that. */
    private Backend onDevice(int threads, Plugins installed) {
        List<Device> devices = Device.all();
        if (device >= devices.size()) {
            throw new InputException("there is no OpenCL device " + device + "; 'pursuit doctor' lists them");
        }
        Backend host = installed.get(BackendPlugin.class, "cpu").create(threads, installed);
        DeviceBackend backend = null;
        try {
            backend = new DeviceBackend(devices.get(device), host);
            for (Workloads.Workload sample : TESTED.contains(devices.get(device))
                    ? List.<Workloads.Workload>of()
                    : new Workloads(1, SELF_TEST_PARTICLES).all()) {
                if (!(sample.disagreement(backend, host) <= 10 * Workloads.TOLERANCE)) {
                    throw new CLException("wrong results for " + sample.name());
                }
            }
            TESTED.add(devices.get(device));
            return new FallbackBackend(backend, host, fallsBack);
        } catch (CLException e) {
            Optional.ofNullable(backend).ifPresent(Backend::close);
            host.close();
            Programs.forget(devices.get(device));
            throw new InputException(
                    "the OpenCL device " + devices.get(device).name() + " fails its self-test (" + e.getMessage()
                            + "); update its driver, or use --backend cpu",
                    e);
        }
    }
}
