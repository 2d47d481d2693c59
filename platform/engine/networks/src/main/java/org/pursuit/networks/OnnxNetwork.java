package org.pursuit.networks;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.api.Tensor;

/** A network on ONNX Runtime's CPU provider. */
final class OnnxNetwork implements Network {
    private final OrtEnvironment environment = OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
    private final String file;
    private final String digest;
    private final OrtSession session;
    private final Map<String, int[]> inputs = new LinkedHashMap<>();
    private final Map<String, String> metadata;
    private boolean closed;

    OnnxNetwork(String file, byte[] bytes, String digest, int threads) {
        this.file = file;
        this.digest = digest;
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            environment.setTelemetry(false);
            options.setIntraOpNumThreads(threads);
            options.setInterOpNumThreads(1);
            // Its idle threads would keep the cores from the filter and the decoder.
            options.addConfigEntry("session.intra_op.allow_spinning", "0");
            options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
            session = environment.createSession(bytes, options);
            metadata = session.getMetadata().getCustomMetadata();
            for (NodeInfo input : session.getInputInfo().values()) {
                if (!(input.getInfo() instanceof TensorInfo info) || info.type != OnnxJavaType.FLOAT) {
                    session.close();
                    throw new InputException(file + " takes '" + input.getName()
                            + "' in another type than 32-bit floats; export it again without half or int8");
                }
                inputs.put(input.getName(), sizes(info.getShape()));
            }
        } catch (OrtException e) {
            throw new InputException(
                    file + " is damaged, or no ONNX network that can be run (" + reason(e)
                            + "); export it again, with its weights in the one file",
                    e);
        }
    }

    @Override
    public Map<String, int[]> inputs() {
        return Collections.unmodifiableMap(inputs);
    }

    @Override
    public Map<String, String> metadata() {
        return metadata;
    }

    @Override
    public String digest() {
        return digest;
    }

    @Override
    public Map<String, Tensor> run(Map<String, Tensor> given) {
        given.forEach(this::check);
        Map<String, OnnxTensor> tensors = new HashMap<>();
        try {
            for (Map.Entry<String, Tensor> input : given.entrySet()) {
                tensors.put(
                        input.getKey(),
                        OnnxTensor.createTensor(
                                environment,
                                FloatBuffer.wrap(input.getValue().values()),
                                Arrays.stream(input.getValue().shape())
                                        .asLongStream()
                                        .toArray()));
            }
            Map<String, Tensor> outputs = new LinkedHashMap<>();
            try (OrtSession.Result result = session.run(tensors)) {
                for (Map.Entry<String, OnnxValue> output : result) {
                    if (!(output.getValue() instanceof OnnxTensor tensor)
                            || tensor.getInfo().type != OnnxJavaType.FLOAT) {
                        throw new InputException(file + " gives '" + output.getKey()
                                + "' in another type than 32-bit floats; export it again with float outputs");
                    }
                    float[] values = new float[(int) tensor.getInfo().getNumElements()];
                    tensor.getFloatBuffer().get(values);
                    outputs.put(
                            output.getKey(),
                            new Tensor(values, sizes(tensor.getInfo().getShape())));
                }
            }
            return outputs;
        } catch (OrtException e) {
            throw new InputException(
                    file + " failed on its input (" + reason(e) + "); check the sizes that it was exported for", e);
        } finally {
            tensors.values().forEach(OnnxTensor::close);
        }
    }

    @Override
    public void close() {
        try {
            if (!closed) {
                closed = true;
                session.close();
            }
        } catch (OrtException e) {
            throw new IllegalStateException("cannot close " + file, e);
        }
    }

    private void check(String name, Tensor tensor) {
        int[] wanted = inputs.get(name);
        if (wanted == null) {
            throw InputException.unknown("input of " + file, name, inputs.keySet());
        }
        int[] shape = tensor.shape();
        if (wanted.length != shape.length
                || IntStream.range(0, shape.length).anyMatch(i -> wanted[i] > 0 && wanted[i] != shape[i])) {
            throw new InputException(file + " takes '" + name + "' in the shape " + Arrays.toString(wanted) + ", not "
                    + Arrays.toString(shape) + "; change the input, or export it for that size");
        }
    }

    private static int[] sizes(long[] shape) {
        return Arrays.stream(shape).mapToInt(size -> (int) size).toArray();
    }

    private static String reason(OrtException e) {
        return String.valueOf(e.getMessage())
                .replaceFirst("(?s).*?message: ", "")
                .replaceAll("\\s+", " ");
    }
}
