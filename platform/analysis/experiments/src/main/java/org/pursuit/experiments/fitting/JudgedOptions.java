package org.pursuit.experiments.fitting;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pursuit.api.Box;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.solving.WholeClip;
import org.pursuit.experiments.targets.KeyedRun;
import org.pursuit.filter.weighing.Weighing;

/** The options of one whole solve, each marked right or wrong by the truth. */
public final class JudgedOptions {
    /** Neighbouring frames tell much the same. */
    private static final int EVERY = 4;

    /** A target's frames count as at most so many, so that long clips do not fill the set. */
    private static final double MOST_FRAMES = 150;

    private final List<Example> examples;

    /** Of a run that has been followed. Its targets have the annotation's ids. */
    public JudgedOptions(KeyedRun run, Clip clip) {
        Truth truth = clip.truth().orElse(Truth.NONE);
        List<WholeClip.Example> all = run.examples()
                .filter(each -> each.frame() % EVERY == 0 && truth(truth, each).isProper())
                .toList();
        Map<Integer, Long> frames = all.stream()
                .map(each -> Map.entry(each.id(), each.frame()))
                .distinct()
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.counting()));
        examples = all.stream()
                .map(each -> new Example(
                        clip.address().input(),
                        List.of(each.terms()),
                        each.box().overlap(truth(truth, each)) > 0.5 ? 0 : -1,
                        Math.min(1, MOST_FRAMES / EVERY / frames.getOrDefault(each.id(), 1L))))
                .toList();
    }

    /** The odds that an option is right. */
    public static Weighing fit(List<JudgedOptions> solves) {
        return Regression.rights(
                solves.stream().flatMap(solve -> solve.examples.stream()).toList(),
                new Weighing(Map.of()),
                term -> true);
    }

    private static Box truth(Truth truth, WholeClip.Example option) {
        return truth.crowdAt(option.frame()).stream()
                .filter(each -> each.id() == option.id())
                .map(Sighting::box)
                .findFirst()
                .orElse(truth.at(option.frame()).box());
    }
}
