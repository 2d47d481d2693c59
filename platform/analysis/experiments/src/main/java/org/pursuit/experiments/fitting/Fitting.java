package org.pursuit.experiments.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Trial;
import org.pursuit.filter.weighing.Decision;
import org.pursuit.filter.weighing.Observation;
import org.pursuit.filter.weighing.Weighing;

/** Fits a weighing to recordings. Some terms depend on the decisions so far, so it replays, fits, and replays again. */
public final class Fitting {
    private static final int ROUNDS = 2;
    private static final int FOLDS = 5;

    /** The proposal that overlaps the truth most is the target, if it overlaps by this much. */
    private static final double ON_TARGET = 0.25;

    private static final double RIGHT = 0.5;

    /** A run's frames with the target among the proposals count as at most so many, and those without as at most so many. */
    private static final double MOST_FOUND = 150;

    private static final double MOST_LOST = 30;

    /** A box on a target that is covered more than this shows its occluder. */
    private static final double COVERED = 0.75;

    /** Once a tracker has followed something else for so many frames, its models are spoilt, and a frame counts half. */
    private static final double ASTRAY = 10;

    private final List<Recording> recordings;
    private final Predicate<String> wanted;
    private final Weighing weighing;
    private final List<Example> choices;
    private final List<Example> judgements;

    /** Starts from the weighing that made the recordings. Only the wanted terms get a row. */
    public Fitting(List<Recording> recordings, Weighing start, Predicate<String> wanted) {
        this.recordings = recordings;
        this.wanted = wanted;
        Weighing fitted = start;
        List<Example> latest = List.of();
        for (int round = 0; round < ROUNDS; round++) {
            latest = examples(fitted, Fitting::choices);
            fitted = Regression.targets(latest, fitted, wanted);
        }
        choices = latest;
        judgements = examples(fitted, Fitting::judgements);
        weighing = Regression.rights(judgements, fitted, wanted);
    }

    public Weighing weighing() {
        return weighing;
    }

    /** Each recording's replay, with coefficients that were fitted without its footage. One footage alone cannot be left out. */
    public List<Trial> heldOut() {
        List<String> footage =
                recordings.stream().map(Recording::footage).distinct().sorted().toList();
        ToIntFunction<String> fold = name -> footage.indexOf(name) % FOLDS;
        List<Weighing> others = IntStream.range(0, Math.min(FOLDS, footage.size()))
                .parallel()
                .mapToObj(left -> {
                    Predicate<Example> kept =
                            example -> footage.size() == 1 || fold.applyAsInt(example.footage()) != left;
                    return Regression.rights(
                            judgements.stream().filter(kept).toList(),
                            Regression.targets(choices.stream().filter(kept).toList(), weighing, wanted),
                            wanted);
                })
                .toList();
        return recordings.parallelStream()
                .map(recording -> trial(recording, others.get(fold.applyAsInt(recording.footage()))))
                .toList();
    }

    private static Trial trial(Recording recording, Weighing weighing) {
        List<Estimate> estimates = new ArrayList<>(List.of(new Estimate(recording.first(), true, 1)));
        List<Label> labels = new ArrayList<>(List.of(Label.visible(recording.first())));
        List<Decision> decisions = recording.replay(weighing);
        for (int i = 0; i < decisions.size(); i++) {
            Decision decision = decisions.get(i);
            Recording.Step step = recording.steps().get(i);
            estimates.add(new Estimate(
                    step.fitted(decision.box()),
                    step.observation().settled() || decision.probability() > 0.5,
                    decision.confidence()));
            labels.add(step.truth());
        }
        return new Trial(new Track(estimates), new Truth(labels));
    }

    private List<Example> examples(Weighing with, BiFunction<Recording, List<Decision>, List<Example>> kind) {
        return recordings.parallelStream()
                .flatMap(recording -> kind.apply(recording, recording.replay(with)).stream())
                .toList();
    }

    /** Which proposal, if any, is the target. */
    private static List<Example> choices(Recording recording, List<Decision> decisions) {
        double[] astray = new double[decisions.size() + 1];
        for (int i = 0; i < decisions.size(); i++) {
            Recording.Step step = recording.steps().get(i);
            astray[i + 1] = step.overlap(step.decided()) > ON_TARGET
                    ? 0
                    : astray[i] + decisions.get(i).probability();
        }
        List<Example> all = labelled(recording)
                .mapToObj(i -> {
                    Recording.Step step = recording.steps().get(i);
                    List<Observation.Proposal> proposals = step.observation().proposals();
                    IntToDoubleFunction overlap =
                            p -> step.overlap(proposals.get(p).box());
                    int taken = IntStream.range(0, proposals.size())
                            .filter(p -> overlap.applyAsDouble(p) > ON_TARGET
                                    && step.truth().covered() < COVERED)
                            .boxed()
                            .max(Comparator.comparingDouble(overlap::applyAsDouble))
                            .orElse(-1);
                    return new Example(
                            recording.footage(),
                            decisions.get(i).weighed().stream()
                                    .map(Decision.Weighed::terms)
                                    .toList(),
                            taken,
                            1 / (1 + astray[i] / ASTRAY));
                })
                .toList();
        return counted(all, MOST_LOST);
    }

    /** Whether the reported box is right. Long losses count for more here, since confidence is judged over all frames. */
    private static List<Example> judgements(Recording recording, List<Decision> decisions) {
        return counted(
                labelled(recording)
                        .mapToObj(i -> new Example(
                                recording.footage(),
                                List.of(decisions.get(i).terms()),
                                recording
                                                        .steps()
                                                        .get(i)
                                                        .overlap(
                                                                decisions.get(i).box())
                                                > RIGHT
                                        ? 0
                                        : -1,
                                1))
                        .toList(),
                2 * MOST_LOST);
    }

    /** One long loss would otherwise fill the set. */
    private static List<Example> counted(List<Example> run, double mostLost) {
        double lost = run.stream()
                .filter(example -> example.taken() < 0)
                .mapToDouble(Example::weight)
                .sum();
        double found = run.stream().mapToDouble(Example::weight).sum() - lost;
        return run.stream()
                .map(each -> new Example(
                        each.footage(),
                        each.options(),
                        each.taken(),
                        each.weight() * Math.min(1, each.taken() < 0 ? mostLost / lost : MOST_FOUND / found)))
                .toList();
    }

    private static IntStream labelled(Recording recording) {
        return IntStream.range(0, recording.steps().size())
                .filter(i -> recording.steps().get(i).truth().state() != Label.State.UNLABELLED);
    }
}
