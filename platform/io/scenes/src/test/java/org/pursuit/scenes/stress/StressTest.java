package org.pursuit.scenes.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Label;
import org.pursuit.api.Sequence;
import org.pursuit.api.Truth;
import org.pursuit.scenes.Scenes;

class StressTest {
    private final Sequence source = Scenes.following(t -> new Box(100 + t, 90, 40, 50), 40, true, 1);

    private static Frame frame(Sequence sequence, int number) {
        try (FrameStream frames = sequence.open()) {
            return Stream.generate(frames::next).skip(number - 1).findFirst().orElseThrow();
        }
    }

    private static List<Integer> hidden(Sequence sequence) {
        Truth truth = sequence.truth().orElseThrow();
        return IntStream.rangeClosed(1, truth.length())
                .filter(t -> truth.at(t).isHidden())
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"right", "left", "up", "down"})
    void theOccluderHidesExactlyItsSpanAndIsNearer(String direction) {
        Sequence stressed = Stress.OCCLUDER.apply(source, Map.of("from", 15, "frames", 5, "direction", direction));
        assertThat(hidden(stressed)).containsExactly(15, 16, 17, 18, 19);
        assertThat(frame(stressed, 17).depthAt(137, 115)).isBetween(1100, 1400);
        assertThat(frame(stressed, 17).colourAt(137, 115))
                .isNotEqualTo(frame(source, 17).colourAt(137, 115));
        assertThat(frame(stressed, 17).colourAt(10, 10))
                .isEqualTo(frame(source, 17).colourAt(10, 10));
    }

    @Test
    void aPillarRecordsTheShareThatItCovers() {
        assertThat(Stress.PILLAR
                        .apply(source, Map.of("from", 20, "frames", 1, "width", 0.5))
                        .truth()
                        .orElseThrow()
                        .at(20)
                        .covered())
                .isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aBlockedViewIsDarkHiddenAndWithoutDepth() {
        Sequence stressed = Stress.BLOCK.apply(source, Map.of("from", 3, "frames", 2));
        assertThat(hidden(stressed)).containsExactly(3, 4);
        assertThat(frame(stressed, 4).depth()).containsOnly(0);
        assertThat(frame(stressed, 4).greyAt(120, 110)).isLessThan(0.1);
    }

    @Test
    void skippingDropsFramesAndLabelsAlike() {
        Sequence stressed = Stress.SKIP.apply(source, Map.of("from", 2, "frames", 6, "every", 3));
        assertThat(stressed.length()).isEqualTo(36);
        assertThat(stressed.truth().orElseThrow().labels().subList(0, 4))
                .extracting(label -> label.box().x())
                .containsExactly(101.0, 104.0, 107.0, 108.0);
        assertThat(frame(stressed, 3).rgb()).isEqualTo(frame(source, 7).rgb());
    }

    @Test
    void blurAveragesASquareAndLightScales() {
        Frame plain = frame(source, 2);
        double mean = IntStream.range(0, 9)
                .map(i -> plain.colourAt(119 + i % 3, 109 + i / 3) & 255)
                .average()
                .orElseThrow();
        assertThat((double) (frame(Stress.BLUR.apply(source, Map.of("from", 2, "radius", 1)), 2)
                                .colourAt(120, 110)
                        & 255))
                .isCloseTo(mean, within(2.0));
        assertThat(frame(Stress.LIGHT.apply(source, Map.of("from", 2, "gain", 0.5)), 2)
                        .greyAt(120, 110))
                .isCloseTo(plain.greyAt(120, 110) / 2, within(0.005));
    }

    @Test
    void scenesRepeatForASeedAndHaveTheirKindOfOcclusion() {
        assertThat(frame(Scenes.named("full", 2), 5).rgb())
                .isEqualTo(frame(Scenes.named("full", 2), 5).rgb())
                .isNotEqualTo(frame(Scenes.named("full", 3), 5).rgb());
        assertThat(hidden(Scenes.named("persistent", 1))).hasSizeGreaterThan(35);
        assertThat(Stream.of("complex", "full", "pillar"))
                .allMatch(name -> hidden(Scenes.named(name, 1)).size() >= 8);
        assertThat(Scenes.named("partial", 1).truth().orElseThrow().labels())
                .noneMatch(Label::isHidden)
                .anyMatch(label -> label.covered() > 0.4);
    }
}
