package org.pursuit.features.siamese;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Coverage;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Suppression;

/** Each pass of the network proposes a few boxes, with its score as their evidence. A particle scores by its overlap with them. */
final class Siamese implements Feature {
    private static final int MOST_PEAKS = 3;
    private static final double LEAST_SCORE = 0.1;
    private static final double SAME_PEAK = 0.3;

    /** In target sizes: a pass sees well this far from its middle. */
    private static final double REACH = 1.4;

    /** Cells whose boxes overlap by more than this agree. */
    private static final double AGREEING = 0.7;

    /** The share is that of its map's whole score which agrees with it. The score stays high on a wrong object, but the share falls. */
    private record Peak(Box box, double score, double share) {}

    private final SiameseNetwork network;
    private final int mostPasses;
    private final double fit;
    private final List<Peak> peaks = new ArrayList<>();
    private Box last = Box.NONE;

    /** The user's first box, where the network's own box for it is the unit square. */
    private Box drawn = new Box(0, 0, 1, 1);

    private @Nullable Frame current;
    private int passes;

    Siamese(SiameseNetwork network, int mostPasses, double fit) {
        this.fit = fit;
        this.network = network;
        this.mostPasses = mostPasses;
    }

    @Override
    public void start(Frame frame, Box target) {
        network.start(frame, target);
        if (fit > 0) {
            Box own = Collections.max(
                            network.search(frame, target), Comparator.comparingDouble(SiameseNetwork.Cell::rank))
                    .regressed();
            if (own.overlap(target) > SAME_PEAK) {
                drawn = new Box(
                        (target.x() - own.x()) / own.width(),
                        (target.y() - own.y()) / own.height(),
                        target.width() / own.width(),
                        target.height() / own.height());
            }
        }
        last = target;
    }

    /** The first is the published tracker's choice. */
    @Override
    public List<Box> propose(Frame frame, Box around) {
        enter(frame);
        if (passes >= mostPasses) {
            return List.of();
        }
        passes++;
        List<SiameseNetwork.Cell> cells = network.search(frame, around).stream()
                .sorted(Comparator.comparingDouble(SiameseNetwork.Cell::rank).reversed())
                .toList();
        double total = cells.stream().mapToDouble(SiameseNetwork.Cell::score).sum() + 1e-6;
        List<Box> boxes = new ArrayList<>();
        for (SiameseNetwork.Cell peak : Suppression.keep(
                cells.stream()
                        .filter(cell -> cell.equals(cells.get(0)) || cell.score() > LEAST_SCORE)
                        .toList(),
                MOST_PEAKS,
                (higher, cell) -> higher.box().overlap(cell.box()) >= SAME_PEAK)) {
            double agreeing = cells.stream()
                    .filter(cell -> cell.box().overlap(peak.box()) > AGREEING)
                    .mapToDouble(SiameseNetwork.Cell::score)
                    .sum();
            peaks.add(new Peak(peak.box(), peak.score(), agreeing / total));
            boxes.add(peak.box());
        }
        return boxes;
    }

    @Override
    public Map<String, Double> evidence(Frame frame, Box box) {
        peaks(frame, new Particles(0));
        Peak peak = Collections.max(peaks, Comparator.comparingDouble(each -> each.box.overlap(box)));
        double overlap = peak.box.overlap(box);
        return Map.of(
                "score",
                StrictMath.log((overlap * peak.score + 1e-3) / (1 - overlap * peak.score + 1e-3)),
                "share",
                overlap * peak.share);
    }

    /** Further passes look where distant particles gather, while the first has found nothing that is likelier than not. */
    @Override
    public List<Detection> peaks(Frame frame, Particles particles) {
        enter(frame);
        if (passes == 0) {
            Coverage coverage = new Coverage(REACH);
            Optional<Box> place = Optional.of(last);
            while (place.isPresent()
                    && !propose(frame, place.get()).isEmpty()
                    && peaks.get(0).score() < 0.5) {
                coverage.add(place.get());
                place = coverage.next(particles, 0);
            }
        }
        return peaks.stream()
                .map(peak -> new Detection(peak.box(), peak.score()))
                .toList();
    }

    /** The published choice counts in full, and each later peak a little less. */
    @Override
    public void score(Frame frame, Particles particles, float[] distances) {
        List<Detection> found = peaks(frame, particles);
        for (int i = 0; i < particles.count(); i++) {
            double most = 0;
            for (int p = 0; p < found.size() && !particles.hidden()[i]; p++) {
                most = Math.max(
                        most,
                        (p == 0 ? 1 : 0.7)
                                * found.get(p).score()
                                * found.get(p).box().overlap(particles.box(i)));
            }
            distances[i] = (float) (1 - most);
        }
    }

    @Override
    public double likeness(float distance) {
        return Math.max(0, Math.min(1, 1 - distance));
    }

    /** A network has its own habit of drawing a box. The first frame shows how the user's differs from it. */
    @Override
    public Estimate review(Frame frame, Estimate estimate) {
        Box box = estimate.box();
        return new Estimate(
                new Box(
                        box.x() + fit * drawn.x() * box.width(),
                        box.y() + fit * drawn.y() * box.height(),
                        box.width() * (1 + fit * (drawn.width() - 1)),
                        box.height() * (1 + fit * (drawn.height() - 1))),
                estimate.visible(),
                estimate.confidence(),
                estimate.pose());
    }

    @Override
    public void update(Frame frame, Box estimate) {
        last = estimate;
    }

    @Override
    public void close() {
        network.close();
    }

    private void enter(Frame frame) {
        if (frame != current) {
            current = frame;
            passes = 0;
            peaks.clear();
        }
    }
}
