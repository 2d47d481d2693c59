package org.pursuit.backend.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jocl.CL;
import org.jocl.cl_mem;
import org.pursuit.api.CellSpace;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;

/** Queues a kernel for all particles that are not hidden, in batches that fit the device, and reads all results back at once. */
final class Batches {
    /** Also bounds how long one kernel keeps a display's GPU. */
    private static final int MOST_BATCH_BYTES = 32 << 20;

    private static final int MOST_PARTICLES = 1 << 15;

    /** The results of this many numbers can always wait together. */
    private static final int LEAST_RESULTS = 1 << 20;

    /** Leaves room for the reduction, and for what the driver keeps there. */
    private static final int RESERVED_LOCAL_BYTES = 2048;

    /** What a kernel reads of a particle: its centre and size, and then its roll's cosine and sine or its rotation. It is the same for all maps, so it is sent once. */
    enum Place {
        BOX(4),
        ELLIPSE(6),
        FACE(13);

        final int length;

        Place(int length) {
            this.length = length;
        }
    }

    /**
     * One call of a primitive.
     *
     * @param work the numbers that a particle needs while it is scored
     * @param results the numbers that come back for a particle
     */
    record Call(String kernel, Grid grid, Place place, int work, int results, List<Object> arguments) {}

    /** A batch whose results are still on the device. */
    private record Pending(int[] members, int results, float[] out) {}

    private final CommandQueue commands;
    private final Uploads uploads;
    private final long localBytes;
    private final int batchNumbers;
    private final DeviceBuffer workStore;
    private final DeviceBuffer resultStore;
    private final Map<Place, float[]> places = new EnumMap<>(Place.class);
    private final float[] rotation = new float[CellSpace.FACE];
    private final List<Pending> pending = new ArrayList<>();
    private float[] results = new float[0];
    private int room;
    private int used;

    Batches(CommandQueue commands, Uploads uploads, Device device) {
        this.commands = commands;
        this.uploads = uploads;
        localBytes = device.limit(CL.CL_DEVICE_LOCAL_MEM_SIZE) - RESERVED_LOCAL_BYTES;
        batchNumbers =
                (int) Math.min(MOST_BATCH_BYTES, device.limit(CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE) / 2) / Float.BYTES;
        workStore = new DeviceBuffer(commands);
        resultStore = new DeviceBuffer(commands);
    }

    void queue(Call call, Particles particles, float[] out) {
        int[] members = IntStream.range(0, particles.count())
                .filter(i -> !particles.hidden()[i])
                .toArray();
        if (members.length == 0) {
            return;
        }
        cl_mem placed =
                uploads.of(members.length * call.place.length, List.of(placesOf(particles, members, call.place)));
        boolean global = (long) call.work * Float.BYTES > localBytes;
        int most = Math.max(1, Math.min(MOST_PARTICLES, batchNumbers / Math.max(call.results, global ? call.work : 1)));
        for (int first = 0; first < members.length; first += most) {
            int[] batch = Arrays.copyOfRange(members, first, Math.min(members.length, first + most));
            if (used + batch.length * call.results > room) {
                await();
                room = Math.max(room, Math.max(Math.min(LEAST_RESULTS, batchNumbers), batch.length * call.results));
            }
            launch(call, placed, first, batch.length, global);
            pending.add(new Pending(batch, call.results, out));
            used += batch.length * call.results;
        }
    }

    void await() {
        if (used == 0) {
            return;
        }
        results = results.length < used ? new float[used] : results;
        commands.read(resultStore.holding((long) room * Float.BYTES), results, used);
        int at = 0;
        for (Pending batch : pending) {
            for (int member : batch.members) {
                System.arraycopy(results, at, batch.out, member * batch.results, batch.results);
                at += batch.results;
            }
        }
        pending.clear();
        used = 0;
    }

    private void launch(Call call, cl_mem placed, int first, int count, boolean global) {
        CommandQueue.Kernel kernel = commands.kernel(call.kernel, global);
        long workBytes = (long) call.work * Float.BYTES;
        Grid grid = call.grid;
        List<Object> arguments = new ArrayList<>(List.of(
                placed,
                first,
                (float) grid.imageX(0),
                (float) grid.imageY(0),
                (float) (1 / grid.stepX()),
                (float) (1 / grid.stepY()),
                resultStore.holding((long) room * Float.BYTES),
                used,
                global ? workStore.holding(count * workBytes) : new CommandQueue.Local(workBytes),
                new CommandQueue.Local((long) kernel.group() * Float.BYTES),
                call.work));
        arguments.addAll(call.arguments);
        commands.launch(kernel, count, arguments);
        commands.flush();
    }

    private float[] placesOf(Particles particles, int[] members, Place place) {
        float[] all = places.compute(
                place,
                (kind, old) -> old != null && old.length >= members.length * kind.length
                        ? old
                        : new float[particles.count() * kind.length]);
        for (int m = 0, at = 0; m < members.length; m++, at += place.length) {
            int i = members[m];
            all[at] = particles.centreX()[i];
            all[at + 1] = particles.centreY()[i];
            all[at + 2] = particles.width()[i];
            all[at + 3] = particles.height()[i];
            if (place != Place.BOX) {
                // With no yaw and pitch, a rotation starts with the roll's cosine and sine.
                boolean flat = place == Place.ELLIPSE;
                CellSpace.rotation(
                        flat ? 0 : particles.yaw()[i],
                        flat ? 0 : particles.pitch()[i],
                        particles.roll()[i],
                        rotation);
                System.arraycopy(rotation, 0, all, at + Place.BOX.length, place.length - Place.BOX.length);
            }
        }
        return all;
    }
}
