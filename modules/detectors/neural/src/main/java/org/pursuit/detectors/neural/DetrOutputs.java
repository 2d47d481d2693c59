package org.pursuit.detectors.neural;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.pursuit.api.Network;
import org.pursuit.api.Tensor;

/** Exports of RT-DETR that give boxes and scores apart, as those of transformers and of its authors do. They are joined into Ultralytics' one table. */
final class DetrOutputs {

    private DetrOutputs() {}

    static boolean areThose(Network network) {
        Set<String> names = network.outputs().keySet();
        return names.containsAll(List.of("logits", "pred_boxes"))
                || (names.containsAll(List.of("labels", "boxes", "scores"))
                        && network.inputs().containsKey("orig_target_sizes"));
    }

    static Tensor run(Network network, Tensor picture) {
        Map<String, Tensor> inputs = new HashMap<>();
        network.inputs()
                .forEach((name, shape) -> inputs.put(
                        name,
                        switch (name) {
                            // With a size of 1, its corners come out as shares.
                            case "orig_target_sizes" -> Tensor.ofLongs(new long[] {1, 1}, 1, 2);
                            case "pixel_mask" ->
                                ones(
                                        shape[1] > 0 ? shape[1] : picture.shape()[2],
                                        shape[2] > 0 ? shape[2] : picture.shape()[3]);
                            default -> picture;
                        }));
        Map<String, Tensor> outputs = network.run(inputs);
        Function<String, float[]> values =
                name -> requireNonNull(outputs.get(name)).values();
        boolean logits = outputs.containsKey("logits");
        float[] boxes = values.apply(logits ? "pred_boxes" : "boxes");
        float[] scores = values.apply(logits ? "logits" : "scores");
        int count = boxes.length / 4;
        int classes = scores.length / count;
        int fields = logits ? 4 + classes : 6;
        float[] rows = new float[count * fields];
        for (int row = 0; row < count; row++) {
            System.arraycopy(boxes, 4 * row, rows, row * fields, 4);
            for (int kind = 0; kind < classes; kind++) {
                rows[row * fields + 4 + kind] =
                        logits ? (float) (1 / (1 + Math.exp(-scores[row * classes + kind]))) : scores[row];
            }
            for (int axis = row * fields; !logits && axis < row * fields + 2; axis++) {
                rows[axis + 2] -= rows[axis];
                rows[axis] += rows[axis + 2] / 2;
                rows[row * fields + 5] = values.apply("labels")[row];
            }
        }
        return new Tensor(rows, 1, count, fields);
    }

    private static Tensor ones(int height, int width) {
        return Tensor.ofLongs(
                LongStream.generate(() -> 1).limit((long) height * width).toArray(), 1, height, width);
    }
}
