package org.pursuit.backend.opencl;

import java.util.Optional;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** A buffer on the device that grows as needed. */
final class DeviceBuffer {
    private final CommandQueue commands;
    private @Nullable cl_mem buffer;
    private long capacity;

    DeviceBuffer(CommandQueue commands) {
        this.commands = commands;
    }

    /** Growing loses what it held. */
    cl_mem holding(long bytes) {
        if (buffer == null || bytes > capacity) {
            Optional.ofNullable(buffer).ifPresent(commands::free);
            capacity = bytes + bytes / 2 + Float.BYTES;
            buffer = commands.allocate(capacity);
        }
        return buffer;
    }
}
