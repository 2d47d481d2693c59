package org.pursuit.experiments.measuring;

import java.util.List;
import org.pursuit.api.InputException;
import org.pursuit.files.boxes.TrackFormat;

/**
 * How tracks are measured. Its pixels are those of the first frame, if the camera's motion is taken out.
 *
 * @param smoothing in seconds: the stretch over which a straight line is fitted to a target's places
 * @param steady whether the camera's motion is taken out
 */
public record Survey(List<Calibration.Mark> marks, double smoothing, boolean steady, List<Region> regions) {
    public static final double USUAL_SMOOTHING = 0.5;
    public static final Survey NONE = new Survey(List.of(), USUAL_SMOOTHING, false, List.of());

    public Survey {
        marks = new Calibration(marks, "the calibration").marks();
        regions = List.copyOf(regions);
        if (!(smoothing >= 0 && smoothing <= 3600)) {
            throw new InputException("the smoothing cannot be " + smoothing + "; give 0 to 3600 seconds");
        }
    }

    public Calibration calibration() {
        return new Calibration(marks, "the calibration");
    }

    public Survey calibrated(List<Calibration.Mark> newMarks) {
        return new Survey(newMarks, smoothing, steady, regions);
    }

    public Survey smoothed(double seconds) {
        return new Survey(marks, seconds, steady, regions);
    }

    public Survey steadied(boolean on) {
        return new Survey(marks, smoothing, on, regions);
    }

    public Survey with(List<Region> newRegions) {
        return new Survey(marks, smoothing, steady, newRegions);
    }

    /** How places and speeds come about, for a caption. */
    public String method() {
        return "A place is " + (marks.size() > 2 ? "the middle of the box's lower side" : "the box's centre") + ", in "
                + calibration().unit()
                + (steady ? ", with the camera's shift taken out. " : ". ")
                + (smoothing == 0
                        ? "Speed is taken between the neighbouring frames, and distance is not smoothed."
                        : "Speed and distance come from straight lines fitted over " + TrackFormat.numbers(smoothing)
                                + " s.");
    }
}
