package org.pursuit.features.correlation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;

/** Chooses where to open windows: where the most particles lie that no window covers yet. */
final class Coverage {
    /** A window covers the particles within this many target sizes of its middle. */
    private static final double REACH = 0.8;

    private static final int TRIED = 24;

    private Coverage() {}

    /** The densest uncovered place, if it holds a share of the particles. */
    static Optional<Box> next(Particles particles, List<Box> opened, double leastShare) {
        int[] open = IntStream.range(0, particles.count())
                .filter(i -> !particles.hidden()[i] && !covered(opened, particles, i))
                .toArray();
        int best = -1;
        int most = 0;
        for (int t = 0; t < Math.min(TRIED, open.length); t++) {
            int tried = open[t * open.length / Math.min(TRIED, open.length)];
            Box box = particles.box(tried);
            int count = 0;
            for (int i : open) {
                count += covers(box, particles, i) ? 1 : 0;
            }
            if (count > most) {
                most = count;
                best = tried;
            }
        }
        if (best < 0 || most < leastShare * particles.count()) {
            return Optional.empty();
        }
        Box seed = particles.box(best);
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

    /** The places of a grid round a box, one after another and then again, as far as they are in the frame. */
    static Box around(Box box, Frame frame, int turn) {
        double step = 2 * REACH * box.size();
        List<Box> places = IntStream.range(0, 25)
                .mapToObj(i -> box.shifted((i % 5 - 2) * step, (Math.floorDiv(i, 5) - 2) * step))
                .filter(place -> place.sharedArea(frame.bounds()) > 0)
                .toList();
        return places.isEmpty() ? box : places.get(turn % places.size());
    }

    private static boolean covered(List<Box> opened, Particles particles, int index) {
        for (Box box : opened) {
            if (covers(box, particles, index)) {
                return true;
            }
        }
        return false;
    }

    private static boolean covers(Box box, Particles particles, int index) {
        double dx = particles.centreX()[index] - box.centreX();
        double dy = particles.centreY()[index] - box.centreY();
        double growth = particles.width()[index] / box.width();
        return dx * dx + dy * dy < REACH * REACH * box.area() && growth > 0.8 && growth < 1.25;
    }
}
