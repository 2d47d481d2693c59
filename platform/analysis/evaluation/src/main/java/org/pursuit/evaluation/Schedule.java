package org.pursuit.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.overlaps.VotOverlap;

/** Where a protocol starts a tracker. Runs can be scored only under a protocol of their own schedule. */
public enum Schedule {
    ONE_PASS,
    MULTISTART,
    RESET,
    TRE,
    SRE;

    /** The frames from a failure to the fresh start. */
    public static final int RESET_GAP = 5;

    private static final int ANCHORS_EVERY = 50;
    private static final int TRE_STEPS = 19;
    private static final int TRE_SHORTEST = 20;

    /** The label is all that the tracker learns of the truth. */
    public record Start(int frame, boolean backward, Label target) {}

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * The starts that are known beforehand; of a reset run, only the first.
     *
     * @param anchors a number for each frame: positive runs forward and negative backward. With none set, they are made.
     */
    public List<Start> starts(Truth truth, Box image, double[] anchors) {
        int[] allowed = IntStream.rangeClosed(1, truth.length())
                .filter(frame -> truth.at(frame).isVisible())
                .toArray();
        if (allowed.length == 0) {
            throw new InputException("the target never shows, so there is nowhere to start; label it");
        }
        return switch (this) {
            case ONE_PASS, RESET -> List.of(forward(truth, allowed[0]));
            case MULTISTART -> anchored(truth, allowed, anchors);
            case TRE -> temporal(truth, inside(truth, allowed));
            case SRE -> spatial(forward(truth, inside(truth, allowed)[0]), image);
        };
    }

    private static Start forward(Truth truth, int frame) {
        return new Start(frame, false, truth.at(frame));
    }

    /** OTB starts only on a box whose corner lies in the image. */
    private static int[] inside(Truth truth, int[] visible) {
        int[] inside = IntStream.of(visible)
                .filter(frame -> Math.min(
                                truth.at(frame).box().x(), truth.at(frame).box().y())
                        > -1)
                .toArray();
        return inside.length == 0 ? visible : inside;
    }

    private static List<Start> anchored(Truth truth, int[] visible, double[] anchors) {
        List<Start> given = IntStream.of(visible)
                .filter(frame -> frame <= anchors.length && Math.abs(anchors[frame - 1]) > 0)
                .mapToObj(frame -> new Start(frame, anchors[frame - 1] < 0, truth.at(frame)))
                .toList();
        int last = visible[visible.length - 1];
        return !given.isEmpty()
                ? given
                : IntStream.concat(
                                IntStream.iterate(1, frame -> frame < last, frame -> frame + ANCHORS_EVERY),
                                IntStream.of(last))
                        .map(wanted -> IntStream.of(visible)
                                .filter(frame -> frame >= wanted)
                                .findFirst()
                                .orElseThrow())
                        .distinct()
                        .mapToObj(frame -> new Start(frame, frame - 1 > truth.length() - frame, truth.at(frame)))
                        .toList();
    }

    private static List<Start> temporal(Truth truth, int[] allowed) {
        int end = (int) Math.max(
                1,
                IntStream.of(allowed)
                        .filter(frame -> truth.length() - frame + 1 >= TRE_SHORTEST)
                        .count());
        return IntStream.concat(
                        IntStream.iterate(0, k -> TRE_STEPS + k * end <= end * TRE_STEPS, k -> k + 1)
                                .map(k -> k * end / TRE_STEPS),
                        IntStream.of(end - 1))
                .mapToObj(place -> forward(truth, allowed[place]))
                .toList();
    }

    /** OTB's arithmetic counts pixels from 1. */
    private static List<Start> spatial(Start first, Box image) {
        Box box = first.target.box().shifted(1, 1);
        double across = Math.ceil(box.width() / 10);
        double down = Math.ceil(box.height() / 10);
        List<Box> boxes = new ArrayList<>(
                List.of(box.shifted(-across, 0), box.shifted(across, 0), box.shifted(0, -down), box.shifted(0, down)));
        for (int corner = 0; corner < 4; corner++) {
            double left = corner % 2 == 0 ? VotOverlap.awayFromZero(box.x() - box.width() / 10) : box.x();
            double right =
                    corner % 2 == 0 ? box.right() - 1 : VotOverlap.awayFromZero(box.right() - 1 + box.width() / 10);
            double top = corner < 2 ? VotOverlap.awayFromZero(box.y() - box.height() / 10) : box.y();
            double bottom =
                    corner < 2 ? box.bottom() - 1 : VotOverlap.awayFromZero(box.bottom() - 1 + box.height() / 10);
            boxes.add(new Box(left, top, right - left + 1, bottom - top + 1));
        }
        DoubleStream.of(0.8, 0.9, 1.1, 1.2)
                .mapToObj(box::scaled)
                .forEach(scaled -> boxes.add(new Box(
                        VotOverlap.awayFromZero(scaled.x()),
                        VotOverlap.awayFromZero(scaled.y()),
                        VotOverlap.awayFromZero(scaled.width()),
                        VotOverlap.awayFromZero(scaled.height()))));
        return boxes.stream()
                .map(each -> {
                    double x = Math.min(image.width() - 1, Math.max(0, each.x() - 1));
                    double y = Math.min(image.height() - 1, Math.max(0, each.y() - 1));
                    return new Start(
                            first.frame,
                            false,
                            Label.visible(new Box(
                                    x,
                                    y,
                                    Math.max(1, Math.min(each.width(), image.width() - x)),
                                    Math.max(1, Math.min(each.height(), image.height() - y)))));
                })
                .toList();
    }
}
