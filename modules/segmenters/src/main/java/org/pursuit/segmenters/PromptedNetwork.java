package org.pursuit.segmenters;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Mask;
import org.pursuit.api.Network;
import org.pursuit.api.Pose;
import org.pursuit.api.Prompt;
import org.pursuit.api.Segmenter;
import org.pursuit.api.Tensor;

/** Asks a network of EfficientSAM's shape for a mask. It takes no mask as a prompt, so the last one gives it a point, and chooses among its answers. */
final class PromptedNetwork implements Segmenter {

    private static final List<String> INPUTS =
            List.of("batched_images", "batched_point_coords", "batched_point_labels");
    private static final List<String> OUTPUTS = List.of("output_masks", "iou_predictions");
    private static final int USUAL_SIDE = 1024;
    private static final int INSIDE = 1;
    private static final int FIRST_CORNER = 2;
    private static final int UNUSED = -1;

    /** It sees this many sizes of a box, so that a small target fills its input too. */
    private static final double SURROUND = 2;

    private final Network network;
    private Mask last = Mask.EMPTY;
    private Box lastBox = Box.NONE;

    PromptedNetwork(Network network, String file) {
        this.network = network;
        if (!network.inputs().keySet().equals(Set.copyOf(INPUTS))
                || !network.outputs().keySet().containsAll(OUTPUTS)) {
            network.close();
            throw new InputException(file + " is not of EfficientSAM's shape; export one with the inputs "
                    + String.join(", ", INPUTS) + ", and the outputs " + String.join(" and ", OUTPUTS));
        }
    }

    @Override
    public void learn(Frame frame, Mask mask) {
        last = mask;
        lastBox = mask.box();
    }

    @Override
    public Mask segment(Frame frame, Box box) {
        Mask expected = last.carried(lastBox, box);
        boolean solid =
                !expected.isEmpty() && expected.contains((int) expected.centroidX(), (int) expected.centroidY());
        last = ask(
                frame,
                box,
                solid ? List.of(new Prompt.Click(expected.centroidX(), expected.centroidY(), true)) : List.of(),
                expected);
        lastBox = box;
        return last;
    }

    @Override
    public Mask outline(Frame frame, Prompt prompt) {
        Mask first = prompt.mask().isEmpty() ? ask(frame, prompt.box(), prompt.clicks(), Mask.EMPTY) : prompt.mask();
        return ClickedRegions.mended(frame, first, prompt.clicks());
    }

    @Override
    public void close() {
        network.close();
    }

    private Mask ask(Frame frame, Box box, List<Prompt.Click> clicks, Mask expected) {
        Box region = box.isProper() ? box.scaled(SURROUND).within(frame.bounds()) : frame.bounds();
        if (!region.isProper() || (!box.isProper() && clicks.stream().noneMatch(Prompt.Click::inside))) {
            return Mask.EMPTY;
        }
        Map<String, Tensor> outputs = network.run(inputs(frame, region, box, clicks));
        Tensor logits = requireNonNull(outputs.get(OUTPUTS.get(0)));
        float[] qualities = requireNonNull(outputs.get(OUTPUTS.get(1))).values();
        int rows = logits.shape()[logits.shape().length - 2];
        int columns = logits.shape()[logits.shape().length - 1];
        Mask best = Mask.EMPTY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < qualities.length; i++) {
            int offset = i * rows * columns;
            Mask mask = Mask.of(
                    region,
                    (x, y) -> Patch.between(
                                    logits.values(),
                                    offset,
                                    columns,
                                    rows,
                                    (float) ((x + 0.5 - region.x()) / region.width() * columns - 0.5),
                                    (float) ((y + 0.5 - region.y()) / region.height() * rows - 0.5))
                            > 0);
            double merit = qualities[i]
                    + (expected.isEmpty() ? 0 : mask.overlap(expected))
                    - clicks.stream()
                            .filter(click -> mask.contains((int) click.x(), (int) click.y()) != click.inside())
                            .count();
            if (merit > most) {
                most = merit;
                best = mask;
            }
        }
        return best;
    }

    private Map<String, Tensor> inputs(Frame frame, Box region, Box box, List<Prompt.Click> clicks) {
        int[] image = requireNonNull(network.inputs().get(INPUTS.get(0)));
        int height = image[2] > 0 ? image[2] : USUAL_SIDE;
        int width = image[3] > 0 ? image[3] : USUAL_SIDE;
        List<double[]> points = new ArrayList<>(
                box.isProper()
                        ? List.of(
                                new double[] {box.x(), box.y(), FIRST_CORNER},
                                new double[] {box.right(), box.bottom(), FIRST_CORNER + 1})
                        : List.of());
        clicks.stream()
                .filter(Prompt.Click::inside)
                .forEach(click -> points.add(new double[] {click.x(), click.y(), INSIDE}));
        int[] labelShape = requireNonNull(network.inputs().get(INPUTS.get(2)));
        int count = labelShape[2] > 0 ? labelShape[2] : points.size();
        float[] places = new float[2 * count];
        float[] labels = new float[count];
        Arrays.fill(labels, UNUSED);
        for (int i = 0; i < Math.min(count, points.size()); i++) {
            places[2 * i] = (float) ((points.get(i)[0] - region.x()) / region.width() * width);
            places[2 * i + 1] = (float) ((points.get(i)[1] - region.y()) / region.height() * height);
            labels[i] = (float) points.get(i)[2];
        }
        return Map.of(
                INPUTS.get(0),
                        Tensor.crop(frame, Pose.frontal(region), width, height, 0)
                                .times(1 / 255f),
                INPUTS.get(1), new Tensor(places, 1, 1, count, 2),
                INPUTS.get(2), new Tensor(labels, Arrays.copyOf(new int[] {1, 1, count, 1}, labelShape.length)));
    }
}
