package org.pursuit.models;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.ModelFile;
import org.pursuit.files.Digests;
import org.pursuit.networks.NetworkSource;

/**
 * A file of the store, or one of the user's.
 *
 * @param sha256 of the whole file at the path
 * @param packed the part of it that is meant, if not all
 */
record NetworkFile(String name, Path path, String sha256, ModelFile.@Nullable Packed packed, boolean takesAnySize)
        implements NetworkSource {
    private static final Pattern STORED = Pattern.compile("model:([\\w-]+)/(.+)");
    private static final long MOST_BYTES = 2_000_000_000L;

    /** From a path, or from "model:ID/FILE". */
    static NetworkFile named(String file, ModelStore store) {
        Matcher stored = STORED.matcher(file);
        if (stored.matches()) {
            return store.file(stored.group(1), stored.group(2));
        }
        if (!new File(file).isFile() || new File(file).length() > MOST_BYTES) {
            throw new InputException(
                    "the network '" + file + "' does not exist, or is over 2 GB; give the path of an ONNX file");
        }
        return new NetworkFile(file, Path.of(file), FileDigests.of(Path.of(file)), null, false);
    }

    @Override
    public byte[] bytes() {
        try {
            byte[] whole = Files.readAllBytes(path);
            return packed == null ? whole : Arrays.copyOfRange(whole, packed.from(), packed.to());
        } catch (IOException e) {
            throw new InputException("cannot read " + path + "; check that you may read it", e);
        }
    }

    @Override
    public String digest() {
        return packed == null ? sha256 : Digests.sha256(bytes());
    }
}
