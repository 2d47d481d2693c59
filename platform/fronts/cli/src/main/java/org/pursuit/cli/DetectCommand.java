package org.pursuit.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pursuit.api.Backend;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;
import org.pursuit.datasets.LabelledImages;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.ReadAhead;
import org.pursuit.files.Quoting;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.filter.DetectorChoice;
import org.pursuit.filter.SettingPairs;
import org.pursuit.media.Images;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "detect",
        description = "Run a detector on still images or on a video, and write a CSV row for each find.")
final class DetectCommand extends DeviceCommand {
    @Parameters(
            paramLabel = "IMAGE",
            arity = "1..*",
            description = "Images, or folders of them; or one video, whose rows then serve as stored detections.")
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--detector",
            paramLabel = "ID",
            description = "A detector's id, or an .onnx or .py file (default: isc).")
    String id = "isc";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Change a parameter; 'pursuit list detectors' shows them.")
    List<String> settings = new ArrayList<>();

    @Override
    public Integer call() {
        Plugins plugins = environment().plugins();
        DetectorChoice choice = DetectorChoice.of(id, plugins);
        DetectorPlugin plugin = choice.plugin();
        Settings chosen = choice.with(SettingPairs.parse(settings), plugins);
        boolean video = inputs.size() == 1 && Files.isRegularFile(inputs.get(0)) && !Images.isImage(inputs.get(0));
        List<Path> files = inputs.stream()
                .filter(input -> !video)
                .flatMap(input -> LabelledImages.imagesAt(input).stream())
                .toList();
        try (Backend backend =
                        environment().backend("cpu").create(Runtime.getRuntime().availableProcessors(), plugins);
                Detector detector = plugin.create(
                        chosen, new Context(plugins, backend, 1, environment().device()))) {
            if (video) {
                return inVideo(detector);
            }
            environment().progress().begin(CommandContext.isTerminal("out") ? "" : "Detecting", files.size());
            boolean named = !detector.classNames().isEmpty() || plugin.id().equals("python");
            String header = "file,x,y,w,h,score,yaw" + (named ? ",class\n" : "\n");
            for (Path file : files) {
                print(header
                        + detector.detect(Images.read(file, 1)).stream()
                                .map(find ->
                                        row(file, find) + (named ? "," + Quoting.csv(find.className()) : "") + "\n")
                                .collect(Collectors.joining()));
                header = "";
                environment().progress().advance(1);
            }
            environment().progress().end();
        }
        return 0;
    }

    private int inVideo(Detector detector) {
        Clip clip = environment().clips(inputs.get(0).toString()).get(0);
        Progress progress = environment().progress();
        progress.begin(CommandContext.isTerminal("out") ? "" : "Detecting", clip.length());
        print("frame,x,y,w,h,score,class\n");
        try (FrameStream frames = new ReadAhead(clip)) {
            for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                int number = frame.number();
                print(detector.detect(frame).stream()
                        .map(find -> TrackFormat.numbers(
                                        number,
                                        find.box().x(),
                                        find.box().y(),
                                        find.box().width(),
                                        find.box().height(),
                                        find.score())
                                + "," + Quoting.csv(find.className()) + "\n")
                        .collect(Collectors.joining()));
                progress.advance(1);
            }
            progress.end();
            frames.warnings().forEach(progress::note);
        }
        return 0;
    }

    private static String row(Path file, Detection find) {
        Box box = find.box();
        return Quoting.csv(file.toString()) + ","
                + TrackFormat.numbers(box.x(), box.y(), box.width(), box.height(), find.score()) + ","
                + (find.pose().isSpatial() ? TrackFormat.numbers(find.pose().yaw()) : "");
    }
}
