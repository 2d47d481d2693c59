package org.pursuit.backend.opencl;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jocl.cl_mem;

/**
 * Keeps the latest maps and models on the device. Features change their arrays in place, so each is compared with what was
 * sent, and goes again only if it differs: a map once a frame, however often it is scored on.
 */
final class Uploads {
    private static final int MOST_KEPT = 48;

    private static final class Copy {
        final DeviceBuffer store;
        ByteBuffer sent = ByteBuffer.allocateDirect(0);

        /** The number of waits before it was sent. */
        int sentAfter = -1;

        Copy(DeviceBuffer store) {
            this.store = store;
        }
    }

    private final CommandQueue commands;

    /** Arrays are keys by their identity. */
    private final Map<Object, Copy> copies = new LinkedHashMap<>(16, 0.75f, true);

    private ByteBuffer packed = ByteBuffer.allocate(0);

    Uploads(CommandQueue commands) {
        this.commands = commands;
    }

    /** The first cells of several arrays, end to end. */
    cl_mem of(int cells, List<?> arrays) {
        pack(cells, arrays);
        Copy copy = copies.get(arrays.get(0));
        if (copy == null) {
            copy = copies.size() < MOST_KEPT
                    ? new Copy(new DeviceBuffer(commands))
                    : requireNonNull(copies.remove(copies.keySet().iterator().next()));
            copies.put(arrays.get(0), copy);
        }
        cl_mem buffer = copy.store.holding(packed.limit());
        if (!packed.equals(copy.sent)) {
            if (copy.sentAfter == commands.counts().waits()) {
                // The device may still be reading what is about to be overwritten.
                commands.finish();
            }
            copy.sent = copy.sent.capacity() < packed.limit()
                    ? ByteBuffer.allocateDirect(packed.limit() + packed.limit() / 2)
                    : copy.sent.clear();
            commands.write(buffer, copy.sent.put(packed).flip());
            copy.sentAfter = commands.counts().waits();
        }
        return buffer;
    }

    /** Whole arrays, end to end. */
    cl_mem of(Object... arrays) {
        return of(Integer.MAX_VALUE, List.of(arrays));
    }

    private void pack(int cells, List<?> arrays) {
        int bytes = arrays.stream().mapToInt(array -> bytes(array, cells)).sum();
        packed = packed.capacity() < bytes
                ? ByteBuffer.allocate(bytes + bytes / 2).order(ByteOrder.nativeOrder())
                : packed.clear();
        for (Object array : arrays) {
            int size = bytes(array, cells);
            if (array instanceof float[] floats) {
                packed.asFloatBuffer().put(floats, 0, size / Float.BYTES);
            } else if (array instanceof int[] ints) {
                packed.asIntBuffer().put(ints, 0, size / Integer.BYTES);
            } else {
                packed.asShortBuffer().put((short[]) array, 0, size / Short.BYTES);
            }
            packed.position(packed.position() + size);
        }
        packed.flip();
    }

    private static int bytes(Object array, int cells) {
        return Math.min(cells, java.lang.reflect.Array.getLength(array))
                * (array instanceof short[] ? Short.BYTES : Float.BYTES);
    }
}
