package org.pursuit.backend.opencl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jocl.CLException;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Backend;
import org.pursuit.api.Contour;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.SparsePoints;
import org.pursuit.api.SurfacePoints;
import org.pursuit.api.VectorMath;

/**
 * Gives each call to the device or to the host. If the device fails, the run ends with the reason, or goes on with the
 * host. Backends keep no state, so nothing is lost.
 */
final class FallbackBackend implements Backend {
    /** Fewer particles are scored on the host before a device has even begun. */
    static final int LEAST_BATCH = 64;

    private final Routes routes;
    private final boolean waits;
    private final FallbackBackend queued;

    /** What the waiting and the queued form share. */
    private static final class Routes {
        final Backend device;
        final Backend host;
        final boolean fallsBack;
        final List<Consumer<Backend>> unfinished = new ArrayList<>();

        @Nullable
        String failure;

        Routes(Backend device, Backend host, boolean fallsBack) {
            this.device = device;
            this.host = host;
            this.fallsBack = fallsBack;
        }
    }

    FallbackBackend(Backend device, Backend host, boolean fallsBack) {
        this(new Routes(device, host, fallsBack), true);
    }

    private FallbackBackend(Routes routes, boolean waits) {
        this.routes = routes;
        this.waits = waits;
        queued = waits ? new FallbackBackend(routes, false) : this;
    }

    /** The host alone, in place of a device that did not start. */
    static Backend without(String reason, Backend host) {
        FallbackBackend backend = new FallbackBackend(host, host, true);
        backend.routes.failure = reason;
        return backend;
    }

    @Override
    public void describe(Descriptor descriptor, Particles particles, float[] vectors) {
        route(particles, backend -> backend.describe(descriptor, particles, vectors));
    }

    @Override
    public void compare(
            Descriptor descriptor, Particles particles, float[] reference, Distance distance, float[] distances) {
        route(particles, backend -> backend.compare(descriptor, particles, reference, distance, distances));
    }

    @Override
    public void pointErrors(Plane plane, SparsePoints points, Particles particles, float[] errors) {
        route(particles, backend -> backend.pointErrors(plane, points, particles, errors));
    }

    @Override
    public void surfaceErrors(Plane plane, SurfacePoints points, Particles particles, float[] errors) {
        route(particles, backend -> backend.surfaceErrors(plane, points, particles, errors));
    }

    @Override
    public void contourErrors(Plane plane, Contour contour, Particles particles, float[] errors) {
        route(particles, backend -> backend.contourErrors(plane, contour, particles, errors));
    }

    @Override
    public Backend queued() {
        return queued;
    }

    @Override
    public void await() {
        if (!routes.unfinished.isEmpty()) {
            onDevice(Backend::await);
        }
        routes.unfinished.clear();
    }

    @Override
    public Optional<String> fallback() {
        return Optional.ofNullable(routes.failure);
    }

    @Override
    public void forEach(int count, Slice slice) {
        routes.host.forEach(count, slice);
    }

    @Override
    public int workers() {
        return routes.host.workers();
    }

    @Override
    public VectorMath vectors() {
        return routes.host.vectors();
    }

    @Override
    public String device() {
        return routes.failure == null ? routes.device.device() : routes.host.device() + ", after " + routes.failure;
    }

    @Override
    public void close() {
        try {
            if (!routes.device.equals(routes.host)) {
                routes.device.close();
            }
        } finally {
            routes.host.close();
        }
    }

    private void route(Particles particles, Consumer<Backend> call) {
        if (routes.failure != null || particles.count() < LEAST_BATCH) {
            call.accept(routes.host);
            return;
        }
        routes.unfinished.add(call);
        onDevice(call);
        if (waits) {
            await();
        }
    }

    private void onDevice(Consumer<Backend> step) {
        try {
            step.accept(routes.device);
        } catch (CLException e) {
            String failure = "the OpenCL device " + routes.device.device() + " failed (" + e.getMessage() + ")";
            if (!routes.fallsBack) {
                throw new IllegalStateException(failure + "; use --backend auto or cpu", e);
            }
            routes.failure = failure;
            routes.unfinished.forEach(call -> call.accept(routes.host));
            routes.unfinished.clear();
        }
    }
}
