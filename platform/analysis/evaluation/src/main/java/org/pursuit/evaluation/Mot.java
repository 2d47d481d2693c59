package org.pursuit.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Sighting;
import org.pursuit.assignment.Assignment;

/** MOTA, IDF1 and HOTA, by TrackEval's rules. */
public final class Mot {
    public static final String CONVENTION =
            "MOTChallenge, as in TrackEval: MOTA and IDF1 at an overlap of 0.5, and HOTA as the mean over 19 thresholds.";

    private static final double THRESHOLD = 0.5;
    private static final double CONTINUITY_BONUS = 1000;

    private static final double MOSTLY = 0.8;
    private static final double SELDOM = 0.2;

    /** The frame in which a true target, whose box this is, gets another id than it had. */
    public record Switch(int frame, Box box) {}

    private final List<Switch> switches = new ArrayList<>();
    private final List<MotFrame> frames;
    private final int[] truthLengths;
    private final int[] trackLengths;

    private final MotCounts counts = new MotCounts();

    private Mot(List<MotFrame> frames) {
        this.frames = frames;
        truthLengths = lengths(frames, MotFrame::truths);
        trackLengths = lengths(frames, MotFrame::tracks);
        counts.truths = Arrays.stream(truthLengths).sum();
        counts.tracks = Arrays.stream(trackLengths).sum();
    }

    public static Map<String, Double> score(List<Sighting> result, List<Sighting> truth) {
        return count(result, truth).scores();
    }

    /** IDF1, MOTA and HOTA of each class, as "hota:car", where the truth has several and the result names its own. */
    public static Map<String, Double> byClass(List<Sighting> result, List<Sighting> truth) {
        Map<String, Double> scores = new LinkedHashMap<>();
        for (String name : classes(result, truth)) {
            Map<String, Double> own =
                    count(ofClass(result, name), ofClass(truth, name)).scores();
            Stream.of("idf1", "mota", "hota").forEach(score -> scores.put(score + ":" + name, own.get(score)));
        }
        return scores;
    }

    static List<String> classes(List<Sighting> result, List<Sighting> truth) {
        List<String> names = truth.stream()
                .filter(Sighting::marked)
                .map(Mot::className)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
        return names.size() > 1 && result.stream().anyMatch(each -> names.contains(className(each)))
                ? names
                : List.of();
    }

    /** With the regions to ignore. */
    static List<Sighting> ofClass(List<Sighting> all, String name) {
        return all.stream()
                .filter(each -> className(each).equals(name) || each.category() == Sighting.IGNORED_REGION)
                .toList();
    }

    private static String className(Sighting sighting) {
        return sighting.className().toLowerCase(Locale.ROOT).replace("pedestrian", "person");
    }

    public static List<Switch> switches(Trial trial) {
        Mot mot = new Mot(MotFrame.all(trial.track().sightings(), trial.trueSightings()));
        mot.clear();
        return mot.switches;
    }

    static MotCounts count(List<Sighting> result, List<Sighting> truth) {
        Mot mot = new Mot(MotFrame.all(result, truth));
        mot.clear();
        mot.identity();
        mot.hota();
        return mot.counts;
    }

    private void clear() {
        int[] lastMatch = new int[truthLengths.length];
        int[] previousStep = new int[truthLengths.length];
        Arrays.fill(lastMatch, -1);
        Arrays.fill(previousStep, -1);

        int[] tracked = new int[truthLengths.length];
        int[] stretches = new int[truthLengths.length];
        for (MotFrame frame : frames) {
            // TrackEval does not count a frame with nothing on one side as a step.
            if (frame.truths().length == 0 || frame.tracks().length == 0) {
                continue;
            }
            int[] matches = frame.match((g, t) -> !frame.reaches(g, t, THRESHOLD)
                    ? 0
                    : frame.overlaps()[g][t]
                            + (previousStep[frame.truths()[g]] == frame.tracks()[t] ? CONTINUITY_BONUS : 0));
            int[] before = previousStep.clone();
            Arrays.fill(previousStep, -1);
            for (int g = 0; g < matches.length; g++) {
                if (matches[g] >= 0) {
                    int truth = frame.truths()[g];
                    int track = frame.tracks()[matches[g]];
                    counts.hits++;
                    counts.overlap += frame.overlaps()[g][matches[g]];
                    if (lastMatch[truth] >= 0 && lastMatch[truth] != track) {
                        switches.add(new Switch(frame.number(), frame.boxes()[g]));
                    }
                    tracked[truth]++;
                    stretches[truth] += before[truth] < 0 ? 1 : 0;
                    lastMatch[truth] = track;
                    previousStep[truth] = track;
                }
            }
        }
        counts.switches = switches.size();
        for (int truth = 0; truth < tracked.length; truth++) {
            double share = (double) tracked[truth] / truthLengths[truth];
            counts.mostlyTracked += share > MOSTLY ? 1 : 0;
            counts.mostlyLost += share < SELDOM ? 1 : 0;
            counts.fragments += Math.max(0, stretches[truth] - 1);
        }
    }

    private void identity() {
        double[][] together = sumOverFrames(frame -> (g, t) -> frame.reaches(g, t, THRESHOLD) ? 1 : 0);
        int[] matches = Assignment.best(together);
        counts.identityHits = IntStream.range(0, matches.length)
                .filter(g -> matches[g] >= 0)
                .mapToDouble(g -> together[g][matches[g]])
                .sum();
    }

    private void hota() {
        double[][] soft = sumOverFrames(frame -> {
            double[][] overlaps = frame.overlaps();
            double[] rows = Arrays.stream(overlaps)
                    .mapToDouble(row -> Arrays.stream(row).sum())
                    .toArray();
            double[] columns = IntStream.range(0, frame.tracks().length)
                    .mapToDouble(t ->
                            Arrays.stream(overlaps).mapToDouble(row -> row[t]).sum())
                    .toArray();
            return (g, t) -> overlaps[g][t] == 0 ? 0 : overlaps[g][t] / (rows[g] + columns[t] - overlaps[g][t]);
        });
        IdentityHashMap<MotFrame, int[]> matches = new IdentityHashMap<>();
        frames.forEach(frame -> matches.put(
                frame,
                frame.match((g, t) -> jaccard(soft, frame.truths()[g], frame.tracks()[t]) * frame.overlaps()[g][t])));
        for (int a = 0; a < MotCounts.ALPHAS; a++) {
            double alpha = 0.05 + a * 0.05;
            double[][] pairs = sumOverFrames(frame -> {
                int[] matched = Objects.requireNonNull(matches.get(frame));
                return (g, t) -> matched[g] == t && frame.reaches(g, t, alpha) ? 1 : 0;
            });

            counts.location[a] = frames.stream()
                    .mapToDouble(frame -> {
                        int[] matched = Objects.requireNonNull(matches.get(frame));
                        return IntStream.range(0, matched.length)
                                .filter(g -> matched[g] >= 0 && frame.reaches(g, matched[g], alpha))
                                .mapToDouble(g -> frame.overlaps()[g][matched[g]])
                                .sum();
                    })
                    .sum();
            for (int g = 0; g < truthLengths.length; g++) {
                for (int t = 0; t < trackLengths.length; t++) {
                    counts.matches[a] += pairs[g][t];
                    counts.association[a] += pairs[g][t] * jaccard(pairs, g, t);
                }
            }
        }
    }

    private double jaccard(double[][] shared, int truth, int track) {
        return shared[truth][track] / (truthLengths[truth] + trackLengths[track] - shared[truth][track]);
    }

    private double[][] sumOverFrames(Function<MotFrame, MotFrame.PairScore> scoring) {
        double[][] sums = new double[truthLengths.length][trackLengths.length];
        for (MotFrame frame : frames) {
            MotFrame.PairScore score = scoring.apply(frame);
            for (int g = 0; g < frame.truths().length; g++) {
                for (int t = 0; t < frame.tracks().length; t++) {
                    sums[frame.truths()[g]][frame.tracks()[t]] += score.of(g, t);
                }
            }
        }
        return sums;
    }

    private static int[] lengths(List<MotFrame> frames, Function<MotFrame, int[]> side) {
        int[] ids = frames.stream().map(side).flatMapToInt(Arrays::stream).toArray();
        int[] lengths = new int[Arrays.stream(ids).max().orElse(-1) + 1];
        for (int id : ids) {
            lengths[id]++;
        }
        return lengths;
    }
}
