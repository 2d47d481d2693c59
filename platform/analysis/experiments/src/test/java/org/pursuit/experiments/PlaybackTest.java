package org.pursuit.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Sequence;

class PlaybackTest {
    @Test
    void aSpooledFrameComesBackAsItWas() {
        Frame first = new Frame(7, 2, 1, new byte[] {1, 2, 3, 4, 5, 6})
                .withTime(0.25)
                .withDetections(List.of(new Detection(new Box(0, 0, 1, 1), 0.5)));
        Frame second = new Frame(8, 1, 1, new byte[] {9, 8, 7}).withTime(0.5);
        try (FrameSpool spool = new FrameSpool()) {
            List<Supplier<Frame>> kept = List.of(spool.put(first), spool.put(second));
            assertThat(kept.get(1).get().rgb()).isEqualTo(second.rgb());
            assertThat(kept.get(0).get())
                    .extracting(Frame::number, Frame::rgb, Frame::time, Frame::detections)
                    .containsExactly(7, first.rgb(), 0.25, first.detections());
        }
    }

    /** These frames fill the memory that a stretch may have several times over. */
    @Test
    void largeFramesAreDecodedAboutOnceOnTheWayBack() {
        AtomicInteger decoded = new AtomicInteger();
        Sequence video = new Sequence() {
            @Override
            public String name() {
                return "large";
            }

            @Override
            public int length() {
                return 32;
            }

            @Override
            public FrameStream open() {
                AtomicInteger number = new AtomicInteger();
                return () -> {
                    byte[] rgb = new byte[3 * 3840 * 2160];
                    rgb[rgb.length - 1] = (byte) number.incrementAndGet();
                    decoded.incrementAndGet();
                    return new Frame(number.get(), 3840, 2160, rgb);
                };
            }

            @Override
            public String fingerprint() {
                return "";
            }
        };
        try (FrameStream frames = Playback.between(video, 32, 1)) {
            for (int number = 32; number >= 1; number--) {
                byte[] rgb = frames.next().rgb();
                assertThat(rgb[rgb.length - 1]).isEqualTo((byte) number);
            }
            assertThat(frames.next()).isNull();
        }
        assertThat(decoded.get()).as("each once").isEqualTo(32);
    }
}
