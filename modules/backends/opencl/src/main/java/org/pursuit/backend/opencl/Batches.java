package org.pursuit.backend.opencl;

import java.util.ArrayList;
import java.util.List;
import org.jocl.CL;
import org.jocl.cl_mem;
import org.pursuit.api.CellSpace;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;

/** Runs a kernel for all particles that are not hidden, in batches that fit the device. */
final class Batches {
    /** Also bounds how long one kernel keeps a display's GPU. */
    private static final long MOST_BATCH_BYTES = 32 << 20;

    private static final int MOST_PARTICLES = 1 << 15;

    /** Leaves room for the reduction, and for what the driver keeps there. */
    private static final int RESERVED_LOCAL_BYTES = 2048;

    /**
     * One call of a primitive.
     *
     * @param placeLength the numbers of a particle's place, which says its kind; see {@link CellSpace}
     * @param work the numbers that a particle needs while it is scored
     * @param results the numbers that come back for a particle
     */
    record Call(String kernel, Grid grid, int placeLength, int work, int results, List<Object> arguments) {}

    private final CommandQueue commands;
    private final long localBytes;
    private final long batchBytes;
    private final DeviceBuffer placeStore;
    private final DeviceBuffer workStore;
    private final DeviceBuffer resultStore;
    private final CellSpace space = new CellSpace();
    private final float[] place = new float[CellSpace.FACE];
    private final int[] members = new int[MOST_PARTICLES];
    private final float[] places = new float[MOST_PARTICLES * CellSpace.FACE];
    private float[] results = new float[0];

    Batches(CommandQueue commands, Device device) {
        this.commands = commands;
        localBytes = device.limit(CL.CL_DEVICE_LOCAL_MEM_SIZE) - RESERVED_LOCAL_BYTES;
        batchBytes = Math.min(MOST_BATCH_BYTES, device.limit(CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE) / 2);
        placeStore = new DeviceBuffer(commands);
        workStore = new DeviceBuffer(commands);
        resultStore = new DeviceBuffer(commands);
    }

    void run(Call call, Particles particles, float[] out) {
        space.on(call.grid);
        boolean global = (long) call.work * Float.BYTES > localBytes;
        long most = Math.max(
                1, Math.min(MOST_PARTICLES, batchBytes / Float.BYTES / Math.max(call.results, global ? call.work : 1)));
        int count = 0;
        for (int i = 0; i < particles.count(); i++) {
            if (!particles.hidden()[i]) {
                switch (call.placeLength) {
                    case CellSpace.BOX -> space.box(particles, i, place);
                    case CellSpace.ELLIPSE -> space.ellipse(particles, i, place);
                    default -> space.face(particles, i, place);
                }
                System.arraycopy(place, 0, places, count * call.placeLength, call.placeLength);
                members[count++] = i;
            }
            if (count == most || (count > 0 && i == particles.count() - 1)) {
                score(call, count, global, out);
                count = 0;
            }
        }
    }

    private void score(Call call, int count, boolean global, float[] out) {
        long placeBytes = (long) count * call.placeLength * Float.BYTES;
        cl_mem placed = placeStore.holding(placeBytes);
        commands.write(placed, org.jocl.Pointer.to(places), placeBytes);
        cl_mem scores = resultStore.holding((long) count * call.results * Float.BYTES);
        CommandQueue.Kernel kernel = commands.kernel(call.kernel, global);
        long workBytes = (long) call.work * Float.BYTES;
        List<Object> arguments = new ArrayList<>(List.of(
                placed,
                scores,
                global ? workStore.holding(count * workBytes) : new CommandQueue.Local(workBytes),
                new CommandQueue.Local((long) kernel.group() * Float.BYTES),
                call.work));
        arguments.addAll(call.arguments);
        commands.launch(kernel, count, arguments);
        results = results.length < count * call.results ? new float[count * call.results] : results;
        commands.read(scores, results, count * call.results);
        for (int m = 0; m < count; m++) {
            System.arraycopy(results, m * call.results, out, members[m] * call.results, call.results);
        }
    }
}
