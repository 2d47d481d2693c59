package org.pursuit.reports;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.evaluation.Mot;
import org.pursuit.experiments.Results;
import org.pursuit.media.Images;

/** The frames round each id switch of each tracker's first run, as HTML. */
final class IdSwitches {

    /** Of one tracker on one sequence, so that the page stays small. */
    private static final int MOST = 12;

    private static final int[] STEPS = {-8, -1, 0, 8};
    private static final int PIXELS = 150;

    private IdSwitches() {}

    static String html(Results results, List<String> trackers) {
        return results.sequences().stream()
                .filter(sequence -> sequence.clip().isPresent())
                .map(sequence -> of(results, sequence, trackers))
                .collect(Collectors.joining());
    }

    private static String of(Results results, Results.Subject sequence, List<String> trackers) {
        Map<String, List<Mot.Switch>> all = new LinkedHashMap<>();
        trackers.forEach(tracker -> results.trials(tracker, sequence).stream()
                .limit(1)
                .forEach(trial -> all.put(tracker, Mot.switches(trial))));
        all.values().removeIf(List::isEmpty);
        Map<List<Object>, String> figures = new HashMap<>();
        int last = all.values().stream()
                        .flatMap(own -> own.stream().limit(MOST))
                        .mapToInt(Mot.Switch::frame)
                        .max()
                        .orElse(0)
                + STEPS[STEPS.length - 1];
        try (FrameStream frames = sequence.clip().orElseThrow().open()) {
            for (Frame frame = all.isEmpty() ? null : frames.next();
                    frame != null && frame.number() <= last;
                    frame = frames.next()) {
                Frame shown = frame;
                all.forEach((tracker, own) -> own.stream()
                        .limit(MOST)
                        .filter(each -> IntStream.of(STEPS).anyMatch(step -> each.frame() + step == shown.number()))
                        .forEach(each -> figures.merge(
                                List.of(tracker, each),
                                figure(
                                        shown,
                                        each,
                                        results.finished(tracker, sequence)
                                                .get(0)
                                                .track()),
                                String::concat)));
            }
        } catch (InputException damaged) {
            return "";
        }
        StringBuilder html = new StringBuilder();
        all.forEach((tracker, own) ->
                html.append("<details><summary>" + Escapes.html(tracker + " on " + sequence.name()) + ": " + own.size()
                        + (own.size() > MOST ? ", of which the first " + MOST + " are shown" : "") + "</summary>\n"
                        + own.stream()
                                .limit(MOST)
                                .map(each -> "<div class=\"strip\">" + figures.getOrDefault(List.of(tracker, each), "")
                                        + "</div>\n")
                                .collect(Collectors.joining())
                        + "</details>\n"));
        return html.toString();
    }

    private static String figure(Frame frame, Mot.Switch at, Track track) {
        double side = 2 * Math.max(at.box().width(), at.box().height());
        Box region = Box.centred(at.box().centreX(), at.box().centreY(), side, side);
        StringBuilder svg = new StringBuilder("<figure style=\"max-width:" + PIXELS + "px\">"
                + FrameStrip.picture(Images.crop(frame, region, PIXELS, PIXELS), PIXELS));
        for (Polyline mark :
                Polyline.of(frame.number() > track.length() ? Estimate.NOBODY : track.at(frame.number()), 0)) {
            Polyline inCrop = mark.seenIn(region, PIXELS / side);
            if (Box.around(mark.points()).sharedArea(region) > 0) {
                svg.append(FrameStrip.line(inCrop, "none", mark.name()))
                        .append(String.format(
                                Locale.ROOT,
                                "<text x=\"%.0f\" y=\"%.0f\" fill=\"#fff\" stroke=\"#000\" paint-order=\"stroke\" stroke-width=\"3\" font-size=\"12\">%s</text>",
                                inCrop.points()[0],
                                Math.max(12, inCrop.points()[1] - 2),
                                Escapes.html(mark.name())));
            }
        }
        return svg + "</svg><figcaption>" + frame.number()
                + (frame.number() == at.frame() ? " <span class=\"failed\">switch</span>" : "")
                + "</figcaption></figure>";
    }
}
