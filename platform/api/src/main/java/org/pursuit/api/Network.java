package org.pursuit.api;

import java.util.Map;

/** A neural network from {@link Context#network}. All who open one file share one loaded copy, and several threads may run it at once. */
public interface Network extends AutoCloseable {
    /** Each input's shape by its name, in the network's order. A size that it leaves open is -1. */
    Map<String, int[]> inputs();

    /** Each output's shape, in the same way. It is empty for a file that does not declare them, as with TFLite. */
    default Map<String, int[]> outputs() {
        return Map.of();
    }

    /** What its exporter noted in the file, such as the names of classes. */
    Map<String, String> metadata();

    /** The SHA-256 of its file. */
    String digest();

    /**
     * Gives all outputs by their names, in the network's order. Each input is converted to the type that the network
     * declares for it, such as half precision, int64 or bool.
     *
     * @throws InputException if an input's name, shape or values do not suit it
     */
    Map<String, Tensor> run(Map<String, Tensor> inputs);

    /** The first output of a network with one input. */
    default Tensor run(Tensor input) {
        return run(Map.of(inputs().keySet().iterator().next(), input))
                .values()
                .iterator()
                .next();
    }

    @Override
    void close();

    /** What opens networks. Pursuit provides it; a plugin neither calls nor implements it. */
    interface Engine {
        Network open(String file, int threads);

        /** On a run's threads and device, and with the models that its plugins declare. */
        default Network open(String file, Context context) {
            return open(file, context.backend().workers());
        }

        default byte[] read(String file, Context context) {
            throw new UnsupportedOperationException("this engine has no store of models");
        }
    }
}
