package org.pursuit.reports;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.evaluation.Pass;
import org.pursuit.evaluation.Schedule;
import org.pursuit.evaluation.Trial;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.StoredRun;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.media.Images;

/** A few frames of a sequence as HTML, first those where a tracker fails, with the truth and each tracker's box laid over them. */
final class FrameStrip {
    private static final int FRAMES = 6;
    private static final double LOST = 0.1;
    private static final int LOST_FRAMES = 3;
    private static final int PIXELS_ACROSS = 320;

    private FrameStrip() {}

    static String html(Results results, Results.Subject sequence, List<String> trackers, Progress progress) {
        if (sequence.clip().isEmpty()) {
            return "<p class=\"note\">The footage is not at hand, so no frames are shown.</p>\n";
        }
        int length = sequence.truth().length();
        Map<Integer, String> shown = new TreeMap<>();
        for (String tracker : trackers) {
            results.trials(tracker, sequence).stream()
                    .limit(1)
                    .flatMapToInt(FrameStrip::losses)
                    .limit(Math.max(1, FRAMES / trackers.size()))
                    .forEach(frame -> shown.merge(frame, tracker, (others, one) -> others + ", " + one));
        }
        IntStream.of(6, 3, 1, 5, 2, 4)
                .takeWhile(i -> shown.size() < FRAMES)
                .forEach(i -> shown.putIfAbsent(Math.max(1, i * length / FRAMES), ""));
        StringBuilder html = new StringBuilder("<div class=\"strip\">\n");
        try (FrameStream frames = sequence.clip().get().open()) {
            for (Frame frame = frames.next(); frame != null && frame.number() <= length; frame = frames.next()) {
                if (shown.containsKey(frame.number())) {
                    html.append(figure(frame, results, sequence, trackers, shown.getOrDefault(frame.number(), "")));
                }
                progress.advance(1);
            }
        } catch (InputException damaged) {
            return html + "</div>\n<p class=\"note\">" + Escapes.html(String.valueOf(damaged.getMessage())) + "</p>\n";
        }
        return html + "</div>\n";
    }

    /** The frames in which it was reset, or else those that begin a stretch with next to no overlap. */
    private static IntStream losses(Trial trial) {
        if (trial.passes().schedule() == Schedule.RESET) {
            return trial.passes().all().stream()
                    .filter(Pass::failed)
                    .mapToInt(pass -> pass.frame(pass.track().length() - 1));
        }
        int[] judged = IntStream.rangeClosed(2, trial.track().length())
                .filter(frame -> !Double.isNaN(trial.meanOverlap(frame)))
                .toArray();
        IntPredicate lost = i -> i >= 0 && trial.meanOverlap(judged[i]) <= LOST;
        return IntStream.rangeClosed(0, judged.length - LOST_FRAMES)
                .filter(i ->
                        !lost.test(i - 1) && IntStream.range(i, i + LOST_FRAMES).allMatch(lost))
                .map(i -> judged[i]);
    }

    /** The start of an SVG in the frame's pixels, with the frame as its ground. */
    static String picture(Frame frame, int mostWidth) {
        return String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\"><image width=\"%1$d\" height=\"%2$d\" href=\"data:image/jpeg;base64,%s\"/>",
                frame.width(),
                frame.height(),
                Base64.getEncoder().encodeToString(Images.jpeg(frame, mostWidth)));
    }

    private static String figure(
            Frame frame, Results results, Results.Subject sequence, List<String> trackers, String lost) {
        int number = frame.number();
        StringBuilder svg = new StringBuilder("<figure>" + picture(frame, PIXELS_ACROSS));
        Polyline.of(sequence.truth(), number).forEach(mark -> svg.append(line(mark, "4 3", "truth")));
        for (int t = trackers.size() - 1; t >= 0; t--) {
            List<StoredRun> runs = results.finished(trackers.get(t), sequence);
            Estimate estimate = runs.isEmpty() || number > runs.get(0).track().length()
                    ? Estimate.MISSING
                    : runs.get(0).track().at(number);
            // Several crowds in one picture could not be told apart.
            if (estimate.crowd() == null ? estimate.visible() : t == 0) {
                for (Polyline mark : Polyline.of(estimate, t)) {
                    svg.append(line(mark, Palette.dashes(t), trackers.get(t) + " " + mark.name()));
                }
            }
        }
        return svg + "</svg><figcaption>" + number
                + (sequence.truth().at(number).isHidden() ? " (hidden)" : "")
                + (lost.isEmpty() ? "" : " <span class=\"failed\">lost: " + Escapes.html(lost) + "</span>")
                + "</figcaption></figure>\n";
    }

    static String line(Polyline mark, String dashes, String name) {
        return String.format(
                Locale.ROOT,
                "<polyline points=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-dasharray=\"%s\" stroke-width=\"%s\" vector-effect=\"non-scaling-stroke\"><title>%s</title></polyline>",
                TrackFormat.numbers(Arrays.stream(mark.points())
                        .map(value -> Math.rint(10 * value) / 10)
                        .toArray()),
                mark.colour(),
                dashes,
                mark.bold() ? "2" : "0.7",
                Escapes.html(name.strip()));
    }
}
