package org.pursuit.detection;

import java.util.List;
import java.util.function.Consumer;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

/** A detector that can be fitted to labelled images. Its parameter "model" takes the file. */
public interface Trainable extends DetectorPlugin {
    List<Parameter<?>> trainingParameters();

    /** The model file's bytes. The same images and settings give the same model. */
    byte[] train(List<LabelledImage> images, Settings settings, Consumer<String> progress);
}
