package org.pursuit.filter.weighing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;

/**
 * A particle filter over candidates. Each particle is one history of the target. In a frame it may go on to any proposal,
 * or stay hidden; the weighing gives each of those a probability, and the heaviest are kept, as in Fearnhead and Clifford's filter.
 */
public final class Hypotheses {
    private static final int MOST = 12;

    /** The prior probability that the target is at a place to which no history leads. */
    private static final double ANYWHERE = 1e-6;

    /** Boxes with more overlap than this are on one object. */
    private static final double SAME = 0.3;

    /** In target sizes. */
    private static final double LEAP = 1.5;

    private static final double SURPRISE_KEPT = 0.95;

    /** Minus the log likelihood of an ordinary move. */
    private static final double UNSURPRISING = 2;

    private static final double STEADINESS_RATE = 0.01;

    /** One particle. Its proposal is -1 while it is hidden, and it has been the best one for the held frames. */
    private record Hypothesis(Trajectory trajectory, double weight, int proposal, int held, double surprise) {}

    /** A place where the target may be next, its probability, and how far round it to expect it, in target sizes. */
    public record Expectation(Box box, double weight, double spread) {}

    private final Weighing weighing;
    private final Motion motion;
    private final Rivals rivals;

    private final EvidenceLevels levels = new EvidenceLevels();
    private final Box first;
    private List<Hypothesis> hypotheses;
    private Hypothesis best;

    /** The one clock of a loss: the frames since the target was last likelier in sight than not. */
    private int lostFor;

    private double steadiness;
    private int frames;

    public Hypotheses(Weighing weighing, Box image, Box target) {
        this.weighing = weighing;
        motion = new Motion(image);
        rivals = new Rivals(motion);
        best = new Hypothesis(Trajectory.at(target), 1, -1, Integer.MAX_VALUE / 2, 0);
        hypotheses = List.of(best);
        first = target;
    }

    /** The names of all terms, where proposals have some evidence. */
    public static Set<String> terms(Map<String, Double> evidence) {
        Set<String> terms = new TreeSet<>(new EvidenceLevels().terms(evidence).keySet());
        terms.addAll(List.of(
                "motion",
                "surprise",
                "surprise-among-rivals",
                "rival",
                "lost",
                "posterior",
                "steadiness",
                "rivals",
                "growth",
                "guess"));
        return terms;
    }

    /** Where to look first. */
    public Box expected(Observation next) {
        return motion.expected(best.trajectory, next);
    }

    /** The prior for the next frame. */
    public List<Expectation> expectations(Observation next) {
        return hypotheses.stream()
                .flatMap(each -> Stream.of(each.trajectory.inScene(next), each.trajectory.inImage())
                        .map(box -> new Expectation(box, each.weight / 2, motion.spread())))
                .toList();
    }

    /** The posterior over some proposals; what is left of 1 is "hidden". It changes nothing. */
    public List<Decision.Weighed> weigh(Observation next) {
        double[] claims = rivals.claims(next);
        List<Map<String, Double>> terms = new ArrayList<>();
        double[] looks = new double[claims.length];
        double[] odds = new double[claims.length];
        double most = 0;
        for (int i = 0; i < claims.length; i++) {
            Observation.Proposal proposal = next.proposals().get(i);
            Map<String, Double> own = levels.terms(proposal.evidence());
            looks[i] = weighing.targetOdds(own);
            double prior = hypotheses.stream()
                    .mapToDouble(each -> each.weight * motion.likelihood(each.trajectory, proposal.box(), next))
                    .sum();
            double surprise = surprise(parent(proposal.box(), next), proposal.box(), next);
            own.put("motion", StrictMath.log(ANYWHERE + prior));
            own.put("surprise", surprise);
            own.put("surprise-among-rivals", surprise * rivals.presence());
            own.put("rival", claims[i]);
            own.put("lost", StrictMath.log1p(lostFor));
            terms.add(own);
            odds[i] = weighing.targetOdds(own);
            most = Math.max(most, odds[i]);
        }
        double top = most;
        double total = StrictMath.exp(-top)
                + Arrays.stream(odds).map(each -> StrictMath.exp(each - top)).sum();
        return IntStream.range(0, odds.length)
                .mapToObj(i -> new Decision.Weighed(terms.get(i), looks[i], StrictMath.exp(odds[i] - top) / total))
                .toList();
    }

    /** Moves on by one frame, and decides. */
    public Decision step(Observation next) {
        List<Decision.Weighed> weighed = weigh(next);
        List<Hypothesis> children = children(next, weighed);
        Hypothesis chosen = next.settled()
                ? children.get(0)
                : Collections.max(children, Comparator.comparingDouble(child -> support(child, children)));
        Box box = chosen.trajectory.box();
        double probability = Math.min(
                1,
                children.stream()
                        .filter(child ->
                                child.proposal >= 0 && child.trajectory.box().overlap(box) > SAME)
                        .mapToDouble(Hypothesis::weight)
                        .sum());
        boolean seen = probability > 0.5;
        boolean leap = motion.miss(best.trajectory, box, next) > LEAP;
        if (seen && chosen.proposal >= 0 && !leap) {
            if (best.trajectory.unseen() == 0) {
                motion.learn(best.trajectory, box, next);
            }
            levels.learn(next.proposals().get(chosen.proposal).evidence());
        }
        double[] strengths = new double[weighed.size()];
        Arrays.setAll(
                strengths,
                i -> seen && next.proposals().get(i).box().overlap(box) > SAME
                        ? -1
                        : (seen ? probability : 0)
                                * Weighing.probability(weighed.get(i).lookOdds()));
        rivals.advance(next, strengths);
        lostFor = seen ? 0 : lostFor + 1;

        best = new Hypothesis(
                chosen.trajectory,
                chosen.weight,
                chosen.proposal,
                seen && !leap ? chosen.held + 1 : 0,
                chosen.surprise);
        hypotheses = children.stream()
                .sorted(Comparator.comparingDouble(Hypothesis::weight).reversed())
                .limit(MOST)
                .map(child -> child.equals(chosen)
                        ? best
                        : new Hypothesis(child.trajectory, child.weight, child.proposal, 0, child.surprise))
                .toList();
        Map<String, Double> terms = confidenceTerms(weighed, probability);
        return new Decision(
                box,
                chosen.proposal,
                probability,
                best.held,
                leap,
                Weighing.probability(weighing.rightOdds(terms)),
                weighed,
                terms);
    }

    /** What the confidence follows from: the chosen proposal's terms, and those of the track so far. */
    private Map<String, Double> confidenceTerms(List<Decision.Weighed> weighed, double probability) {
        double posterior = Weighing.logOdds(probability);
        steadiness += Math.max(STEADINESS_RATE, 1.0 / ++frames) * (posterior - steadiness);
        if (best.proposal < 0) {
            return Map.of("guess", 1.0);
        }
        Map<String, Double> terms =
                new LinkedHashMap<>(weighed.get(best.proposal).terms());
        terms.put("posterior", posterior);
        terms.put("steadiness", steadiness);
        terms.put("rivals", rivals.presence());
        terms.put("growth", Math.abs(StrictMath.log(best.trajectory.box().size() / first.size())));
        return terms;
    }

    /** Minus the log likelihood of a history's least likely move, which fades. A look-alike looks as good in every frame, so seeing it again must not at once pay for the leap to it. */
    private double surprise(Hypothesis parent, Box box, Observation next) {
        return Math.max(
                SURPRISE_KEPT * parent.surprise,
                -StrictMath.log(ANYWHERE + motion.likelihood(parent.trajectory, box, next)) - UNSURPRISING);
    }

    /** The history that most likely leads to a box. */
    private Hypothesis parent(Box box, Observation next) {
        return Collections.max(
                hypotheses,
                Comparator.comparingDouble(each -> each.weight * motion.likelihood(each.trajectory, box, next)));
    }

    private List<Hypothesis> children(Observation next, List<Decision.Weighed> weighed) {
        List<Hypothesis> children = new ArrayList<>();
        double hidden = 1;
        for (int i = 0; i < weighed.size(); i++) {
            Box box = next.proposals().get(i).box();
            Hypothesis parent = parent(box, next);
            Trajectory trajectory = motion.miss(parent.trajectory, box, next) > LEAP
                    ? Trajectory.at(box)
                    : parent.trajectory.seenAt(box, next);
            children.add(new Hypothesis(
                    trajectory, weighed.get(i).probability(), i, parent.held, surprise(parent, box, next)));
            hidden -= weighed.get(i).probability();
        }
        double share = Math.max(1e-12, hidden)
                / hypotheses.stream().mapToDouble(Hypothesis::weight).sum();
        for (Hypothesis parent : hypotheses) {
            Trajectory coasting = parent.trajectory.unseenAt(motion.expected(parent.trajectory, next));
            children.add(new Hypothesis(coasting, share * parent.weight, -1, 0, SURPRISE_KEPT * parent.surprise));
        }
        return children;
    }

    /** The overlap that a hypothesis can expect with the target. */
    private static double support(Hypothesis child, List<Hypothesis> all) {
        return all.stream()
                .mapToDouble(other -> other.weight * other.trajectory.box().overlap(child.trajectory.box()))
                .sum();
    }
}
