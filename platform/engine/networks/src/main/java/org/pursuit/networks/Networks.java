package org.pursuit.networks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.models.Model;
import org.pursuit.models.ModelStore;

/** Opens networks from the store or from users' files. No engine is loaded until then. */
@ServiceProvider(service = Network.Engine.class)
public final class Networks implements Network.Engine {
    private static final Pattern STORED = Pattern.compile("model:([\\w-]+)/(.+)");
    private static final long MOST_BYTES = 2_000_000_000L;

    /** Stored files that lie inside a published one. */
    private record Packed(String file, int from, int to) {}

    private static final Map<String, Packed> PACKED = Map.of(
            "face_landmark.tflite", new Packed("face_mesh_solution_packed_assets.data", 2_495_952, 3_737_848),
            "geometry.pb", new Packed("face_mesh_solution_packed_assets.data", 3_737_848, 3_757_224));

    /** It takes a template as well as a search region, but declares only the second's size. */
    private static final String ANY_SIZE = "model:nanotrack/nanotrack_backbone.onnx";

    @Override
    public Network open(String file, int threads) {
        byte[] bytes = read(file);
        String digest = Model.digest(bytes);
        if (file.endsWith(".tflite")) {
            return new TfLiteNetwork(file, bytes, digest, threads);
        }
        if (file.equals(ANY_SIZE)) {
            freeImageSizes(new Protobuf(bytes));
        }
        return new OnnxNetwork(file, bytes, digest, threads);
    }

    /** The bytes of a path, or of "model:NAME/FILE". */
    public static byte[] read(String file) {
        Matcher stored = STORED.matcher(file);
        if (stored.matches()) {
            Packed packed = PACKED.get(stored.group(2));
            byte[] whole = ModelStore.atHome().read(stored.group(1), packed == null ? stored.group(2) : packed.file);
            return packed == null ? whole : Arrays.copyOfRange(whole, packed.from, packed.to);
        }
        if (!new File(file).isFile() || new File(file).length() > MOST_BYTES) {
            throw new InputException(
                    "the network '" + file + "' does not exist, or is over 2 GB; give the path of an ONNX file");
        }
        try {
            return Files.readAllBytes(Path.of(file));
        } catch (IOException e) {
            throw new InputException("cannot read " + file + "; check that you may read it", e);
        }
    }

    /** Turns the heights and widths of a graph's inputs and outputs into names of the same length, in place. */
    private static void freeImageSizes(Protobuf model) {
        byte name = 'a';
        Protobuf graph = model.field(7);
        for (Protobuf value : Stream.concat(graph.fields(11).stream(), graph.fields(12).stream())
                .toList()) {
            for (Protobuf size : value.field(2).field(1).field(2).fields(1).subList(2, 4)) {
                size.bytes()[size.from()] = 2 << 3 | 2;
                size.bytes()[size.from() + 1] = (byte) (size.to() - size.from() - 2);
                Arrays.fill(size.bytes(), size.from() + 2, size.to(), name++);
            }
        }
    }
}
