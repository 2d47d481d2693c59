package org.pursuit.networks;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.pursuit.api.Network;
import org.pursuit.api.Tensor;

/** Loads each network once, for all targets and runs. A few that nobody has open stay loaded for the next run. */
public final class SharedNetworks {
    static final int MOST_IDLE = 8;
    private static final long MOST_IDLE_BYTES = 1_000_000_000;

    /** A session's threads are fixed when it is made, so runs with different numbers of them cannot share it. */
    private record Key(NetworkSource source, int threads, Device device) {}

    private static final class Loaded {
        final Network network;
        final long bytes;
        int users;

        Loaded(Network network, long bytes) {
            this.network = network;
            this.bytes = bytes;
        }
    }

    /** The one that was opened longest ago comes first. */
    private final Map<Key, Loaded> loaded = new LinkedHashMap<>(16, 0.75f, true);

    private final OnnxLibrary library;

    /** The folder may hold another build of ONNX Runtime's native libraries, with more providers. */
    public SharedNetworks(Path ownLibraries) {
        library = new OnnxLibrary(ownLibraries);
    }

    /** Fails, and says what is missing, unless networks can be sent to this device. */
    public void check(Device device) {
        if (!device.equals(Device.CPU)) {
            library.options(1, device).close();
        }
    }

    /** Any thread may run what this gives. Closing it leaves the copy to its other users. */
    public synchronized Network open(NetworkSource source, int threads, Device device) {
        Loaded copy = loaded.computeIfAbsent(new Key(source, threads, device), this::load);
        copy.users++;
        return new Handle(copy);
    }

    private Loaded load(Key key) {
        NetworkSource source = key.source;
        byte[] bytes = source.bytes();
        if (source.name().endsWith(".tflite")) {
            return new Loaded(new TfLiteNetwork(source.name(), bytes, source.digest(), key.threads), bytes.length);
        }
        byte[] graph = source.takesAnySize() ? OnnxGraph.withOpenImageSizes(source.name(), bytes) : bytes;
        return new Loaded(
                new OnnxNetwork(source.name(), graph, source.digest(), library, key.threads, key.device), bytes.length);
    }

    private synchronized void release(Loaded copy) {
        copy.users--;
        long count = loaded.values().stream().filter(each -> each.users == 0).count();
        long bytes = loaded.values().stream()
                .mapToLong(each -> each.users == 0 ? each.bytes : 0)
                .sum();
        for (Iterator<Loaded> all = loaded.values().iterator(); count > MOST_IDLE || bytes > MOST_IDLE_BYTES; ) {
            Loaded oldest = all.next();
            if (oldest.users == 0) {
                all.remove();
                oldest.network.close();
                count--;
                bytes -= oldest.bytes;
            }
        }
    }

    /** One user's hold on a copy. */
    private final class Handle implements Network {
        private final Loaded copy;

        /** Freeing a network under a running pass would crash the process. */
        private final ReadWriteLock passes = new ReentrantReadWriteLock();

        private boolean closed;

        Handle(Loaded copy) {
            this.copy = copy;
        }

        @Override
        public Map<String, int[]> inputs() {
            return copied(copy.network.inputs());
        }

        @Override
        public Map<String, int[]> outputs() {
            return copied(copy.network.outputs());
        }

        @Override
        public Map<String, String> metadata() {
            return copy.network.metadata();
        }

        @Override
        public String digest() {
            return copy.network.digest();
        }

        @Override
        public Map<String, Tensor> run(Map<String, Tensor> inputs) {
            passes.readLock().lock();
            try {
                if (closed) {
                    throw new IllegalStateException("the network was closed");
                }
                return copy.network.run(inputs);
            } finally {
                passes.readLock().unlock();
            }
        }

        @Override
        public void close() {
            passes.writeLock().lock();
            try {
                if (!closed) {
                    closed = true;
                    release(copy);
                }
            } finally {
                passes.writeLock().unlock();
            }
        }
    }

    /** A caller may fill in the open sizes, which must not reach the others. */
    private static Map<String, int[]> copied(Map<String, int[]> shapes) {
        Map<String, int[]> own = new LinkedHashMap<>();
        shapes.forEach((name, shape) -> own.put(name, shape.clone()));
        return own;
    }
}
