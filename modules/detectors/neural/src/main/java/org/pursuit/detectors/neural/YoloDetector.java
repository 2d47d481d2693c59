package org.pursuit.detectors.neural;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.Suppression;
import org.pursuit.api.Tensor;

/** Letterboxes a frame, runs a YOLO network on it, and brings its boxes back. */
final class YoloDetector implements Detector {
    private static final int GREY = 0x727272;

    /** An entry of the Python dictionary in which Ultralytics notes the classes. */
    private static final Pattern NAME = Pattern.compile("(\\d{1,6})['\"]?: *(['\"])(.*?)\\2(?=\\s*[,}])");

    private final Network network;
    private final Settings settings;
    private final int width;
    private final int height;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private final Set<Integer> wanted;
    private final int classes;

    YoloDetector(Network network, Settings settings) {
        this.network = network;
        this.settings = settings;
        int[] shape = network.inputs().size() == 1
                ? network.inputs().values().iterator().next()
                : new int[0];
        if (shape.length != 4 || (shape[1] > 0 && shape[1] != 3)) {
            throw new InputException(settings.get(OnnxDetectorPlugin.MODEL)
                    + " does not take one image of the shape [1, 3, height, width]; export a YOLO detector");
        }
        height = shape[2] > 0 ? shape[2] : settings.get(OnnxDetectorPlugin.SIZE);
        width = shape[3] > 0 ? shape[3] : settings.get(OnnxDetectorPlugin.SIZE);
        NAME.matcher(network.metadata().getOrDefault("names", ""))
                .results()
                .forEach(name -> names.put(name.group(3).toLowerCase(Locale.ROOT), Integer.valueOf(name.group(1))));
        classes = names.values().stream().mapToInt(number -> number + 1).max().orElse(0);
        wanted = Stream.of(settings.get(OnnxDetectorPlugin.CLASSES).split("[,+]", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(this::classNumber)
                .collect(Collectors.toSet());
    }

    @Override
    public List<Detection> detect(Frame frame) {
        double pixel = Math.max((double) frame.width() / width, (double) frame.height() / height);
        Box region = Box.centred(frame.width() / 2.0, frame.height() / 2.0, width * pixel, height * pixel);
        Tensor output = network.run(
                Tensor.crop(frame, Pose.frontal(region), width, height, GREY).times(1 / 255f));
        YoloOutput rows = YoloOutput.of(output, settings, network.metadata(), classes);
        Map<Integer, List<Detection>> byClass = new TreeMap<>();
        for (int row = 0; row < rows.count(); row++) {
            int kind = rows.bestClass(row);
            if (rows.confidence(row, kind) >= settings.get(OnnxDetectorPlugin.THRESHOLD)
                    && (wanted.isEmpty() || wanted.contains(kind))) {
                Box box = rows.box(row);
                byClass.computeIfAbsent(kind, key -> new ArrayList<>())
                        .add(new Detection(
                                new Box(
                                        region.x() + pixel * box.x(),
                                        region.y() + pixel * box.y(),
                                        pixel * box.width(),
                                        pixel * box.height()),
                                rows.confidence(row, kind)));
            }
        }
        double overlap = rows.isEndToEnd() ? 1 : settings.get(OnnxDetectorPlugin.OVERLAP);
        return byClass.values().stream()
                .flatMap(finds -> Suppression.of(finds, frame, overlap).stream())
                .sorted(Comparator.comparingDouble(Detection::score).reversed())
                .toList();
    }

    @Override
    public void close() {
        network.close();
    }

    private int classNumber(String name) {
        Integer number = names.get(name.toLowerCase(Locale.ROOT));
        if (number == null && !(name.matches("\\d{1,6}") && (classes == 0 || Integer.parseInt(name) < classes))) {
            throw InputException.unknown("class", name, names.keySet());
        }
        return number != null ? number : Integer.parseInt(name);
    }
}
