package org.pursuit.features.siamese;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.Tensor;

/** The crops and the three maps of Ye et al.'s OSTrack, which Li et al.'s LightFC and other successors share. */
final class OsTrackNetwork implements SiameseNetwork {
    private static final String TEMPLATE = "template";
    private static final String TEMPLATE_FEATURES = "template_features";
    private static final String SEARCH = "search";

    /** ImageNet's, for red, green and blue in 0..255. */
    private static final float[] MEANS = {123.675f, 116.28f, 103.53f};

    private static final float[] DEVIATIONS = {58.395f, 57.12f, 57.375f};

    /** In target sizes. */
    private static final double TEMPLATE_FACTOR = 2;

    private static final double LEAST_SIDE = 10;

    private final String file;
    private final Settings settings;
    private final Network network;

    /** What turns the template into features, if the export comes in two files. */
    private final @Nullable Network backbone;

    private @Nullable Tensor template;

    OsTrackNetwork(String file, Settings settings, Network network, @Nullable Network backbone) {
        this.file = file;
        this.settings = settings;
        this.network = network;
        this.backbone = backbone;
        List<String> wanted = List.of(backbone == null ? TEMPLATE : TEMPLATE_FEATURES, SEARCH);
        if (network.inputs().size() != wanted.size()
                || !network.inputs().keySet().containsAll(wanted)) {
            close();
            throw new InputException(
                    file + " takes " + String.join(" and ", network.inputs().keySet()) + "; export it with the inputs "
                            + String.join(" and ", wanted));
        }
    }

    static OsTrackNetwork lightFc(Settings settings, Context context) {
        String file = "model:lightfc/tracking.onnx";
        Network backbone = context.network("model:lightfc/backbone.onnx");
        try {
            return new OsTrackNetwork(file, settings, context.network(file), backbone);
        } catch (InputException e) {
            backbone.close();
            throw e;
        }
    }

    @Override
    public void start(Frame frame, Box target) {
        Tensor crop =
                crop(frame, region(target, TEMPLATE_FACTOR), side(backbone == null ? network : backbone, TEMPLATE));
        template = backbone == null ? crop : backbone.run(crop);
    }

    @Override
    public List<Cell> search(Frame frame, Box around) {
        Box region = region(around, settings.get(SiamesePlugin.SEARCH_FACTOR));
        Map<String, Tensor> outputs = network.run(Map.of(
                backbone == null ? TEMPLATE : TEMPLATE_FEATURES,
                requireNonNull(template),
                SEARCH,
                crop(frame, region, side(network, SEARCH))));
        float[] scores = map(outputs, "score_map");
        float[] sizes = map(outputs, "size_map");
        float[] offsets = map(outputs, "offset_map");
        int cells = scores.length;
        int side = (int) Math.round(Math.sqrt(cells));
        if (side * side != cells || sizes.length != 2 * cells || offsets.length != 2 * cells) {
            throw new InputException(file + " gives maps of " + cells + ", " + sizes.length + " and " + offsets.length
                    + " numbers; export a square score_map of one channel, and a size_map and an offset_map of two");
        }
        return IntStream.range(0, cells)
                .mapToObj(cell -> {
                    int row = cell / side;
                    int column = cell % side;
                    Box box = Box.centred(
                            around.centreX() + region.width() * ((column + offsets[cell]) / side - 0.5),
                            around.centreY() + region.width() * ((row + offsets[cells + cell]) / side - 0.5),
                            region.width() * sizes[cell],
                            region.width() * sizes[cells + cell]);
                    return new Cell(
                            clipped(box, frame),
                            box,
                            scores[cell],
                            scores[cell] * hann(column, side) * hann(row, side));
                })
                .toList();
    }

    @Override
    public void close() {
        network.close();
        if (backbone != null) {
            backbone.close();
        }
    }

    private float[] map(Map<String, Tensor> outputs, String name) {
        Tensor map = outputs.get(name);
        if (map == null) {
            throw new InputException(file + " gives " + String.join(", ", outputs.keySet())
                    + "; export it with the outputs score_map, size_map and offset_map");
        }
        for (float value : map.values()) {
            if (!Float.isFinite(value) || (name.equals("score_map") && (value < 0 || value > 1))) {
                throw new InputException(
                        file + " gives " + value + " in " + name + "; export the maps after their sigmoids");
            }
        }
        return map.values();
    }

    private int side(Network taker, String input) {
        int[] shape = taker.inputs().getOrDefault(input, new int[0]);
        if (shape.length != 4 || shape[3] < 1 || shape[2] != shape[3]) {
            throw new InputException(file + " takes '" + input + "' in the shape " + Arrays.toString(shape)
                    + "; export it for square crops of a fixed size, with the channels first");
        }
        return shape[3];
    }

    /** As published, the boxes are not moved back by the rounding. */
    private Box region(Box box, double factor) {
        double side = factor * box.size();
        if (!settings.get(SiamesePlugin.WHOLE_PIXELS)) {
            return Box.centred(box.centreX(), box.centreY(), side, side);
        }
        double whole = Math.ceil(side);
        return new Box(Math.rint(box.centreX() - whole / 2), Math.rint(box.centreY() - whole / 2), whole, whole);
    }

    private static Tensor crop(Frame frame, Box region, int side) {
        Tensor crop = Tensor.crop(frame, Pose.frontal(region), side, side, 0);
        float[] values = crop.values();
        for (int channel = 0, i = 0; channel < 3; channel++) {
            for (int end = i + side * side; i < end; i++) {
                values[i] = (values[i] - MEANS[channel]) / DEVIATIONS[channel];
            }
        }
        return crop;
    }

    private static Box clipped(Box box, Frame frame) {
        double left = Math.min(Math.max(0, box.x()), frame.width() - LEAST_SIDE);
        double top = Math.min(Math.max(0, box.y()), frame.height() - LEAST_SIDE);
        return new Box(
                left,
                top,
                Math.max(LEAST_SIDE, Math.min(box.right(), frame.width()) - left),
                Math.max(LEAST_SIDE, Math.min(box.bottom(), frame.height()) - top));
    }

    private static double hann(int index, int side) {
        return 0.5 - 0.5 * Math.cos(2 * Math.PI * (index + 1) / (side + 1));
    }
}
