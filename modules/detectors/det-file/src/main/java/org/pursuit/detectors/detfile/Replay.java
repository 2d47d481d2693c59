package org.pursuit.detectors.detfile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.files.FileNames;
import org.pursuit.files.boxes.BoxContext;
import org.pursuit.files.boxes.StoredDetections;
import org.pursuit.files.boxes.TrackFormat;

/** Gives stored finds, and says at the end of a run why it gave none. */
final class Replay implements Detector {

    private final String file;
    private final double threshold;
    private final Context context;
    private @Nullable StoredDetections stored;
    private boolean hasOwn;
    private int frames;
    private int offered;
    private int given;
    private double best = Double.NEGATIVE_INFINITY;

    /** With no file, it takes the footage's own finds. */
    Replay(String file, double threshold, Context context) {
        this.file = file;
        this.threshold = threshold;
        this.context = context;
        if (!file.isEmpty() && !Files.exists(FileNames.path(file.replaceFirst("#.*", "")))) {
            throw new InputException(file + " does not exist; check the path");
        }
        context.note(this::whyNone);
    }

    @Override
    public boolean searches(Frame frame) {
        hasOwn |= frame.isSearched();
        return file.isEmpty() ? frame.isSearched() || !hasOwn : stored(frame).covers(frame.footageNumber());
    }

    @Override
    public List<Detection> detect(Frame frame) {
        List<Detection> all =
                file.isEmpty() ? frame.detections() : stored(frame).at(frame.footageNumber());
        List<Detection> finds = all.stream()
                .filter(find -> find.score() >= threshold && find.box().sharedArea(frame.bounds()) > 0)
                .toList();
        frames++;
        offered += all.size();
        given += finds.size();
        best = all.stream().mapToDouble(Detection::score).reduce(best, Math::max);
        return finds;
    }

    /** Boxes may be shares of the image, so the file is read at the first frame. */
    private StoredDetections stored(Frame frame) {
        if (stored == null) {
            stored = StoredDetections.read(
                    Path.of(file),
                    new BoxContext(
                            1, () -> Optional.of(frame.bounds()), 0, List.of(), note -> context.note(() -> note)));
        }
        return stored;
    }

    private String whyNone() {
        if (given > 0 || frames == 0) {
            return "";
        }
        String start = "none of the detections of " + (file.isEmpty() ? "the sequence" : file) + " is used, because ";
        if (offered > 0) {
            return start
                    + (best < threshold
                            ? "the best score is " + TrackFormat.numbers(best) + "; lower the detector's threshold"
                            : "they all lie outside the image; check that they are of this footage");
        }
        return start
                + (stored == null || stored.frames().isEmpty()
                        ? "it has none in these frames; check the file"
                        : "they lie in the frames " + stored.frames().firstKey() + " to "
                                + stored.frames().lastKey()
                                + ", which this run does not come to; check that they are of this footage");
    }
}
