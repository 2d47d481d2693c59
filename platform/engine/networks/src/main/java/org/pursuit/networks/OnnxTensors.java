package org.pursuit.networks;

import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.platform.Fp16Conversions;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.pursuit.api.Tensor;

/** Converts between the API's tensors and ONNX Runtime's types of elements. */
final class OnnxTensors {
    private static final Set<OnnxJavaType> OTHERS = EnumSet.of(OnnxJavaType.STRING, OnnxJavaType.UNKNOWN);

    private OnnxTensors() {}

    static boolean isNumeric(OnnxJavaType type) {
        return !OTHERS.contains(type);
    }

    /** @throws ArithmeticException if a value is no whole number, or out of range, for a type that needs that */
    static OnnxTensor encode(OrtEnvironment environment, Tensor tensor, OnnxJavaType type) throws OrtException {
        long[] shape = Arrays.stream(tensor.shape()).asLongStream().toArray();
        float[] values = tensor.values();
        return switch (type) {
            case FLOAT -> OnnxTensor.createTensor(environment, FloatBuffer.wrap(values), shape);
            case FLOAT16, BFLOAT16 -> {
                short[] halves = new short[values.length];
                for (int i = 0; i < halves.length; i++) {
                    halves[i] = type == OnnxJavaType.FLOAT16
                            ? Fp16Conversions.floatToFp16(values[i])
                            : Fp16Conversions.floatToBf16(values[i]);
                }
                yield OnnxTensor.createTensor(environment, ShortBuffer.wrap(halves), shape, type);
            }
            case DOUBLE ->
                OnnxTensor.createTensor(
                        environment,
                        DoubleBuffer.wrap(IntStream.range(0, values.length)
                                .mapToDouble(i -> values[i])
                                .toArray()),
                        shape);
            case INT64 -> OnnxTensor.createTensor(environment, LongBuffer.wrap(tensor.longs()), shape);
            case INT32 -> {
                IntBuffer ints = IntBuffer.allocate(values.length);
                Arrays.stream(within(tensor, Integer.MIN_VALUE, Integer.MAX_VALUE))
                        .forEach(value -> ints.put((int) value));
                yield OnnxTensor.createTensor(environment, ints.flip(), shape);
            }
            case INT16 -> {
                ShortBuffer shorts = ShortBuffer.allocate(values.length);
                Arrays.stream(within(tensor, Short.MIN_VALUE, Short.MAX_VALUE))
                        .forEach(value -> shorts.put((short) value));
                yield OnnxTensor.createTensor(environment, shorts.flip(), shape);
            }
            case INT8 -> OnnxTensor.createTensor(environment, bytes(within(tensor, -128, 127)), shape, type);
            case UINT8 -> OnnxTensor.createTensor(environment, bytes(within(tensor, 0, 255)), shape, type);
            case BOOL -> OnnxTensor.createTensor(environment, bytes(within(tensor, 0, 1)), shape, type);
            case STRING, UNKNOWN -> throw new IllegalArgumentException(type + " holds no numbers");
        };
    }

    static Tensor decode(OnnxTensor tensor) {
        int[] shape = sizes(tensor.getInfo().getShape());
        int count = (int) tensor.getInfo().getNumElements();
        OnnxJavaType type = tensor.getInfo().type;
        if (count == 0) {
            // An empty tensor has no buffer.
            return new Tensor(new float[0], shape);
        }
        return switch (type) {
            case FLOAT, FLOAT16, BFLOAT16 -> {
                float[] values = new float[count];
                tensor.getFloatBuffer().get(values);
                yield new Tensor(values, shape);
            }
            case DOUBLE -> {
                DoubleBuffer doubles = tensor.getDoubleBuffer();
                float[] values = new float[count];
                IntStream.range(0, count).forEach(i -> values[i] = (float) doubles.get(i));
                yield new Tensor(values, shape);
            }
            case INT64 -> whole(count, tensor.getLongBuffer()::get, shape);
            case INT32 -> whole(count, tensor.getIntBuffer()::get, shape);
            case INT16 -> whole(count, tensor.getShortBuffer()::get, shape);
            case INT8, BOOL -> whole(count, tensor.getByteBuffer()::get, shape);
            case UINT8 -> {
                ByteBuffer bytes = tensor.getByteBuffer();
                yield whole(count, i -> bytes.get(i) & 255, shape);
            }
            case STRING, UNKNOWN -> throw new IllegalArgumentException(type + " holds no numbers");
        };
    }

    static int[] sizes(long[] shape) {
        return Arrays.stream(shape).mapToInt(size -> (int) size).toArray();
    }

    private static Tensor whole(int count, IntToLongFunction value, int[] shape) {
        return Tensor.ofLongs(IntStream.range(0, count).mapToLong(value).toArray(), shape);
    }

    private static long[] within(Tensor tensor, long least, long most) {
        long[] values = tensor.longs();
        for (long value : values) {
            if (value < least || value > most) {
                throw new ArithmeticException(value + " is outside " + least + ".." + most);
            }
        }
        return values;
    }

    private static ByteBuffer bytes(long[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length);
        Arrays.stream(values).forEach(value -> bytes.put((byte) value));
        return bytes.flip();
    }
}
