package org.pursuit.cli;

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
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;
import org.pursuit.datasets.LabelledImages;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.filter.SettingPairs;
import org.pursuit.media.Images;
import org.pursuit.reports.Escapes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "detect", description = "Run a detector on still images, and write a CSV row for each find.")
final class DetectCommand extends DeviceCommand {
    @Parameters(paramLabel = "IMAGE", arity = "1..*", description = "Images, or folders of them.")
    List<Path> inputs = new ArrayList<>();

    @Option(names = "--detector", paramLabel = "ID", description = "A detector's id (default: isc).")
    String id = "isc";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Change a parameter; 'pursuit list detectors' shows them.")
    List<String> settings = new ArrayList<>();

    @Override
    public Integer call() {
        Plugins plugins = environment().plugins();
        DetectorPlugin plugin = plugins.get(DetectorPlugin.class, id);
        Settings chosen = plugins.settings(plugin, SettingPairs.parse(settings));
        List<Path> files = inputs.stream()
                .flatMap(input -> LabelledImages.imagesAt(input).stream())
                .toList();
        try (Backend backend =
                        environment().backend("cpu").create(Runtime.getRuntime().availableProcessors(), plugins);
                Detector detector = plugin.create(
                        chosen, new Context(plugins, backend, 1, environment().device()))) {
            environment().progress().begin(CommandContext.isTerminal("out") ? "" : "Detecting", files.size());
            String header = "file,x,y,w,h,score,yaw\n";
            for (Path file : files) {
                print(header
                        + detector.detect(Images.read(file, 1)).stream()
                                .map(find -> row(file, find))
                                .collect(Collectors.joining()));
                header = "";
                environment().progress().advance(1);
            }
            environment().progress().end();
        }
        return 0;
    }

    private static String row(Path file, Detection find) {
        Box box = find.box();
        return Escapes.csv(file.toString()) + ","
                + TrackFormat.numbers(box.x(), box.y(), box.width(), box.height(), find.score()) + ","
                + (find.pose().isSpatial() ? TrackFormat.numbers(find.pose().yaw()) : "") + "\n";
    }
}
