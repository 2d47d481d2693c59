package org.pursuit.backend.opencl;

import java.util.function.Consumer;
import org.jocl.CLException;
import org.pursuit.api.Backend;
import org.pursuit.api.Contour;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.SparsePoints;
import org.pursuit.api.SurfacePoints;
import org.pursuit.api.VectorMath;

/** Says what happens when the device fails: the run ends with the reason, or goes on with the CPU. Backends keep no state, so nothing is lost. */
final class FallbackBackend implements Backend {
    private final Backend device;
    private final Backend host;
    private final boolean fallsBack;
    private boolean lost;

    FallbackBackend(Backend device, Backend host, boolean fallsBack) {
        this.device = device;
        this.host = host;
        this.fallsBack = fallsBack;
    }

    @Override
    public void describe(Descriptor descriptor, Particles particles, float[] vectors) {
        guarded(backend -> backend.describe(descriptor, particles, vectors));
    }

    @Override
    public void compare(
            Descriptor descriptor, Particles particles, float[] reference, Distance distance, float[] distances) {
        guarded(backend -> backend.compare(descriptor, particles, reference, distance, distances));
    }

    @Override
    public void pointErrors(Plane plane, SparsePoints points, Particles particles, float[] errors) {
        guarded(backend -> backend.pointErrors(plane, points, particles, errors));
    }

    @Override
    public void surfaceErrors(Plane plane, SurfacePoints points, Particles particles, float[] errors) {
        guarded(backend -> backend.surfaceErrors(plane, points, particles, errors));
    }

    @Override
    public void contourErrors(Plane plane, Contour contour, Particles particles, float[] errors) {
        guarded(backend -> backend.contourErrors(plane, contour, particles, errors));
    }

    @Override
    public void forEach(int count, Slice slice) {
        host.forEach(count, slice);
    }

    @Override
    public int workers() {
        return host.workers();
    }

    @Override
    public VectorMath vectors() {
        return host.vectors();
    }

    @Override
    public String device() {
        return device.device() + (lost ? "; after it failed, " + host.device() : "");
    }

    @Override
    public void close() {
        try (host) {
            device.close();
        }
    }

    private void guarded(Consumer<Backend> call) {
        try {
            call.accept(lost ? host : device);
        } catch (CLException e) {
            if (!fallsBack) {
                throw new IllegalStateException(
                        "the OpenCL device " + device.device() + " failed (" + e.getMessage()
                                + "); use --backend auto or cpu",
                        e);
            }
            lost = true;
            call.accept(host);
        }
    }
}
