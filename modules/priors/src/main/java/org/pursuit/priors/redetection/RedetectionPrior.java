package org.pursuit.priors.redetection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Prior;
import org.pursuit.api.Settings;
import org.pursuit.api.VectorMath;
import org.pursuit.priors.AroundDetections;

/** Learns the target's picture  while it is in sight, and searches for it when it is not. */
final class RedetectionPrior implements Prior {
    private static final float LEARNING_RATE = 0.08f;
    private static final float FIRST_SHARE = 0.3f;

    /** A find that led nowhere gives way to others for this many proposals. */
    private static final int REST = 9;

    /** The target may have come nearer or gone away, so each round over the frame takes the next of these sizes. */
    private static final double[] GROWTHS = {1, 1, 1, 0.72, 1, 1.4, 1, 0.72, 1.4, 1, 0.5, 2};

    private final Settings settings;
    private final VectorMath vectors;
    private final AroundDetections placing;
    private final Thumbnails thumbnails;

    private final Deque<Box> proposed = new ArrayDeque<>();
    private final Deque<Grid> parts = new ArrayDeque<>();
    private float[] first = new float[0];
    private float[] picture = new float[0];
    private @Nullable Frame current;
    private Box last = Box.NONE;
    private boolean searching;
    private int rounds;

    RedetectionPrior(Settings settings, Context context) {
        this.settings = settings;
        vectors = context.backend().vectors();
        placing = new AroundDetections(settings, context, false);
        thumbnails = new Thumbnails(vectors);
    }

    @Override
    public void start(Frame frame, Box target) {
        first = thumbnails.of(frame, target);
        picture = first.clone();
        last = target;
    }

    @Override
    public boolean prepare(Frame frame, List<Detection> detections) {
        current = frame;
        return searching && placing.prepare(frame, search(frame));
    }

    @Override
    public void move(Particles particles, int index) {
        placing.move(particles, index);
    }

    @Override
    public void observe(Estimate estimate) {
        searching = !estimate.visible() || estimate.confidence() < settings.get(RedetectionPlugin.DOUBT);
        if (!searching && current != null) {
            last = estimate.box();
            rounds = 0;
            parts.clear();
            proposed.clear();
            vectors.blend(
                    picture,
                    0,
                    1 - LEARNING_RATE,
                    thumbnails.of(current, last),
                    0,
                    LEARNING_RATE * (1 - FIRST_SHARE),
                    picture.length);
            vectors.blend(picture, 0, 1, first, 0, LEARNING_RATE * FIRST_SHARE, picture.length);
        }
    }

    private List<Detection> search(Frame frame) {
        if (parts.isEmpty()) {
            parts.addAll(parts(frame, GROWTHS[rounds++ % GROWTHS.length]));
        }
        List<Detection> finds = new ArrayList<>();
        for (Iterator<Detection> ranked = best(frame, parts.remove()).iterator();
                ranked.hasNext() && finds.size() < settings.get(RedetectionPlugin.FINDS); ) {
            Detection find = ranked.next();
            if (proposed.stream().noneMatch(box -> box.overlap(find.box()) > 0.4)) {
                finds.add(find);
                proposed.addFirst(find.box());
            }
        }
        // A blank view says nothing about the size.
        rounds = finds.isEmpty() && parts.isEmpty() ? 0 : rounds;
        for (int left = Math.max(1, proposed.size() - REST); left > 0; left--) {
            proposed.pollLast();
        }
        return finds;
    }

    private Stream<Detection> best(Frame frame, Grid part) {
        float[] unit = new float[picture.length];
        vectors.blend(
                unit,
                0,
                0,
                picture,
                0,
                1 / (float) Math.sqrt(thumbnails.likeness(picture, picture) + 1e-6),
                unit.length);
        return thumbnails.search(frame, part, unit).stream()
                .sorted(Comparator.comparingDouble(Detection::score).reversed());
    }

    /** Overlapping parts of the frame, each within the budget, the nearest to the last place first. Cells are never under a pixel. */
    private List<Grid> parts(Frame frame, double growth) {
        double stepX = Math.max(1, growth * last.width() / Thumbnails.SIDE);
        double stepY = Math.max(1, growth * last.height() / Thumbnails.SIDE);
        int columns = (int) (frame.width() / stepX) + 1;
        int rows = (int) (frame.height() / stepY) + 1;
        int across = (int) Math.ceil(columns
                / Math.max(
                        Math.sqrt(settings.get(RedetectionPlugin.BUDGET)),
                        (double) settings.get(RedetectionPlugin.BUDGET) / rows));
        int width = Math.floorDiv(columns - 1, across) + 1;
        int down = (int) Math.ceil((double) rows * width / settings.get(RedetectionPlugin.BUDGET));
        int height = Math.floorDiv(rows - 1, down) + 1;
        int margin = Thumbnails.SIDE / 2 + 1;
        return IntStream.range(0, across * down)
                .mapToObj(i -> new Grid(
                        (i % across * width - margin) * stepX,
                        (Math.floorDiv(i, across) * height - margin) * stepY,
                        stepX,
                        stepY,
                        width + 2 * margin,
                        height + 2 * margin))
                .sorted(Comparator.comparingDouble(part -> part.bounds().centreDistance(last)))
                .toList();
    }
}
