package org.pursuit.segmenters;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Mask;
import org.pursuit.api.Prompt;
import org.pursuit.api.Segmenter;
import org.pursuit.api.Settings;

/** Adds up each cell's evidence, lets the cells settle between the picture's edges, and learns from the result. */
final class WeighingSegmenter implements Segmenter {

    /** The region that it looks at, in sizes of the box. */
    static final double SURROUND = 1.5;

    /** In cells, and in levels of colour: how far neighbours have a say. */
    static final double REACH = 6;

    static final double CONTRAST = 35;
    private static final int KEY_VIEWS = 7;
    private static final float KEY_SHARE = 0.4f;

    private final Settings settings;
    private final @Nullable FeatureRegression features;
    private final ColourCounts keyColours = new ColourCounts();
    private final ColourCounts recentColours = new ColourCounts();
    private @Nullable Latest latest;

    /** Whether its only key is a mask that it has guessed from a box. */
    private boolean guessed;

    private Box firstBox = Box.NONE;
    private int frames;

    private record Latest(Frame frame, Box box, Patch patch, float[] odds, float[] signs) {}

    WeighingSegmenter(Settings settings, @Nullable FeatureRegression features) {
        this.settings = settings;
        this.features = features;
    }

    @Override
    public void learn(Frame frame, Mask mask) {
        learn(frame, mask, guessed ? 0 : 1);
        guessed = false;
    }

    /** Keeps all or nothing of the earlier keys. */
    private void learn(Frame frame, Mask mask, int kept) {
        Box box = mask.box();
        if (!box.within(frame.bounds()).isProper()) {
            return;
        }
        Patch patch = Patch.of(frame, box.scaled(SURROUND), settings.get(Terms.CELLS));
        float[] signs = patch.signs(mask);
        keyColours.add(patch, box, signs, kept);
        recentColours.add(patch, box, signs, 0);
        if (features != null) {
            features.learnKey(frame, box.scaled(SURROUND), patch, signs, KEY_VIEWS, kept);
        }
        latest = new Latest(frame, box, patch, signs, signs);
    }

    @Override
    public Mask segment(Frame frame, Box box) {
        Latest before = latest;
        if (!box.within(frame.bounds()).isProper()) {
            return Mask.EMPTY;
        }
        if (before == null) {
            Mask first = outline(frame, Prompt.of(box));
            learn(frame, first);
            guessed = true;
            firstBox = box;
            return first;
        }
        if (guessed && isNext(frame, before)) {
            // With a second frame, what moves shows. So the first mask is guessed again, and nothing is kept of the
            // poorer guess.
            Mask better = outline(before.frame, new Prompt(firstBox, List.of(), Mask.EMPTY, frame));
            learn(before.frame, better, 0);
            before = requireNonNull(latest);
        }
        guessed = false;
        Patch patch = Patch.of(frame, box.scaled(SURROUND), settings.get(Terms.CELLS));
        float[] evidence = BoxPrior.odds(patch, box, settings.get(Terms.BOX), settings.get(Terms.BIAS));
        keyColours.score(patch, box, settings.get(Terms.KEYS), evidence);
        recentColours.score(patch, box, settings.get(Terms.RECENT), evidence);
        FeatureRegression.View view = features == null ? null : features.view(frame, box.scaled(SURROUND));
        if (features != null && view != null) {
            features.score(view, patch, settings.get(Terms.FEATURES), evidence);
        }
        // After the target was hidden, its last mask says nothing.
        if (isNext(frame, before) && settings.get(Terms.CARRIED) + settings.get(Terms.MOTION) > 0) {
            addMotion(patch, box, before, evidence);
        }
        float[] odds = new EdgeFilter(patch, REACH, CONTRAST).settled(evidence, settings.get(Terms.NEIGHBOURS), 2);
        float[] signs = EdgeFilter.signs(odds);
        float rate = settings.get(Terms.RATE).floatValue();
        recentColours.add(patch, box, signs, 1 - rate);
        if (features != null && view != null && ++frames % 2 == 0) {
            features.learn(view, patch, signs, rate, KEY_SHARE);
        }
        latest = new Latest(frame, box, patch, odds, signs);
        return patch.mask(odds, frame.bounds());
    }

    @Override
    public Mask outline(Frame frame, Prompt prompt) {
        return new PromptedOutline(frame, prompt, settings.get(Terms.CELLS), features).mask();
    }

    @Override
    public double logOdds(int x, int y) {
        return latest == null ? 0 : latest.patch.at(latest.odds, x + 0.5, y + 0.5, -1);
    }

    @Override
    public void close() {
        if (features != null) {
            features.close();
        }
    }

    private static boolean isNext(Frame frame, Latest before) {
        return Math.abs(frame.number() - before.frame.number()) == 1;
    }

    private void addMotion(Patch patch, Box box, Latest before, float[] evidence) {
        Flow flow = new Flow(patch, box, before.frame, before.box);
        float[] carried = flow.carried(patch, before.patch, before.signs);
        float[] contrast = MotionContrast.of(patch, flow, carried);
        float ofCarried = settings.get(Terms.CARRIED).floatValue();
        float ofMotion = settings.get(Terms.MOTION).floatValue();
        for (int cell = 0; cell < evidence.length; cell++) {
            evidence[cell] += ofCarried * flow.trust[cell] * carried[cell] + ofMotion * contrast[cell];
        }
    }
}
