package org.pursuit.detection;

import java.util.List;
import java.util.function.Supplier;
import org.pursuit.api.Frame;
import org.pursuit.api.Pose;

/**
 * A picture to train a detector on.
 *
 * @param image reads it, which may be done many times
 * @param objects all that it shows of the kind to be found; none for a background
 */
public record LabelledImage(Supplier<Frame> image, List<Pose> objects) {}
