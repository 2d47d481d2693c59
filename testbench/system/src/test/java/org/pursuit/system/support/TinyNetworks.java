package org.pursuit.system.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Tensor;

/** Writes ONNX files of a few hundred bytes. */
public final class TinyNetworks {
    private TinyNetworks() {}

    /** The mean of each channel. */
    public static Path means(Path file, int side) throws IOException {
        return write(file, side, new int[] {1, 3, 1, 1}, "", node("GlobalAveragePool", "output", "images"));
    }

    /** Fixed values if anything in the input is brighter than the letterbox's grey, and otherwise zeros. */
    public static Path constant(Path file, int side, Tensor output, String names) throws IOException {
        return write(
                file,
                side,
                output.shape(),
                names,
                node("ReduceMax", "brightest", "images"),
                node("Greater", "lit", "brightest", "dim"),
                node("Where", "all", "lit", "values", "zero"),
                node("Reshape", "output", "all", "shape"),
                floats("values", output.values()),
                floats("dim", 0.5f),
                floats("zero", 0),
                longs("shape", output.shape()));
    }

    /** EfficientSAM's inputs and outputs. Its one mask is the box of its first two points. */
    public static Path promptable(Path file) throws IOException {
        int side = 64;
        List<byte[]> parts = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            float[] places = new float[side * side];
            float[] pick = new float[12];
            pick[i] = 1;
            for (int cell = 0; cell < places.length; cell++) {
                places[cell] = (i % 2 == 0 ? cell % side : cell / side) + 0.5f;
            }
            parts.addAll(List.of(
                    floats("places" + i, places),
                    floats("pick" + i, pick),
                    node("Mul", "picked" + i, "flat", "pick" + i),
                    node("ReduceSum", "edge" + i, "picked" + i),
                    i < 2
                            ? node("Sub", "within" + i, "places" + i, "edge" + i)
                            : node("Sub", "within" + i, "edge" + i, "places" + i)));
        }
        byte[] graph = field(
                7,
                node("Reshape", "flat", "batched_point_coords", "twelve"),
                join(parts.toArray(byte[][]::new)),
                node("Min", "within", "within0", "within1", "within2", "within3"),
                node("Reshape", "output_masks", "within", "masks"),
                node("ReduceMax", "most", "batched_point_labels"),
                node("Reshape", "iou_predictions", "most", "one"),
                longs("twelve", 12),
                longs("masks", 1, 1, 1, side, side),
                longs("one", 1, 1, 1),
                text(2, "tiny"),
                value(11, "batched_images", 1, 3, side, side),
                value(11, "batched_point_coords", 1, 1, 6, 2),
                value(11, "batched_point_labels", 1, 1, 6, 1),
                value(12, "output_masks", 1, 1, 1, side, side),
                value(12, "iou_predictions", 1, 1, 1));
        return Files.write(file, join(field(1, 8), field(8, field(2, 13)), graph));
    }

    private static byte[] longs(String name, int... values) {
        return field(
                5,
                field(1, values.length),
                field(2, 7),
                text(8, name),
                join(IntStream.of(values).mapToObj(size -> field(7, size)).toArray(byte[][]::new)));
    }

    private static Path write(Path file, int side, int[] shape, String names, byte[]... parts) throws IOException {
        byte[] graph = field(
                7, join(parts), text(2, "tiny"), value(11, "images", 1, 3, side, side), value(12, "output", shape));
        return Files.write(
                file,
                join(
                        field(1, 8),
                        field(8, field(2, 13)),
                        graph,
                        names.isEmpty() ? new byte[0] : field(14, text(1, "names"), text(2, names))));
    }

    private static byte[] node(String operation, String output, String... inputs) {
        return field(
                1,
                join(Stream.of(inputs).map(input -> text(1, input)).toArray(byte[][]::new)),
                text(2, output),
                text(4, operation));
    }

    private static byte[] floats(String name, float... values) {
        ByteBuffer raw = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        raw.asFloatBuffer().put(values);
        return field(5, field(1, values.length), field(2, 1), text(8, name), field(9, raw.array()));
    }

    private static byte[] value(int number, String name, int... shape) {
        return field(
                number,
                text(1, name),
                field(
                        2,
                        field(
                                1,
                                field(1, 1),
                                field(
                                        2,
                                        IntStream.of(shape)
                                                .mapToObj(size -> field(1, field(1, size)))
                                                .toArray(byte[][]::new)))));
    }

    private static byte[] text(int number, String text) {
        return field(number, text.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] field(int number, int value) {
        return join(varint(number << 3), varint(value));
    }

    private static byte[] field(int number, byte[]... parts) {
        return join(varint(number << 3 | 2), varint(join(parts).length), join(parts));
    }

    private static byte[] varint(int value) {
        return value < 128 ? new byte[] {(byte) value} : join(new byte[] {(byte) (value | 128)}, varint(value >> 7));
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
