package org.pursuit.cli.targets;

import java.util.ArrayList;
import java.util.List;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.TrackerVariant;
import picocli.CommandLine.Option;

/** The options that have a tracker find its own targets. */
public final class FindOptions {

    @Option(
            names = "--find",
            split = ",",
            paramLabel = "CLASS",
            description = "Follow every object of these classes, as in person,car.")
    List<String> classes = new ArrayList<>();

    @Option(
            names = "--detector",
            paramLabel = "ID|FILE",
            description =
                    "What finds them: an id, an .onnx export, a .py file, or stored boxes such as a det.txt (default with --find: yolox).")
    String detector = "";

    public boolean isGiven() {
        return !classes.isEmpty() || !detector.isEmpty();
    }

    public TrackerVariant applied(TrackerVariant variant, Plugins plugins) {
        return isGiven() ? variant.finding(classes, detector, plugins) : variant;
    }
}
