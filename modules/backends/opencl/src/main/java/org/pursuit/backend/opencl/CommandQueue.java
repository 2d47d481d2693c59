package org.pursuit.backend.opencl;

import java.nio.ByteBuffer;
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
import org.jocl.cl_kernel;
import org.jocl.cl_mem;

/** One run's queue on a device. Only a read waits for it. It releases all that it made when it is closed. */
final class CommandQueue implements AutoCloseable {
    /** Two warps, or one wavefront. A particle has only a few hundred samples to share out. */
    private static final int BEST_GROUP = 64;

    /** A kernel, and the size of its work-groups on this device. */
    record Kernel(cl_kernel handle, int group) {}

    /** Stands for local memory among a kernel's arguments. */
    record Local(long bytes) {}

    /** The commands so far. A transfer goes either way. */
    record Counts(int transfers, int launches, int waits) {}

    private final Device device;
    private final Programs programs;
    private final cl_command_queue queue;

    private final Map<String, Kernel> kernels = new HashMap<>();
    private final Set<cl_mem> buffers = new HashSet<>();
    private int transfers;
    private int launches;
    private int waits;

    @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.
    CommandQueue(Device device) {
        this.device = device;
        programs = Programs.of(device);
        queue = CL.clCreateCommandQueue(programs.context, device.id(), 0, null);
    }

    Kernel kernel(String name, boolean inGlobalMemory) {
        return kernels.computeIfAbsent(name + inGlobalMemory, key -> {
            cl_kernel kernel = CL.clCreateKernel(
                    programs.with(
                            (inGlobalMemory ? " -D IN_GLOBAL_MEMORY" : "") + (device.isGpu() ? "" : " -D SERIAL")),
                    name,
                    null);
            long[] most = new long[1];
            CL.clGetKernelWorkGroupInfo(
                    kernel, device.id(), CL.CL_KERNEL_WORK_GROUP_SIZE, Sizeof.size_t, Pointer.to(most), null);
            return new Kernel(kernel, (int) Long.highestOneBit(Math.min(device.isGpu() ? BEST_GROUP : 1, most[0])));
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
        launches++;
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
        cl_mem buffer = CL.clCreateBuffer(programs.context, CL.CL_MEM_READ_WRITE, bytes, null, null);
        buffers.add(buffer);
        return buffer;
    }

    void free(cl_mem buffer) {
        buffers.remove(buffer);
        CL.clReleaseMemObject(buffer);
    }

    /** The source is a direct buffer, which must stay as it is until the next wait. */
    void write(cl_mem buffer, ByteBuffer from) {
        transfers++;
        // JOCL waits for such a write on a thread of its own, which this simulator does not survive.
        boolean blocking = device.name().startsWith("Oclgrind");
        CL.clEnqueueWriteBuffer(queue, buffer, blocking, 0, from.limit(), Pointer.to(from), 0, null, null);
    }

    /** Lets the device begin while the host makes the next feature's maps. */
    void flush() {
        CL.clFlush(queue);
    }

    void finish() {
        waits++;
        CL.clFinish(queue);
    }

    Counts counts() {
        return new Counts(transfers, launches, waits);
    }

    void read(cl_mem buffer, float[] into, int count) {
        transfers++;
        waits++;
        CL.clEnqueueReadBuffer(queue, buffer, true, 0, (long) count * Float.BYTES, Pointer.to(into), 0, null, null);
    }

    @Override
    public void close() {
        release(() -> CL.clFinish(queue));
        buffers.forEach(buffer -> release(() -> CL.clReleaseMemObject(buffer)));
        kernels.values().forEach(kernel -> release(() -> CL.clReleaseKernel(kernel.handle)));

        release(() -> CL.clReleaseCommandQueue(queue));
    }

    /** A lost device may refuse, which must not cost a finished run. */
    private static void release(Runnable call) {
        try {
            call.run();
        } catch (CLException lost) {
            Logger.getLogger(CommandQueue.class.getName()).log(Level.FINE, "not released", lost);
        }
    }
}
