package org.pursuit.api;

import java.util.List;

/** One of the files of a {@link ModelPlugin}. */
public sealed interface ModelFile {
    /** What "model:ID/FILE" calls it: letters, digits, dots, hyphens and underscores. */
    String name();

    /**
     * A file that {@code pursuit models get} downloads.
     *
     * @param address its whole URL. On huggingface.co that is https://huggingface.co/OWNER/REPOSITORY/resolve/REVISION/PATH.
     * @param size in bytes
     * @param sha256 in lower-case hexadecimal
     */
    record Published(String name, String address, long size, String sha256) implements ModelFile {
        public Published {
            checkName(name);
            if (size <= 0 || !sha256.matches("[0-9a-f]{64}")) {
                throw new IllegalArgumentException(name + " needs its size, and a SHA-256 of 64 lower-case digits");
            }
        }
    }

    /**
     * An ONNX file that users export themselves. {@code pursuit models add} knows it, under whatever name, by having just
     * these inputs and at least these outputs.
     */
    record Brought(String name, List<String> inputs, List<String> outputs) implements ModelFile {
        public Brought {
            checkName(name);
            inputs = List.copyOf(inputs);
            outputs = List.copyOf(outputs);
        }
    }

    /** A file that lies inside a published one, from one byte up to another. */
    record Packed(String name, Published container, int from, int to) implements ModelFile {
        public Packed {
            checkName(name);
            if (from < 0 || to <= from || to > container.size()) {
                throw new IllegalArgumentException(name + " does not lie inside " + container.name());
            }
        }
    }

    private static void checkName(String name) {
        if (!name.matches("\\w[\\w.-]*")) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot name a model's file; use letters, digits, dots, hyphens and underscores");
        }
    }
}
