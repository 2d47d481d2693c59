package org.pursuit.detectors.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.Suppression;
import org.pursuit.api.Tensor;
import org.pursuit.detection.CocoClasses;

/** Runs an exported detector on a frame and on its tiles, and brings its boxes back. */
final class ObjectDetector implements Detector {

    private static final int GREY = 0x727272;

    /** Two tiles' finds with more overlap than this are of one object. */
    private static final double SAME = 0.5;

    /** An entry of the Python dictionary in which Ultralytics notes the classes. */
    private static final Pattern NAME = Pattern.compile("(\\d{1,6})['\"]?: *(['\"])(.*?)\\2(?=\\s*[,}])");

    private final Network network;
    private final Settings settings;
    private final String file;
    private final int width;
    private final int height;
    private final Map<Integer, String> names = new TreeMap<>();
    private final int named;
    private final Layout layout;
    private final Set<Integer> wanted;

    private ObjectDetector(Network network, Settings settings) {
        this.network = network;
        this.settings = settings;
        file = settings.get(OnnxDetectorPlugin.MODEL);
        int[] shape = network.inputs().values().stream().findFirst().orElse(new int[0]);
        if (shape.length != 4
                || (shape[1] > 0 && shape[1] != 3)
                || network.inputs().keySet().stream()
                        .skip(1)
                        .anyMatch(name -> !name.matches("orig_target_sizes|pixel_mask"))) {
            throw new InputException(
                    file + " does not take one image of the shape [1, 3, height, width]; export a YOLO detector");
        }
        height = shape[2] > 0 ? shape[2] : settings.get(OnnxDetectorPlugin.SIZE);
        width = shape[3] > 0 ? shape[3] : settings.get(OnnxDetectorPlugin.SIZE);
        NAME.matcher(network.metadata().getOrDefault("names", ""))
                .results()
                .forEach(name -> names.put(Integer.valueOf(name.group(1)), name.group(3)));
        named = names.keySet().stream().mapToInt(number -> number + 1).max().orElse(0);
        // A grey picture shows the layout, and a network that fits none is refused before any frame is read.
        float[] grey = new float[3 * width * height];
        Arrays.fill(grey, 0.6f);
        Tensor sample = output(new Tensor(grey, 1, 3, height, width));
        String chosen = settings.get(OnnxDetectorPlugin.LAYOUT);
        layout = !chosen.equals("auto")
                ? Layout.named(chosen)
                : DetrOutputs.areThose(network)
                        ? Layout.RT_DETR
                        : Layout.of(sample, network.metadata(), named, width, height);
        int classes = new NetworkRows(sample, layout, named, width, height, file).classes;
        if (names.isEmpty()
                && (classes == CocoClasses.NAMES.size() || network.inputs().containsKey("orig_target_sizes"))) {
            CocoClasses.NAMES.forEach(name -> names.put(names.size(), name));
        }
        wanted = Stream.of(settings.get(OnnxDetectorPlugin.CLASSES).split("[,+]", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(this::classNumber)
                .collect(Collectors.toSet());
    }

    static Detector open(Settings settings, Context context) {
        Network network = context.network(settings.get(OnnxDetectorPlugin.MODEL));
        try {
            return new ObjectDetector(network, settings);
        } catch (RuntimeException e) {
            network.close();
            throw e;
        }
    }

    @Override
    public List<String> classNames() {
        return IntStream.range(
                        0,
                        names.keySet().stream()
                                .mapToInt(number -> number + 1)
                                .max()
                                .orElse(0))
                .mapToObj(this::className)
                .toList();
    }

    @Override
    public List<Detection> detect(Frame frame) {
        double tile = settings.get(OnnxDetectorPlugin.TILE);
        List<Box> tiles = Tiles.of(frame.bounds(), tile * width, tile * height);
        List<Detection> finds =
                tiles.stream().flatMap(each -> find(frame, each).stream()).toList();
        return suppressed(finds, frame, tiles.size() == 1 ? 1 : SAME);
    }

    @Override
    public void close() {
        network.close();
    }

    private List<Detection> find(Frame frame, Box tile) {
        Box view = layout.view(tile, width, height);
        Tensor picture = Tensor.crop(frame, Pose.frontal(view), width, height, GREY);
        Tensor input = layout != Layout.YOLOX
                ? picture.times(1 / 255f)
                : settings.get(OnnxDetectorPlugin.YOLOX_COLOURS).equals("bgr") ? picture.bgr() : picture;
        NetworkRows rows = new NetworkRows(output(input), layout, named, width, height, file);
        double threshold = settings.get(OnnxDetectorPlugin.THRESHOLD);
        double across = view.width() / width;
        double down = view.height() / height;
        List<Detection> finds = new ArrayList<>();
        for (int row = 0; row < rows.count; row++) {
            int kind = rows.bound(row) < threshold ? -1 : rows.bestClass(row);
            if (kind >= 0 && rows.confidence(row, kind) >= threshold && (wanted.isEmpty() || wanted.contains(kind))) {
                Box box = rows.box(row);
                finds.add(new Detection(
                        new Box(
                                view.x() + across * box.x(),
                                view.y() + down * box.y(),
                                across * box.width(),
                                down * box.height()),
                        rows.confidence(row, kind),
                        className(kind)));
            }
        }
        double overlap = switch (layout) {
            case END_TO_END, RT_DETR -> 1;
            case YOLOX -> settings.get(OnnxDetectorPlugin.YOLOX_OVERLAP);
            default -> settings.get(OnnxDetectorPlugin.OVERLAP);
        };
        return suppressed(finds, frame, overlap).stream()
                .filter(find -> !Tiles.cuts(tile, find.box(), frame.bounds()))
                .map(find -> new Detection(find.box().within(frame.bounds()), find.score(), find.className()))
                .toList();
    }

    private static List<Detection> suppressed(List<Detection> finds, Frame frame, double overlap) {
        return finds.stream()
                .collect(Collectors.groupingBy(Detection::className, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(own -> Suppression.of(own, frame, overlap).stream())
                .sorted(Comparator.comparingDouble(Detection::score).reversed())
                .toList();
    }

    private Tensor output(Tensor input) {
        Tensor output = DetrOutputs.areThose(network) ? DetrOutputs.run(network, input) : network.run(input);
        String task = network.metadata().getOrDefault("task", "detect");
        if (output.shape().length != 3 || output.shape()[0] != 1 || !task.matches("detect|segment|pose")) {
            throw new InputException(file + " gives the shape " + Arrays.toString(output.shape()) + " for the task '"
                    + task + "', which is no YOLO detector's; export one with a batch of 1");
        }
        return output;
    }

    private String className(int number) {
        return names.getOrDefault(number, String.valueOf(number));
    }

    private int classNumber(String name) {
        return names.entrySet().stream()
                .filter(each -> each.getValue().equalsIgnoreCase(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Optional.of(name)
                        .filter(text -> text.matches("\\d{1,6}"))
                        .map(Integer::valueOf)
                        .filter(number ->
                                names.isEmpty() || number < classNames().size()))
                .orElseThrow(() -> InputException.unknown("class", name, names.values()));
    }
}
