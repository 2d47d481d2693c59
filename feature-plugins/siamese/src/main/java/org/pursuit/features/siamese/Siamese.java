package org.pursuit.features.siamese;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Coverage;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Settings;

/** One pass of the network finds a few boxes, and each particle scores by its overlap with them. */
final class Siamese implements Feature {

    private static final int MOST_PEAKS = 3;
    private static final double LEAST_CHANCE = 0.2;
    private static final double SAME_PEAK = 0.3;

    /** Below this chance in the last place, further passes look elsewhere. */
    private static final double FOUND = 0.8;

    /** In target sizes: a pass sees well this far from its middle. */
    private static final double REACH = 1.4;

    /** The share of its chance that a peak keeps, however far it is from the last place. */
    private static final double FAR_SHARE = 0.7;

    /** In brightness of 0..1: a place that varies by less shows only noise. */
    private static final double BLANK = 0.02;

    /** A second peak with this chance makes a frame wholly ambiguous. */
    private static final double CLEAR_RIVAL = 0.65;

    /** A swap with a rival shows only afterwards, if at all, so ambiguity fades slowly. */
    private static final double AMBIGUITY_KEPT = 0.975;

    /** The confidence that full ambiguity costs: even then, the nearer peak is more often right than not. */
    private static final double AMBIGUITY_COST = 0.4;

    private final Settings settings;
    private final SiameseNetwork network;
    private final List<Detection> peaks = new ArrayList<>();
    private final List<Double> qualities = new ArrayList<>();
    private final Plane grey = new Plane();
    private Box last = Box.NONE;
    private int lastFrame;
    private byte @Nullable [] searched;
    private int searchedFrame;
    private double ambiguity;

    Siamese(Settings settings, SiameseNetwork network) {
        this.settings = settings;
        this.network = network;
    }

    @Override
    public void start(Frame frame, Box target) {
        network.start(frame, target);
        update(frame, target);
    }

    /** The first is the published tracker's choice. */
    @Override
    public List<Detection> peaks(Frame frame, Particles particles) {
        if (frame.rgb() != searched || frame.number() != searchedFrame) {
            searched = frame.rgb();
            searchedFrame = frame.number();
            peaks.clear();
            qualities.clear();
            Coverage coverage = new Coverage(REACH);
            coverage.add(last);
            search(frame, last, 1);
            double rival =
                    peaks.stream().skip(1).mapToDouble(Detection::score).max().orElse(0);
            ambiguity = Math.max(
                    AMBIGUITY_KEPT * ambiguity, peaks.get(0).score() < FOUND ? 1 : Math.min(1, rival / CLEAR_RIVAL));
            boolean lost = peaks.get(0).score() < FOUND || frame.number() > lastFrame + 1;
            for (int pass = 1; lost && pass < settings.get(SiamesePlugin.PASSES); pass++) {
                coverage.next(particles, 0).ifPresent(place -> {
                    coverage.add(place);
                    search(frame, place, FAR_SHARE);
                });
            }
        }
        return List.copyOf(peaks);
    }

    @Override
    public void score(Frame frame, Particles particles, float[] distances) {
        List<Detection> found = peaks(frame, particles);
        for (int i = 0; i < particles.count(); i++) {
            double most = 0;
            for (int p = 0; p < found.size() && !particles.hidden()[i]; p++) {
                most = Math.max(most, qualities.get(p) * found.get(p).box().overlap(particles.box(i)));
            }
            distances[i] = (float) (1 - most);
        }
    }

    @Override
    public double likeness(float distance) {
        return Math.max(0, Math.min(1, 1 - distance));
    }

    /** The highest chance stays near 1 on the wrong object. A second peak is what tells. */
    @Override
    public Estimate review(Frame frame, Estimate estimate) {
        return new Estimate(
                estimate.box(),
                estimate.visible(),
                Math.min(estimate.confidence(), 1 - AMBIGUITY_COST * ambiguity),
                estimate.pose());
    }

    @Override
    public void update(Frame frame, Box estimate) {
        last = estimate;
        lastFrame = frame.number();
    }

    @Override
    public void close() {
        network.close();
    }

    /** The network gives a high score even where there is nothing to see, as when the lens is covered. */
    private boolean isBlank(Frame frame, Box around) {
        Grid grid = Grid.covering(
                Particles.of(Box.centred(around.centreX(), around.centreY(), 2 * around.width(), 2 * around.height())),
                15);
        float[] values = grey.sampleGreySparsely(frame, grid).values();
        return IntStream.range(0, grid.columns() * grid.rows()).allMatch(i -> Math.abs(values[i] - values[0]) < BLANK);
    }

    private void search(Frame frame, Box around, double share) {
        List<SiameseNetwork.Cell> cells = network.search(frame, around).stream()
                .sorted(Comparator.comparingDouble(SiameseNetwork.Cell::rank).reversed())
                .toList();
        double trust = isBlank(frame, around) ? 0 : 1;
        List<Box> taken = new ArrayList<>();
        for (SiameseNetwork.Cell cell : cells) {
            if (taken.isEmpty()
                    || (taken.size() < MOST_PEAKS
                            && cell.score() > LEAST_CHANCE
                            && taken.stream().allMatch(other -> other.overlap(cell.box()) < SAME_PEAK))) {
                taken.add(cell.box());
                peaks.add(new Detection(cell.box(), cell.score()));
                qualities.add(trust * cell.score() * (taken.size() == 1 ? share : FAR_SHARE));
            }
        }
    }
}
