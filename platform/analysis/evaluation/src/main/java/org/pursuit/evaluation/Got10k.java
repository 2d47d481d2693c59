package org.pursuit.evaluation;

import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Label;

/** GOT-10k's validation scores, which pool the frames of all sequences and runs. */
final class Got10k {
    private Got10k() {}

    static double[] overlaps(List<List<Trial>> sequences) {
        return sequences.stream()
                .flatMap(List::stream)
                .flatMapToDouble(trial -> trial.frames(Label::isVisible)
                        .filter(frame -> frame > 1)
                        .mapToDouble(frame -> clip(trial.track().at(frame).box(), trial.image())
                                .overlap(clip(trial.truth().at(frame).box(), trial.image()))))
                .toArray();
    }

    /** As the toolkit does it: a negative corner moves to 0 without shortening the side. */
    private static Box clip(Box box, Box image) {
        if (!image.isProper()) {
            return box;
        }
        double x = Math.max(0, Math.min(image.width(), box.x()));
        double y = Math.max(0, Math.min(image.height(), box.y()));
        return new Box(
                x,
                y,
                Math.max(0, Math.min(image.width() - x, box.width())),
                Math.max(0, Math.min(image.height() - y, box.height())));
    }
}
