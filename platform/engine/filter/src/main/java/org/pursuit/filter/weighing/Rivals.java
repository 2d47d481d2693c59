package org.pursuit.filter.weighing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The look-alikes, each with a history of its own, after Mayer et al.'s KeepTrack. What was seen while the target was
 * elsewhere is not the target, and neither is the candidate that carries on its trajectory.
 */
final class Rivals {
    private static final int MOST = 8;
    private static final double RATE = 0.3;

    /** The share of its strength that a rival keeps in a frame that does not show it. */
    private static final double FADING = 0.9;

    private static final double PRESENCE_KEPT = 0.98;

    /** Below this likelihood of the move, a candidate is rather something new. */
    private static final double NEW = 0.1;

    /** The strength, in 0..1, is how surely it is both like the target and not the target. */
    private record Rival(Trajectory trajectory, double strength) {}

    private final Motion motion;
    private List<Rival> rivals = List.of();
    private double presence;

    Rivals(Motion motion) {
        this.motion = motion;
    }

    /** How like the target the best look-alike of late has been, in 0..1. A swap with one shows only afterwards, if at all, so this fades slowly. */
    double presence() {
        return presence;
    }

    /** How far a rival, or another target, explains each proposal, in 0..1. One rival is shared out among them. */
    double[] claims(Observation next) {
        double[] claims = new double[next.proposals().size()];
        Stream.concat(rivals.stream(), next.others().stream().map(box -> new Rival(Trajectory.at(box), 1)))
                .forEach(rival -> {
                    double[] shares = shares(rival, next);
                    Arrays.setAll(claims, i -> Math.max(claims[i], rival.strength * shares[i]));
                });
        return claims;
    }

    /**
     * @param strengths what this frame alone says of each proposal's strength; negative for one that is taken for the target
     */
    void advance(Observation next, double[] strengths) {
        presence = Arrays.stream(strengths).reduce(PRESENCE_KEPT * presence, Math::max);
        List<Rival> kept = new ArrayList<>();
        boolean[] carriedOn = new boolean[strengths.length];
        for (Rival rival : rivals) {
            double[] shares = shares(rival, next);
            int best = IntStream.range(0, shares.length)
                    .filter(i -> shares[i] > 0.5 && strengths[i] >= 0 && !carriedOn[i])
                    .findFirst()
                    .orElse(-1);
            if (best < 0) {
                kept.add(new Rival(
                        rival.trajectory.unseenAt(motion.expected(rival.trajectory, next)), FADING * rival.strength));
            } else {
                carriedOn[best] = true;
                kept.add(new Rival(
                        rival.trajectory.seenAt(next.proposals().get(best).box(), next),
                        rival.strength + RATE * strengths[best] * (1 - rival.strength)));
            }
        }
        for (int i = 0; i < strengths.length; i++) {
            if (!carriedOn[i] && strengths[i] > 0) {
                kept.add(new Rival(Trajectory.at(next.proposals().get(i).box()), RATE * strengths[i]));
            }
        }
        rivals = kept.stream()
                .sorted(Comparator.comparingDouble(Rival::strength).reversed())
                .limit(MOST)
                .toList();
    }

    private double[] shares(Rival rival, Observation next) {
        double[] shares = next.proposals().stream()
                .mapToDouble(proposal -> motion.likelihood(rival.trajectory, proposal.box(), next))
                .toArray();
        double total = NEW + Arrays.stream(shares).sum();
        Arrays.setAll(shares, i -> shares[i] / total);
        return shares;
    }
}
