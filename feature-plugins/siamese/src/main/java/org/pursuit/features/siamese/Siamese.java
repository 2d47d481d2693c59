package org.pursuit.features.siamese;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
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
    private static final int SIDE = NanoTrackNetwork.SIDE;
    private static final int MOST_PEAKS = 3;
    private static final double LEAST_CHANCE = 0.2;
    private static final double SAME_PEAK = 0.3;

    /** Below this chance in the last place, further passes look elsewhere. */
    private static final double FOUND = 0.8;

    /** In sides of the template's square: a pass sees well this far from its middle. */
    private static final double REACH = 0.7;

    private static final int TRIED_PLACES = 24;
    private static final double LEAST_SIDE = 10;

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

    private record Cell(Detection find, double nearness, double fit, double rank) {}

    private final Settings settings;
    private final NanoTrackNetwork network;
    private final List<Detection> peaks = new ArrayList<>();
    private final List<Double> qualities = new ArrayList<>();
    private final Plane grey = new Plane();
    private Box last = Box.NONE;
    private int lastFrame;
    private byte @Nullable [] searched;
    private int searchedFrame;
    private double ambiguity;

    Siamese(Settings settings, NanoTrackNetwork network) {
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
            List<Box> places = new ArrayList<>(List.of(last));
            search(frame, last, 1);
            double rival =
                    peaks.stream().skip(1).mapToDouble(Detection::score).max().orElse(0);
            ambiguity = Math.max(
                    AMBIGUITY_KEPT * ambiguity, peaks.get(0).score() < FOUND ? 1 : Math.min(1, rival / CLEAR_RIVAL));
            boolean lost = peaks.get(0).score() < FOUND || frame.number() > lastFrame + 1;
            while (lost && places.size() < settings.get(SiamesePlugin.PASSES) && addPlace(particles, places)) {
                search(frame, places.get(places.size() - 1), FAR_SHARE);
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
                SIDE);
        float[] values = grey.sampleGreySparsely(frame, grid).values();
        return IntStream.range(0, grid.columns() * grid.rows()).allMatch(i -> Math.abs(values[i] - values[0]) < BLANK);
    }

    private void search(Frame frame, Box around, double share) {
        List<Detection> finds = network.search(frame, around);
        double trust = isBlank(frame, around) ? 0 : 1;
        List<Box> taken = new ArrayList<>();
        for (Cell cell : IntStream.range(0, finds.size())
                .mapToObj(i -> judged(finds.get(i), i, around))
                .sorted(Comparator.comparingDouble(Cell::rank).reversed())
                .toList()) {
            Box box = cell.find.box();
            if (taken.isEmpty()
                    || (taken.size() < MOST_PEAKS
                            && cell.find.score() > LEAST_CHANCE
                            && taken.stream().allMatch(other -> other.overlap(box) < SAME_PEAK))) {
                taken.add(box);
                double rate = settings.get(SiamesePlugin.SIZE_RATE) * cell.fit;
                peaks.add(new Detection(
                        Box.centred(
                                Math.max(0, Math.min(frame.width(), box.centreX())),
                                Math.max(0, Math.min(frame.height(), box.centreY())),
                                Math.max(
                                        LEAST_SIDE,
                                        Math.min(
                                                frame.width(), around.width() + rate * (box.width() - around.width()))),
                                Math.max(
                                        LEAST_SIDE,
                                        Math.min(
                                                frame.height(),
                                                around.height() + rate * (box.height() - around.height())))),
                        cell.find.score()));
                qualities.add(trust * cell.fit * Math.min(share, FAR_SHARE + (1 - FAR_SHARE) * cell.nearness));
            }
        }
    }

    private Cell judged(Detection find, int cell, Box around) {
        Box box = find.box();
        double growth = NanoTrackNetwork.contextSide(box) / NanoTrackNetwork.contextSide(around);
        double stretch = (box.width() / box.height()) / (around.width() / around.height());
        double change = Math.max(growth, 1 / growth) * Math.max(stretch, 1 / stretch);
        double fit = box.isProper() ? find.score() * Math.exp(-settings.get(SiamesePlugin.PENALTY) * (change - 1)) : 0;
        double nearness = hann(cell % SIDE) * hann(cell / SIDE);
        double window = settings.get(SiamesePlugin.WINDOW);
        return new Cell(find, nearness, fit, (1 - window) * fit + window * nearness);
    }

    private static double hann(int index) {
        return 0.5 - 0.5 * Math.cos(2 * Math.PI * index / (SIDE - 1));
    }

    /** Adds the place that has the most particles which no pass has seen, if there is one. */
    private boolean addPlace(Particles particles, List<Box> places) {
        double reach = REACH * NanoTrackNetwork.contextSide(last);
        List<Box> unseen = IntStream.range(0, particles.count())
                .filter(i -> !particles.hidden()[i])
                .mapToObj(particles::box)
                .filter(box -> places.stream().allMatch(place -> place.centreDistance(box) > reach))
                .toList();
        int tried = Math.min(TRIED_PLACES, unseen.size());
        IntStream.range(0, tried)
                .mapToObj(i -> unseen.get(i * unseen.size() / tried))
                .max(Comparator.comparingLong(place -> unseen.stream()
                        .filter(box -> box.centreDistance(place) < reach / 2)
                        .count()))
                .ifPresent(places::add);
        return tried > 0;
    }
}
