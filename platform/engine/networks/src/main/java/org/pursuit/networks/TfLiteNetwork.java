package org.pursuit.networks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_dnn;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.MatVector;
import org.bytedeco.opencv.opencv_core.StringVector;
import org.bytedeco.opencv.opencv_dnn.Net;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.api.Tensor;

/** A TFLite network with one input, on OpenCV's dnn. That takes channels first, whatever the file says. */
final class TfLiteNetwork implements Network {
    private final String file;
    private final String digest;
    private final int threads;
    private final Net net;

    TfLiteNetwork(String file, byte[] bytes, String digest, int threads) {
        this.file = file;
        this.digest = digest;
        this.threads = threads;
        try {
            net = opencv_dnn.readNetFromTFLite(bytes);
        } catch (RuntimeException e) {
            // OpenCV's own errors come with no type.
            throw new InputException(file + " is damaged, or no TFLite network that can be run; convert it to ONNX", e);
        }
    }

    @Override
    public Map<String, int[]> inputs() {
        return Map.of("input", new int[] {1, -1, -1, -1});
    }

    @Override
    public Map<String, String> metadata() {
        return Map.of();
    }

    @Override
    public String digest() {
        return digest;
    }

    /** OpenCV keeps a pass's values in the network, so there is one pass at a time. */
    @Override
    public synchronized Map<String, Tensor> run(Map<String, Tensor> inputs) {
        Tensor input = inputs.values().iterator().next();
        opencv_core.setNumThreads(threads);
        try (PointerScope unused = new PointerScope()) {
            Mat blob = new Mat(input.shape().length, input.shape(), opencv_core.CV_32F);
            new FloatPointer(blob.data()).put(input.values());
            net.setInput(blob);
            StringVector names = net.getUnconnectedOutLayersNames();
            MatVector results = new MatVector();
            net.forward(results, names);
            Map<String, Tensor> outputs = new LinkedHashMap<>();
            for (int i = 0; i < results.size(); i++) {
                Mat result = results.get(i);
                float[] values = new float[(int) result.total()];
                new FloatPointer(result.data()).get(values);
                outputs.put(
                        names.get(i).getString(),
                        new Tensor(
                                values,
                                IntStream.range(0, result.dims())
                                        .map(result::size)
                                        .toArray()));
            }
            return outputs;
        } catch (RuntimeException e) {
            throw new InputException(
                    file + " failed on an input of the shape " + Arrays.toString(input.shape())
                            + "; check the size that it takes",
                    e);
        }
    }

    @Override
    public void close() {
        net.close();
    }
}
