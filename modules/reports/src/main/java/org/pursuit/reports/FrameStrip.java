package org.pursuit.reports;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.StoredRun;
import org.pursuit.media.Images;

/** A few frames of a sequence as HTML, with the truth and each tracker's box laid over them. */
final class FrameStrip {
    private static final int FRAMES = 6;
    private static final int PIXELS_ACROSS = 320;

    private FrameStrip() {}

    static String html(Results results, Results.Subject sequence, List<String> trackers, Progress progress) {
        if (sequence.clip().isEmpty()) {
            return "<p class=\"note\">The footage is no longer where it was, so no frames are shown.</p>\n";
        }
        int length = sequence.truth().length();
        Set<Integer> shown = IntStream.rangeClosed(1, FRAMES)
                .mapToObj(i -> Math.max(1, i * length / FRAMES))
                .collect(Collectors.toSet());
        StringBuilder html = new StringBuilder("<div class=\"strip\">\n");
        try (FrameStream frames = sequence.clip().get().open()) {
            for (Frame frame = frames.next(); frame != null && frame.number() <= length; frame = frames.next()) {
                if (shown.contains(frame.number())) {
                    html.append(figure(frame, results, sequence, trackers));
                }
                progress.advance(1);
            }
        } catch (InputException damaged) {
            return html + "</div>\n<p class=\"note\">" + Escapes.html(String.valueOf(damaged.getMessage())) + "</p>\n";
        }
        return html + "</div>\n";
    }

    private static String figure(Frame frame, Results results, Results.Subject sequence, List<String> trackers) {
        int number = frame.number();
        Label label = sequence.truth().at(number);
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<figure><svg viewBox=\"0 0 %d %d\"><image width=\"%1$d\" height=\"%2$d\" href=\"data:image/jpeg;base64,%s\"/>",
                frame.width(),
                frame.height(),
                Base64.getEncoder().encodeToString(Images.jpeg(frame, PIXELS_ACROSS))));
        svg.append(rectangle(label.box(), "stroke=\"#fff\" stroke-dasharray=\"4 3\"", "truth"));
        for (int t = trackers.size() - 1; t >= 0; t--) {
            List<StoredRun> runs = results.finished(trackers.get(t), sequence);
            if (!runs.isEmpty()
                    && number <= runs.get(0).track().length()
                    && runs.get(0).track().at(number).visible()) {
                svg.append(rectangle(runs.get(0).track().at(number).box(), Palette.stroke(t), trackers.get(t)));
            }
        }
        return svg + "</svg><figcaption>" + number + (label.isHidden() ? " (hidden)" : "") + "</figcaption></figure>\n";
    }

    private static String rectangle(Box box, String stroke, String name) {
        return !box.isProper()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" %s><title>%s</title></rect>",
                        box.x(),
                        box.y(),
                        box.width(),
                        box.height(),
                        stroke,
                        Escapes.html(name));
    }
}
