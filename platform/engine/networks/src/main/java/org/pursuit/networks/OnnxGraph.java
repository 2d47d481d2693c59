package org.pursuit.networks;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pursuit.api.InputException;

/** Reads and edits what an ONNX file declares, without loading it. The numbers are those of the fields in onnx.proto. */
public final class OnnxGraph {
    /** Every exporter starts with field 1, the format's version. */
    private static final int FIRST_BYTE = 1 << 3;

    private static final int GRAPH = 7;
    private static final int INITIALIZER = 5;
    private static final int INPUT = 11;
    private static final int OUTPUT = 12;
    private static final int VALUE_INFO = 13;
    private static final int VALUE_NAME = 1;
    private static final int INITIALIZER_NAME = 8;
    private static final int TYPE = 2;
    private static final int TENSOR_TYPE = 1;
    private static final int SHAPE = 2;
    private static final int DIMENSION = 1;

    /** The names of a network's inputs and outputs. */
    public record Signature(List<String> inputs, List<String> outputs) {
        @Override
        public String toString() {
            return "takes " + inputs + " and gives " + outputs;
        }
    }

    private interface Edit {
        ByteString apply(ByteString message) throws InvalidProtocolBufferException;
    }

    private OnnxGraph() {}

    /** Empty for what is no whole ONNX file. */
    public static Optional<Signature> signature(Path file) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(1);
            if (in.read() != FIRST_BYTE) {
                return Optional.empty();
            }
            in.reset();
            List<ByteString> graphs = values(UnknownFieldSet.parseFrom(in), GRAPH);
            if (graphs.isEmpty()) {
                return Optional.empty();
            }
            UnknownFieldSet graph = UnknownFieldSet.parseFrom(graphs.get(0));
            List<String> inputs = names(graph, INPUT, VALUE_NAME);
            // Older exporters list the weights among the inputs.
            inputs.removeAll(names(graph, INITIALIZER, INITIALIZER_NAME));
            return Optional.of(new Signature(inputs, names(graph, OUTPUT, VALUE_NAME)));
        } catch (IOException notOnnx) {
            return Optional.empty();
        }
    }

    /** The same network, with the heights and widths of its four-dimensional inputs and outputs left open. */
    static byte[] withOpenImageSizes(String name, byte[] model) {
        Edit value = each(TYPE, each(TENSOR_TYPE, each(SHAPE, OnnxGraph::opened)));
        Edit graph = message -> with(
                UnknownFieldSet.parseFrom(
                        each(OUTPUT, value).apply(each(INPUT, value).apply(message))),
                VALUE_INFO,
                List.of());
        try {
            return each(GRAPH, graph).apply(ByteString.copyFrom(model)).toByteArray();
        } catch (InvalidProtocolBufferException e) {
            throw new InputException(name + " is damaged, or no ONNX network; export it again", e);
        }
    }

    private static ByteString opened(ByteString shape) throws InvalidProtocolBufferException {
        UnknownFieldSet fields = UnknownFieldSet.parseFrom(shape);
        List<ByteString> sizes = values(fields, DIMENSION);
        return sizes.size() == 4
                ? with(fields, DIMENSION, List.of(sizes.get(0), sizes.get(1), ByteString.EMPTY, ByteString.EMPTY))
                : shape;
    }

    /** Applies an edit to every value of one field. */
    private static Edit each(int field, Edit edit) {
        return message -> {
            UnknownFieldSet fields = UnknownFieldSet.parseFrom(message);
            List<ByteString> edited = new ArrayList<>();
            for (ByteString value : values(fields, field)) {
                edited.add(edit.apply(value));
            }
            return with(fields, field, edited);
        };
    }

    private static ByteString with(UnknownFieldSet message, int field, List<ByteString> values) {
        UnknownFieldSet.Field.Builder replaced = UnknownFieldSet.Field.newBuilder();
        values.forEach(replaced::addLengthDelimited);
        return message.toBuilder().addField(field, replaced.build()).build().toByteString();
    }

    private static List<String> names(UnknownFieldSet graph, int field, int name) throws IOException {
        List<String> names = new ArrayList<>();
        for (ByteString value : values(graph, field)) {
            values(UnknownFieldSet.parseFrom(value), name).forEach(text -> names.add(text.toStringUtf8()));
        }
        return names;
    }

    private static List<ByteString> values(UnknownFieldSet message, int field) {
        return message.getField(field).getLengthDelimitedList();
    }
}
