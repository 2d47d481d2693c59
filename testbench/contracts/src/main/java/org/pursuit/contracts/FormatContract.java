package org.pursuit.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Frame;
import org.pursuit.api.SequenceFormat;

/** What every sequence format must do. */
public abstract class FormatContract extends PluginContract<SequenceFormat> {
    /** Writes a sample of at least two frames into an empty folder, and gives the path that a user would name. */
    protected abstract Path sample(Path folder) throws IOException;

    @Test
    public void recognisesItsSampleAndNothingElse(@TempDir Path folder, @TempDir Path other) throws IOException {
        assertThat(plugin().recognises(sample(folder))).isTrue();
        assertThat(List.of(other, other.resolve("missing"), Files.writeString(other.resolve("notes.txt"), "notes")))
                .noneMatch(plugin()::recognises);
    }

    @Test
    public void givesTheSameNumberedFramesAtEveryPass(@TempDir Path folder) throws IOException {
        assertThat(plugin().read(sample(folder))).isNotEmpty().allSatisfy(sequence -> {
            List<Frame> frames = Footages.all(sequence);
            assertThat(sequence.name()).isNotBlank();
            assertThat(frames)
                    .hasSizeGreaterThan(1)
                    .extracting(Frame::number)
                    .isEqualTo(IntStream.rangeClosed(1, frames.size()).boxed().toList());
            assertThat(Footages.all(sequence))
                    .usingRecursiveComparison()
                    .withComparatorForType(Double::compare, Double.class)
                    .withEqualsForType(Arrays::equals, byte[].class)
                    .isEqualTo(frames);
        });
    }

    @Test
    public void fingerprintHoldsWhileTheFilesDo(@TempDir Path folder) throws IOException {
        Path sample = sample(folder);
        assertThat(plugin().read(sample).get(0).fingerprint())
                .isNotBlank()
                .isEqualTo(plugin().read(sample).get(0).fingerprint());
    }
}
