package org.pursuit.detectors.isc;

import java.util.List;
import java.util.function.Consumer;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.detection.LabelledImage;
import org.pursuit.detection.ModelFiles;
import org.pursuit.detection.SizeRange;
import org.pursuit.detection.SizedDetector;
import org.pursuit.detection.Trainable;

/** Our multi-view detector, in the manner of Tian et al.'s joint probabilistic increment sign correlation (JPrISC). */
@ServiceProvider(service = DetectorPlugin.class)
public final class Isc implements Trainable {
    static final Parameter<Double> THRESHOLD =
            Parameter.number("threshold", 0, -100, 100, "The least score of a find; raise it for fewer false alarms.");
    static final Parameter<Integer> MOST =
            Parameter.integer("most", 200, 1, 10_000, "The most finds in a frame; the surest are kept.");

    @Override
    public String id() {
        return "isc";
    }

    @Override
    public String help() {
        return "Increment-sign patterns in ten pose classes; fast, gives a coarse pose, trainable on any object; misses blurred faces.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ModelFiles.MODEL, THRESHOLD, MOST, SizeRange.LEAST);
    }

    @Override
    public Detector create(Settings settings, Context context) {
        IscModel model = ModelFiles.read(this, settings, IscModel::read);
        IscScanner scanner = new IscScanner(context.backend());
        return new SizedDetector(settings) {
            @Override
            protected List<Detection> search(Frame frame, SizeRange sizes) {
                return scanner.detect(model, frame, sizes).stream()
                        .filter(find -> find.score() >= settings.get(THRESHOLD))
                        .limit(settings.get(MOST))
                        .toList();
            }
        };
    }

    @Override
    public List<Parameter<?>> trainingParameters() {
        return IscTraining.PARAMETERS;
    }

    @Override
    public byte[] train(List<LabelledImage> images, Settings settings, Consumer<String> progress) {
        return ModelFiles.bytes(id(), new IscTraining(images, settings, progress).run()::write);
    }
}
