package org.pursuit.networks;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.api.Tensor;

/** A network on ONNX Runtime. Several threads may run it at once. */
final class OnnxNetwork implements Network {
    private final OrtEnvironment environment;
    private final String file;
    private final String digest;
    private final OrtSession session;
    private final Map<String, TensorInfo> inputs;
    private final Map<String, TensorInfo> outputs;
    private final Map<String, String> metadata;

    /** DirectML alone takes one pass at a time. */
    private final boolean serial;

    OnnxNetwork(String file, byte[] bytes, String digest, OnnxLibrary library, int threads, Device device) {
        this.file = file;
        this.digest = digest;
        environment = library.environment();
        serial = device.provider().equals("directml");
        try (OrtSession.SessionOptions options = library.options(threads, device)) {
            session = environment.createSession(bytes, options);
            metadata = Map.copyOf(session.getMetadata().getCustomMetadata());
            inputs = numeric(session.getInputInfo());
            outputs = numeric(session.getOutputInfo());
        } catch (OrtException e) {
            throw new InputException(
                    device.equals(Device.CPU)
                            ? file + " is damaged, or no ONNX network that can be run (" + OnnxLibrary.reason(e)
                                    + "); export it again, with its weights in the one file"
                            : file + " cannot be loaded on " + device + " (" + OnnxLibrary.reason(e)
                                    + "); try --device cpu",
                    e);
        }
    }

    @Override
    public Map<String, int[]> inputs() {
        return shapes(inputs);
    }

    @Override
    public Map<String, int[]> outputs() {
        return shapes(outputs);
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
        Map<String, OnnxTensor> tensors = new HashMap<>();
        try {
            for (Map.Entry<String, Tensor> input : given.entrySet()) {
                tensors.put(input.getKey(), encoded(input.getKey(), input.getValue()));
            }
            if (!tensors.keySet().containsAll(inputs.keySet())) {
                throw new InputException(file + " takes " + inputs.keySet() + ", but was given only " + given.keySet());
            }
            Map<String, Tensor> results = new LinkedHashMap<>();
            try (OrtSession.Result result = pass(tensors)) {
                for (Map.Entry<String, OnnxValue> output : result) {
                    results.put(output.getKey(), OnnxTensors.decode((OnnxTensor) output.getValue()));
                }
            }
            return results;
        } catch (OrtException e) {
            throw new InputException(
                    file + " failed on its input (" + OnnxLibrary.reason(e)
                            + "); check the sizes that it was exported for",
                    e);
        } finally {
            tensors.values().forEach(OnnxTensor::close);
        }
    }

    @Override
    public void close() {
        try {
            session.close();
        } catch (OrtException e) {
            throw new IllegalStateException("cannot close " + file, e);
        }
    }

    private OrtSession.Result pass(Map<String, OnnxTensor> tensors) throws OrtException {
        if (!serial) {
            return session.run(tensors);
        }
        synchronized (this) {
            return session.run(tensors);
        }
    }

    private Map<String, TensorInfo> numeric(Map<String, NodeInfo> nodes) {
        Map<String, TensorInfo> tensors = new LinkedHashMap<>();
        for (NodeInfo node : nodes.values()) {
            if (!(node.getInfo() instanceof TensorInfo info) || !OnnxTensors.isNumeric(info.type)) {
                close();
                throw new InputException(
                        "'" + node.getName() + "' of " + file + " is no tensor of numbers; export it without that");
            }
            tensors.put(node.getName(), info);
        }
        return tensors;
    }

    private OnnxTensor encoded(String name, Tensor tensor) throws OrtException {
        TensorInfo info = inputs.get(name);
        if (info == null) {
            throw InputException.unknown("input of " + file, name, inputs.keySet());
        }
        long[] wanted = info.getShape();
        int[] shape = tensor.shape();
        // An input that leaves even its number of dimensions open has none here.
        if (wanted.length > 0
                && (wanted.length != shape.length
                        || IntStream.range(0, shape.length).anyMatch(i -> wanted[i] > 0 && wanted[i] != shape[i]))) {
            throw new InputException(file + " takes '" + name + "' in the shape " + Arrays.toString(wanted) + ", not "
                    + Arrays.toString(shape) + "; change the input, or export it for that size");
        }
        try {
            return OnnxTensors.encode(environment, tensor, info.type);
        } catch (ArithmeticException e) {
            throw new InputException(
                    file + " takes '" + name + "' as " + info.type.name().toLowerCase(Locale.ROOT) + ", but "
                            + e.getMessage() + "; change the input, or export it for floats",
                    e);
        }
    }

    private static Map<String, int[]> shapes(Map<String, TensorInfo> tensors) {
        Map<String, int[]> shapes = new LinkedHashMap<>();
        tensors.forEach((name, info) -> shapes.put(name, OnnxTensors.sizes(info.getShape())));
        return shapes;
    }
}
