package org.pursuit.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Mask;
import org.pursuit.api.Prompt;
import org.pursuit.api.Segmenter;
import org.pursuit.api.SegmenterPlugin;

/** What every segmenter must do. Every mask of every test is also checked to lie in its frame. */
public abstract class SegmenterContract extends PluginContract<SegmenterPlugin> {

    private static final int FRAMES = 6;

    private final List<Frame> frames = Footages.following(SegmenterContract::place, FRAMES, false);

    @Test
    public void keepsToAPlainTargetThatMoves() {
        assertThat(follow(1, true).get(FRAMES - 2).overlap(Mask.of(place(FRAMES))))
                .isGreaterThan(0.6);
    }

    @Test
    public void startsFromABoxAlone() {
        assertThat(follow(1, false).get(FRAMES - 2).overlap(Mask.of(place(FRAMES))))
                .isGreaterThan(0.5);
    }

    @Test
    public void masksRepeatWhateverTheThreads() {
        assertThat(follow(1, true)).isEqualTo(follow(3, true));
    }

    @Test
    public void obeysTheLatestClick() {
        Box target = place(1);
        Prompt.Click middle = new Prompt.Click(target.centreX(), target.centreY(), true);
        Prompt.Click corner = new Prompt.Click(target.x() + 2, target.y() + 2, false);
        assertThat(outline(new Prompt(Box.NONE, List.of(middle), Mask.EMPTY, frames.get(1)))
                        .contains((int) middle.x(), (int) middle.y()))
                .isTrue();
        assertThat(outline(new Prompt(Box.NONE, List.of(corner), Mask.of(target), null))
                        .contains((int) corner.x(), (int) corner.y()))
                .isFalse();
    }

    @Test
    public void takesBoxesAtAndBeyondTheEdgeAndTinyOnes() {
        with(1, segmenter -> {
            segmenter.learn(frames.get(0), Mask.of(new Box(0, 0, 1, 1)));
            checked(segmenter.segment(frames.get(1), new Box(-20, -20, 30, 30)));
            checked(segmenter.segment(frames.get(2), new Box(5, 5, 0.6, 0.6)));
            checked(segmenter.segment(frames.get(3), frames.get(3).bounds().scaled(3)));
            return assertThat(checked(segmenter.segment(frames.get(4), new Box(-500, -500, 30, 30)))
                            .area())
                    .isZero();
        });
    }

    private static Box place(int frame) {
        return Footages.TARGET.shifted(2.0 * (frame - 1), frame - 1.0);
    }

    private List<Mask> follow(int threads, boolean fromMask) {
        return with(threads, segmenter -> {
            if (fromMask) {
                segmenter.learn(frames.get(0), Mask.of(place(1)));
            } else {
                checked(segmenter.segment(frames.get(0), place(1)));
            }
            return frames.stream()
                    .skip(1)
                    .map(frame -> checked(segmenter.segment(frame, place(frame.number()))))
                    .toList();
        });
    }

    private Mask outline(Prompt prompt) {
        return with(1, segmenter -> checked(segmenter.outline(frames.get(0), prompt)));
    }

    private Mask checked(Mask mask) {
        assertThat(mask.minus(Mask.of(frames.get(0).bounds())).area())
                .as("pixels beyond the frame")
                .isZero();
        return mask;
    }

    private <T> T with(int threads, Function<Segmenter, T> work) {
        return inRun(threads, 1, (settings, context) -> {
            try (Segmenter segmenter = plugin().create(settings, context)) {
                return work.apply(segmenter);
            }
        });
    }
}
