package org.pursuit.backend.opencl;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/** One run's context and queue on a device. It keeps the built kernels, and releases all that it made when it is closed. */
final class CommandQueue implements AutoCloseable {
    /** Two warps, or one wavefront. A particle has only a few hundred samples to share out. */
    private static final int BEST_GROUP = 64;

    /** A kernel, and the size of its work-groups on this device. */
    record Kernel(cl_kernel handle, int group) {}

    /** Stands for local memory among a kernel's arguments. */
    record Local(long bytes) {}

    private final Device device;
    private final cl_context context;
    private final cl_command_queue queue;
    private final Map<Boolean, cl_program> programs = new HashMap<>();
    private final Map<String, Kernel> kernels = new HashMap<>();
    private final Set<cl_mem> buffers = new HashSet<>();

    @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.
    CommandQueue(Device device) {
        this.device = device;
        cl_context_properties properties = new cl_context_properties();
        properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform());
        context = CL.clCreateContext(properties, 1, new cl_device_id[] {device.id()}, null, null, null);
        queue = CL.clCreateCommandQueue(context, device.id(), 0, null);
    }

    Kernel kernel(String name, boolean inGlobalMemory) {
        return kernels.computeIfAbsent(name + inGlobalMemory, key -> {
            cl_kernel kernel = CL.clCreateKernel(programs.computeIfAbsent(inGlobalMemory, this::build), name, null);
            long[] most = new long[1];
            CL.clGetKernelWorkGroupInfo(
                    kernel, device.id(), CL.CL_KERNEL_WORK_GROUP_SIZE, Sizeof.size_t, Pointer.to(most), null);
            return new Kernel(kernel, (int) Long.highestOneBit(Math.min(BEST_GROUP, most[0])));
        });
    }

    void launch(Kernel kernel, long groups, List<Object> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            Object argument = arguments.get(i);
            if (argument instanceof Local local) {
                CL.clSetKernelArg(kernel.handle, i, local.bytes, null);
            } else if (argument instanceof cl_mem buffer) {
                CL.clSetKernelArg(kernel.handle, i, Sizeof.cl_mem, Pointer.to(buffer));
            } else {
                CL.clSetKernelArg(kernel.handle, i, Sizeof.cl_int, Pointer.to(new int[] {
                    argument instanceof Float number ? Float.floatToRawIntBits(number) : (Integer) argument
                }));
            }
        }
        CL.clEnqueueNDRangeKernel(
                queue,
                kernel.handle,
                1,
                null,
                new long[] {groups * kernel.group},
                new long[] {kernel.group},
                0,
                null,
                null);
    }

    cl_mem allocate(long bytes) {
        cl_mem buffer = CL.clCreateBuffer(context, CL.CL_MEM_READ_WRITE, bytes, null, null);
        buffers.add(buffer);
        return buffer;
    }

    void free(cl_mem buffer) {
        buffers.remove(buffer);
        CL.clReleaseMemObject(buffer);
    }

    void write(cl_mem buffer, Pointer from, long bytes) {
        CL.clEnqueueWriteBuffer(queue, buffer, true, 0, bytes, from, 0, null, null);
    }

    void read(cl_mem buffer, float[] into, int count) {
        CL.clEnqueueReadBuffer(queue, buffer, true, 0, (long) count * Float.BYTES, Pointer.to(into), 0, null, null);
    }

    @Override
    public void close() {
        buffers.forEach(buffer -> release(() -> CL.clReleaseMemObject(buffer)));
        kernels.values().forEach(kernel -> release(() -> CL.clReleaseKernel(kernel.handle)));
        programs.values().forEach(program -> release(() -> CL.clReleaseProgram(program)));
        release(() -> CL.clReleaseCommandQueue(queue));
        release(() -> CL.clReleaseContext(context));
    }

    /** A lost device may refuse, which must not cost a finished run. */
    private static void release(Runnable call) {
        try {
            call.run();
        } catch (CLException lost) {
            Logger.getLogger(CommandQueue.class.getName()).log(Level.FINE, "not released", lost);
        }
    }

    private cl_program build(boolean inGlobalMemory) {
        try (InputStream source = requireNonNull(CommandQueue.class.getResourceAsStream("primitives.cl"))) {
            cl_program program = CL.clCreateProgramWithSource(
                    context, 1, new String[] {new String(source.readAllBytes(), StandardCharsets.UTF_8)}, null, null);
            try {
                CL.clBuildProgram(
                        program,
                        0,
                        null,
                        "-cl-std=CL1.2 -w" + (inGlobalMemory ? " -D IN_GLOBAL_MEMORY" : ""),
                        null,
                        null);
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
