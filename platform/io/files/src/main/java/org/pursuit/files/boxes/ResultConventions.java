package org.pursuit.files.boxes;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Sighting;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;

/** Notices a result that fits its truth far better when its columns are read in another way. */
public final class ResultConventions {
    private static final double CLEARLY_BETTER = 0.2;
    private static final double SAME_BOX = 0.85;
    private static final int SAMPLE = 2000;

    private static final List<Map.Entry<String, UnaryOperator<Box>>> OTHER_READINGS = List.of(
            Map.entry("x1,y1,x2,y2", box -> new Box(box.x(), box.y(), box.width() - box.x(), box.height() - box.y())),
            Map.entry("x,y,w,h", box -> new Box(box.x(), box.y(), box.right(), box.bottom())),
            Map.entry("cx,cy,w,h", box -> Box.centred(box.x(), box.y(), box.width(), box.height())),
            Map.entry("y,x,h,w", box -> new Box(box.y(), box.x(), box.height(), box.width())),
            Map.entry("y1,x1,y2,x2", box -> new Box(box.y(), box.x(), box.height() - box.y(), box.width() - box.x())),
            Map.entry(
                    "x1,x2,y1,y2",
                    box -> new Box(box.x(), box.width(), box.y() - box.x(), box.height() - box.width())));

    private ResultConventions() {}

    /** A warning, if the result is evidently in another convention. Most trackers repeat the first box, which tells even for a poor one. */
    public static Optional<String> check(Path file, Track track, Truth truth) {
        int[] frames = IntStream.rangeClosed(1, Math.min(track.length(), truth.length()))
                .filter(frame -> truth.at(frame).isVisible()
                        && !Double.isNaN(track.at(frame).box().x()))
                .toArray();
        if (frames.length == 0) {
            return Optional.empty();
        }
        int[] first = {frames[0]};
        double asRead = overlap(track, truth, frames, box -> box);
        boolean startsRight = overlap(track, truth, first, box -> box) > SAME_BOX;
        return OTHER_READINGS.stream()
                .filter(reading -> overlap(track, truth, frames, reading.getValue()) > asRead + CLEARLY_BETTER
                        || (overlap(track, truth, first, reading.getValue())
                                > Math.max(SAME_BOX, overlap(track, truth, first, box -> box) + CLEARLY_BETTER)))
                .filter(reading -> !startsRight)
                .max(Comparator.comparingDouble(reading -> overlap(track, truth, frames, reading.getValue())))
                .map(reading -> String.format(
                        Locale.ROOT,
                        "%s is evidently in another convention: its mean overlap is %.2f as read, and %.2f as %s%s; put that header above it",
                        file,
                        asRead,
                        overlap(track, truth, frames, reading.getValue()),
                        reading.getKey(),
                        reading.getKey().equals("x1,y1,x2,y2") ? " (corners, as ptb has them)" : ""));
    }

    /** The same for several targets, whose frames may also be counted from another number. */
    public static Optional<String> check(Path file, List<Sighting> result, List<Sighting> truth) {
        Map<Integer, List<Sighting>> frames =
                truth.stream().filter(Sighting::marked).collect(Collectors.groupingBy(Sighting::frame));
        List<Sighting> sample = IntStream.iterate(0, i -> i < result.size(), i -> i + 1 + result.size() / SAMPLE)
                .mapToObj(result::get)
                .toList();
        ToDoubleBiFunction<Integer, UnaryOperator<Box>> fit = (shift, reading) -> sample.stream()
                .mapToDouble(found -> frames.getOrDefault(found.frame() + shift, List.of()).stream()
                        .mapToDouble(each -> each.box().overlap(reading.apply(found.box())))
                        .max()
                        .orElse(0))
                .average()
                .orElse(0);
        double asRead = fit.applyAsDouble(0, box -> box);
        return OTHER_READINGS.stream()
                .filter(reading -> fit.applyAsDouble(0, reading.getValue()) > asRead + CLEARLY_BETTER)
                .map(reading -> file + " fits its truth far better as frame,id," + reading.getKey()
                        + "; if that is what it holds, put that header above it")
                .findFirst()
                // A tracker may lag by a frame, but does not run ahead.
                .or(() -> Optional.of(
                                file
                                        + " fits its truth better one frame later, so it may count its frames from 0; if it does, add 1 to them")
                        .filter(unused ->
                                1 - fit.applyAsDouble(1, box -> box) < (1 - CLEARLY_BETTER / 2) * (1 - asRead)));
    }

    private static double overlap(Track track, Truth truth, int[] frames, UnaryOperator<Box> reading) {
        return Arrays.stream(frames)
                .mapToDouble(frame -> reading.apply(track.at(frame).box())
                        .overlap(truth.at(frame).box()))
                .average()
                .orElse(0);
    }
}
