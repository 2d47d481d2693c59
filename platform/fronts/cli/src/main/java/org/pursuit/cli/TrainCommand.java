package org.pursuit.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugin;
import org.pursuit.api.Settings;
import org.pursuit.datasets.LabelledImages;
import org.pursuit.detection.LabelledImage;
import org.pursuit.detection.Trainable;
import org.pursuit.files.AtomicFiles;
import org.pursuit.filter.SettingPairs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "train", description = "Fit a detector to labelled images. Its parameter 'model' then takes the file.")
final class TrainCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DETECTOR", description = "isc or skin-hair.")
    String id = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "LABELS",
            description = "A CSV of file,x,y,w,h and perhaps yaw,pitch,roll; or a folder in Pointing'04's layout.")
    List<Path> labels = new ArrayList<>();

    @Option(names = "--backgrounds", paramLabel = "DIR", description = "Images that show no such object.")
    List<Path> backgrounds = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "For isc: samples=N, mirror=false or seed=N. For skin-hair: lights=X.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where the model goes.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        List<Trainable> known = environment().plugins().all(Trainable.class);
        Trainable detector = environment()
                .plugins()
                .find(Trainable.class, id)
                .orElseThrow(() -> InputException.unknown(
                        "trainable detector", id, known.stream().map(Plugin::id).toList()));
        Settings chosen = Settings.of(detector.trainingParameters(), SettingPairs.parse(settings));
        checkOutputs(labels, Stream.of(file));
        List<LabelledImage> images = Stream.concat(
                        labels.stream().map(LabelledImages::read),
                        backgrounds.stream().map(LabelledImages::backgrounds))
                .flatMap(List::stream)
                .toList();
        byte[] model = detector.train(images, chosen, environment().progress()::note);
        AtomicFiles.write(file, temporary -> Files.write(temporary, model));
        environment().progress().note("wrote " + file);
        return 0;
    }
}
