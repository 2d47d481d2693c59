package org.pursuit.api;

import java.util.Map;

/** A neural network from {@link Context#network}. It holds native memory until it is closed. */
public interface Network extends AutoCloseable {
    /** Each input's shape by its name, in the network's order. A size that it leaves open is -1. */
    Map<String, int[]> inputs();

    /** What its exporter noted in the file, such as the names of classes. */
    Map<String, String> metadata();

    /** The SHA-256 of its file. */
    String digest();

    /**
     * Gives all outputs by their names, in the network's order.
     *
     * @throws InputException if an input's name or shape does not suit it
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
    }
}
