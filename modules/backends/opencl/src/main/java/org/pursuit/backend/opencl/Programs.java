package org.pursuit.backend.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_program;

/** A device's context and built programs, which all runs of this process share, because building takes longer than a short run. */
final class Programs {
    private static final Map<Device, Programs> KEPT = new HashMap<>();

    final cl_context context;
    private final Map<String, cl_program> built = new HashMap<>();

    private Programs(Device device) {
        cl_context_properties properties = new cl_context_properties();
        properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform());
        context = CL.clCreateContext(properties, 1, new cl_device_id[] {device.id()}, null, null, null);
    }

    static synchronized Programs of(Device device) {
        return KEPT.computeIfAbsent(device, Programs::new);
    }

    /** The context of a device that has failed may be of no more use. */
    static synchronized void forget(Device device) {
        KEPT.remove(device);
    }

    synchronized cl_program with(String definitions) {
        return built.computeIfAbsent(definitions, this::build);
    }

    private cl_program build(String definitions) {
        try (InputStream source = Objects.requireNonNull(Programs.class.getResourceAsStream("primitives.cl"))) {
            cl_program program = CL.clCreateProgramWithSource(
                    context, 1, new String[] {new String(source.readAllBytes(), StandardCharsets.UTF_8)}, null, null);
            try {
                CL.clBuildProgram(program, 0, null, "-cl-std=CL1.2 -w" + definitions, null, null);
            } catch (CLException e) {
                CL.clReleaseProgram(program);
                throw e;
            }
            return program;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
