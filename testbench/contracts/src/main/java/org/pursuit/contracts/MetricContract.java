package org.pursuit.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Metric;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;

/** What every metric must do. */
public abstract class MetricContract extends PluginContract<Metric> {
    private static final Box TARGET = Footages.TARGET;
    private static final Truth TRUTH = new Truth(Stream.of(
                    Collections.nCopies(4, Label.visible(TARGET)),
                    List.of(Label.hidden(Box.NONE), Label.UNLABELLED),
                    Collections.nCopies(4, Label.visible(TARGET)))
            .flatMap(List::stream)
            .toList());

    @Test
    public void tellsAPerfectTrackFromALostOne() {
        Track perfect = new Track(TRUTH.labels().stream()
                .map(label -> new Estimate(TARGET, !label.isHidden(), 1))
                .toList());
        assertThat(plugin().score(perfect, TRUTH))
                .isFinite()
                .isNotEqualTo(plugin().score(constant(new Estimate(TARGET.shifted(100, 100), true, 0)), TRUTH));
    }

    @Test
    public void takesAnImportedTrackWithNoBoxes() {
        assertThat(Double.isInfinite(plugin().score(constant(new Estimate(Box.NONE, false, 0)), TRUTH)))
                .as("infinite")
                .isFalse();
    }

    private static Track constant(Estimate estimate) {
        return new Track(Collections.nCopies(TRUTH.length(), estimate));
    }
}
