package org.pursuit.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Frame;

/** What every detector must do. Every detection of every test is also checked to be finite and to touch the image. */
public abstract class DetectorContract extends PluginContract<DetectorPlugin> {
    private final List<Frame> frames = Footages.following(frame -> Footages.TARGET, 2, false);

    @Test
    public void findsNothingInABlackFrame() {
        assertThat(detect(Footages.black(frames.get(1)))).isEmpty();
    }

    @Test
    public void takesGreyAndTinyFrames() {
        assertThat(detect(Footages.grey(frames.get(1)))).doesNotHaveDuplicates();
        assertThat(detect(new Frame(2, 2, 2, new byte[12]))).isEmpty();
    }

    @Test
    public void sameFrameGivesSameDetections() {
        assertThat(detect(frames.get(1))).isEqualTo(detect(frames.get(1)));
    }

    private List<Detection> detect(Frame frame) {
        return inRun(2, 1, (settings, context) -> {
            try (Detector detector = plugin().create(settings, context)) {
                detector.start(frames.get(0), Footages.TARGET);
                List<Detection> found = detector.detect(frame);
                assertThat(found)
                        .allMatch(each -> each.box().isProper()
                                && each.box().sharedArea(frame.bounds()) > 0
                                && Double.isFinite(each.score()));
                return found;
            }
        });
    }
}
