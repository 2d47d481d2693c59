package org.pursuit.features.siamese;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;

class SiameseTest {
    private static final Box TARGET = new Box(100, 100, 40, 40);

    private static Frame frame() {
        return new Frame(1, 2, 2, new byte[12]);
    }

    private static SiameseNetwork.Cell cell(Box box, double score) {
        return new SiameseNetwork.Cell(box, box, score, score);
    }

    private static Siamese answering(double fit, SiameseNetwork.Cell... cells) {
        Siamese feature = new Siamese(
                new SiameseNetwork() {
                    @Override
                    public void start(Frame frame, Box target) {}

                    @Override
                    public List<Cell> search(Frame frame, Box around) {
                        return List.of(cells);
                    }

                    @Override
                    public void close() {}
                },
                1,
                fit);
        feature.start(frame(), TARGET);
        return feature;
    }

    @Test
    void itProposesEachObjectOnceWithItsShareOfTheMap() {
        Box twin = TARGET.shifted(60, 0);
        Siamese feature = answering(
                0,
                cell(twin, 0.5),
                cell(TARGET, 0.8),
                cell(TARGET.shifted(1, 0), 0.65),
                cell(TARGET.shifted(0, 90), 0.05));
        Frame frame = frame();
        assertThat(feature.propose(frame, TARGET)).containsExactly(TARGET, twin);
        assertThat(feature.propose(frame, TARGET)).as("past its passes").isEmpty();
        assertThat(feature.evidence(frame, TARGET).get("share")).isCloseTo(1.45 / 2, within(1e-5));
        assertThat(feature.evidence(frame, twin).get("score")).isCloseTo(0, within(1e-9));
    }

    @Test
    void itReportsBoxesAsTheUserDrewTheFirst() {
        Siamese feature = answering(1, cell(new Box(95, 100, 50, 40), 1));
        assertThat(feature.review(frame(), new Estimate(new Box(0, 0, 100, 80), true, 1))
                        .box())
                .isEqualTo(new Box(10, 0, 80, 80));
    }
}
