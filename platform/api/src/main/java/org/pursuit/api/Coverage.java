package org.pursuit.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** For a part that searches round one place at a time: where the most particles lie that it has not searched yet. */
public final class Coverage {
    private static final int TRIED = 24;

    /** A search finds the target only at about the size that it was made for. */
    private static final double MOST_GROWTH = 1.25;

    private final double reach;
    private final List<Box> searched = new ArrayList<>();

    /** A search covers the particles within so many target sizes of its middle. */
    public Coverage(double reach) {
        this.reach = reach;
    }

    public void add(Box place) {
        searched.add(place);
    }

    /** The mean of the densest group of particles that are not covered, if it holds a share of all. */
    public Optional<Box> next(Particles particles, double leastShare) {
        int[] open = IntStream.range(0, particles.count())
                .filter(i -> !particles.hidden()[i] && !isCovered(particles, i))
                .toArray();
        Box seed = Box.NONE;
        int most = 0;
        int tried = Math.min(TRIED, open.length);
        for (int t = 0; t < tried; t++) {
            Box box = particles.box(open[t * open.length / tried]);
            int count = 0;
            for (int i : open) {
                count += covers(box, particles, i) ? 1 : 0;
            }
            if (count > most) {
                most = count;
                seed = box;
            }
        }
        if (most == 0 || most < leastShare * particles.count()) {
            return Optional.empty();
        }
        double[] sums = new double[4];
        for (int i : open) {
            if (covers(seed, particles, i)) {
                sums[0] += particles.centreX()[i];
                sums[1] += particles.centreY()[i];
                sums[2] += particles.width()[i];
                sums[3] += particles.height()[i];
            }
        }
        return Optional.of(Box.centred(sums[0] / most, sums[1] / most, sums[2] / most, sums[3] / most));
    }

    private boolean isCovered(Particles particles, int index) {
        for (Box box : searched) {
            if (covers(box, particles, index)) {
                return true;
            }
        }
        return false;
    }

    private boolean covers(Box box, Particles particles, int index) {
        double dx = particles.centreX()[index] - box.centreX();
        double dy = particles.centreY()[index] - box.centreY();
        double growth = particles.width()[index] / box.width();
        return dx * dx + dy * dy < reach * reach * box.area() && growth > 1 / MOST_GROWTH && growth < MOST_GROWTH;
    }
}
