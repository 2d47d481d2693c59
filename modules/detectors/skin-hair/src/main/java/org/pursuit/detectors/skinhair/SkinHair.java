package org.pursuit.detectors.skinhair;

import java.util.List;
import java.util.function.Consumer;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.detection.LabelledImage;
import org.pursuit.detection.ModelFiles;
import org.pursuit.detection.SizeRange;
import org.pursuit.detection.Trainable;

/** Section 3 of the multi-head paper. */
@ServiceProvider(service = DetectorPlugin.class)
public final class SkinHair implements Trainable {
    static final Parameter<Double> THRESHOLD =
            Parameter.number("threshold", 0.4, -1, 1, "The least correlation with the mean face.");
    static final Parameter<Double> SKIN_DISTANCE =
            Parameter.number("skin-distance", 2.6, 0.1, 20, "The Mahalanobis distance up to which a colour is skin.");

    @Override
    public String id() {
        return "skin-hair";
    }

    @Override
    public String help() {
        return "Skin-coloured regions that match a mean face, with their hair, as ellipses; misled by wood and skin-coloured walls, blind in grey, and misses many very pale or very dark faces unless you fit your own.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ModelFiles.MODEL, THRESHOLD, SKIN_DISTANCE, SizeRange.LEAST.withDefault(18));
    }

    @Override
    public Detector create(Settings settings, Context context) {
        return new SkinSearch(
                ModelFiles.read(this, settings, SkinModel::read),
                settings,
                context.backend().vectors());
    }

    @Override
    public List<Parameter<?>> trainingParameters() {
        return List.of(SkinModel.LIGHTS);
    }

    @Override
    public byte[] train(List<LabelledImage> images, Settings settings, Consumer<String> progress) {
        return ModelFiles.bytes(id(), SkinModel.fit(images, settings)::write);
    }
}
