package org.pursuit.segmenters;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Mask;
import org.pursuit.api.Prompt;

/** A first mask from a box or from clicks. As in Rother et al.'s GrabCut, it learns the target from a guess, and guesses again. */
final class PromptedOutline {

    private static final int ROUNDS = 8;
    private static final double COLOURS = 2.5;
    private static final double FEATURES = 1;
    private static final double MOTION = 3;
    private static final double NEIGHBOURS = 4.5;
    private static final double BOX = 0.6;

    /** The least overlap of a user's box with the box round its mask. */
    private static final double TIGHT = 0.85;

    /** How far a mask may reach beyond a box that was guessed, in its sizes. */
    private static final double GROWTH = 1.3;

    private static final float CERTAIN = 20;

    private final Frame frame;
    private final Prompt prompt;
    private final int cells;
    private final @Nullable FeatureRegression features;

    PromptedOutline(Frame frame, Prompt prompt, int cells, @Nullable FeatureRegression features) {
        this.frame = frame;
        this.prompt = prompt;
        this.cells = cells;
        this.features = features;
    }

    Mask mask() {
        if (!prompt.mask().isEmpty()) {
            return ClickedRegions.mended(frame, prompt.mask(), prompt.clicks());
        }
        List<Prompt.Click> inside =
                prompt.clicks().stream().filter(Prompt.Click::inside).toList();
        if (prompt.box().isProper()) {
            return ClickedRegions.mended(frame, filling(prompt.box()), prompt.clicks());
        }
        if (inside.isEmpty()) {
            return Mask.EMPTY;
        }
        Box box = ClickedObject.box(frame, prompt.neighbour(), inside.get(0));
        Mask mask = Mask.EMPTY;
        for (int round = 0; round < 2; round++) {
            mask = Components.holding(within(box, false, 0), inside.get(0));
            box = mask.isEmpty() ? box : mask.box();
        }
        return ClickedRegions.mended(frame, mask, prompt.clicks());
    }

    /** A user's box is tight, as Lempitsky et al. note. So the odds are raised until the mask comes near all its sides. */
    private Mask filling(Box box) {
        Box inside = box.within(frame.bounds());
        return DoubleStream.iterate(0, bias -> bias < 3, bias -> bias + 0.5)
                .mapToObj(bias -> within(box, true, bias))
                .filter(mask -> mask.box().overlap(inside) > TIGHT)
                .findFirst()
                .orElseGet(() -> Mask.of(inside));
    }

    /** Nothing lies beyond a user's own box, but something may beyond one that was guessed. */
    private Mask within(Box box, boolean exact, double bias) {
        if (!box.within(frame.bounds()).isProper()) {
            return Mask.EMPTY;
        }
        Box region = box.scaled(WeighingSegmenter.SURROUND);
        Patch patch = Patch.of(frame, region, cells);
        EdgeFilter edges = new EdgeFilter(patch, WeighingSegmenter.REACH, WeighingSegmenter.CONTRAST);
        FeatureRegression.View view = features == null ? null : features.view(frame, region);
        Frame other = prompt.neighbour();
        Flow flow = other == null ? null : new Flow(patch, box, other, box);
        float[] prior = BoxPrior.odds(patch, box, BOX, bias);
        float[] limit = patch.signs(Mask.of((exact ? box : box.scaled(GROWTH)).within(frame.bounds())));
        IntStream.range(0, prior.length).forEach(cell -> prior[cell] -= limit[cell] < 0 ? CERTAIN : 0);
        float[] odds = prior;
        for (int round = 0; round < ROUNDS; round++) {
            float[] signs = EdgeFilter.signs(odds);
            float[] evidence = prior.clone();
            ColourCounts colours = new ColourCounts();
            // A box too large to have zones gives the colours of the whole.
            Box everywhere = box.scaled(100);
            colours.add(patch, everywhere, signs, 0);
            colours.score(patch, everywhere, COLOURS, evidence);
            if (features != null && view != null) {
                features.scoreOnce(view, patch, signs, FEATURES, evidence);
            }
            float[] contrast = flow == null ? new float[patch.cells] : MotionContrast.of(patch, flow, signs);
            IntStream.range(0, evidence.length).forEach(cell -> evidence[cell] += (float) MOTION * contrast[cell]);
            odds = edges.settled(evidence, NEIGHBOURS, 2);
        }
        return patch.mask(odds, frame.bounds());
    }
}
