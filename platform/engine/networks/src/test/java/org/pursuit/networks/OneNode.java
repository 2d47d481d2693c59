package org.pursuit.networks;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An ONNX network of one operation, from "x" to "y". It counts how often it is read. */
record OneNode(String name, ByteString model, boolean takesAnySize, AtomicInteger reads) implements NetworkSource {
    static final int FLOAT = 1;
    static final int UINT8 = 2;
    static final int INT32 = 6;
    static final int INT64 = 7;
    static final int STRING = 8;
    static final int BOOL = 9;
    static final int HALF = 10;

    /** A size of -1 is left open. */
    static OneNode of(String operation, int type, int... shape) {
        return of(operation, tensor("x", type, shape), tensor("y", type, shape));
    }

    static OneNode of(String operation, ByteString input, ByteString output) {
        ByteString node = field(1, text(1, "x"), text(2, "y"), text(4, operation));
        ByteString graph = field(7, node, text(2, "tiny"), field(11, input), field(12, output));
        return new OneNode(operation, join(field(1, 8), graph, field(8, field(2, 13))), false, new AtomicInteger());
    }

    static ByteString tensor(String name, int type, int... shape) {
        ByteString[] sizes = IntStream.of(shape)
                .mapToObj(size -> field(1, size < 0 ? ByteString.EMPTY : field(1, size)))
                .toArray(ByteString[]::new);
        return join(text(1, name), field(2, field(1, field(1, type), field(2, sizes))));
    }

    OneNode anySize() {
        return new OneNode(name, model, true, reads);
    }

    @Override
    public byte[] bytes() {
        reads.incrementAndGet();
        return model.toByteArray();
    }

    @Override
    public String digest() {
        return "";
    }

    private static ByteString text(int number, String text) {
        return field(number, ByteString.copyFromUtf8(text));
    }

    private static ByteString field(int number, int value) {
        return UnknownFieldSet.newBuilder()
                .mergeVarintField(number, value)
                .build()
                .toByteString();
    }

    private static ByteString field(int number, ByteString... parts) {
        return UnknownFieldSet.newBuilder()
                .mergeLengthDelimitedField(number, join(parts))
                .build()
                .toByteString();
    }

    private static ByteString join(ByteString... parts) {
        return Stream.of(parts).reduce(ByteString.EMPTY, ByteString::concat);
    }
}
