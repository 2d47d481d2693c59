package org.pursuit.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.scenes.Scenes;

/** What every tracker must do. Every estimate of every test is also checked to be finite and in range. */
public abstract class TrackerContract extends PluginContract<TrackerPlugin> {
    private static final Box TARGET = Footages.TARGET;

    /** Whether the footage has depth. */
    protected boolean withDepth() {
        return false;
    }

    @Test
    public void staysOnAStillTarget() {
        assertFollows(frame -> TARGET, 15, UnaryOperator.identity(), 0.65);
    }

    @Test
    public void followsAMovingTarget() {
        assertFollows(TrackerContract::moving, 25, UnaryOperator.identity(), 0.5);
    }

    @Test
    public void staysOnAGrowingTarget() {
        assertFollows(frame -> TARGET.scaled(1 + 0.01 * (frame - 1)), 25, UnaryOperator.identity(), 0.5);
    }

    @Test
    public void followsInGrey() {
        assertFollows(TrackerContract::moving, 15, Footages::grey, 0.5);
    }

    @Test
    public void livesThroughABlackFrame() {
        assertThat(run(
                        footage(frame -> TARGET, 6).stream()
                                .map(frame -> frame.number() == 3 ? Footages.black(frame) : frame)
                                .toList(),
                        TARGET,
                        2,
                        1))
                .hasSize(5);
    }

    @Test
    public void startsOnBlackFrames() {
        assertThat(run(footage(frame -> TARGET, 4).stream().map(Footages::black).toList(), TARGET, 2, 1))
                .hasSize(3);
    }

    @Test
    public void takesThinTinyFractionalAndPartlyOutsideBoxes() {
        List<Frame> frames = footage(frame -> TARGET, 3);
        for (Box box : Footages.AWKWARD) {
            assertThat(run(frames, box, 2, 1)).as("%s", box).hasSize(2);
        }
    }

    @Test
    public void goesOnWhenTheTargetLeavesTheImage() {
        IntFunction<Box> leaving = frame -> TARGET.shifted(125 + 5.0 * frame, 0);
        assertThat(run(footage(leaving, 22), leaving.apply(1), 2, 1)).hasSize(21);
    }

    @Test
    public void sameSeedGivesSameResultAtAnyThreadCount() {
        List<Frame> frames = footage(TrackerContract::moving, 8);
        assertThat(run(frames, TARGET, 3, 7)).isEqualTo(run(frames, TARGET, 1, 7));
        if (!plugin().usesSeed()) {
            assertThat(run(frames, TARGET, 1, 8)).isEqualTo(run(frames, TARGET, 1, 7));
        }
    }

    @Test
    public void leavesTheFramesAsTheyAre() {
        List<Frame> frames = footage(TrackerContract::moving, 2);
        run(frames, TARGET, 1, 1);
        assertThat(contents(frames)).isEqualTo(contents(footage(TrackerContract::moving, 2)));
    }

    /** All that a tracker could write to. A frame also keeps what it has worked out for its readers, which is no change. */
    private static List<List<Object>> contents(List<Frame> frames) {
        return frames.stream()
                .map(frame -> List.of(
                        ByteBuffer.wrap(frame.rgb()),
                        ShortBuffer.wrap(frame.hasDepth() ? frame.depth() : new short[0]),
                        frame.detections()))
                .toList();
    }

    private static Box moving(int frame) {
        return TARGET.shifted(3.0 * (frame - 1), 1.5 * (frame - 1));
    }

    private void assertFollows(IntFunction<Box> path, int length, UnaryOperator<Frame> change, double leastOverlap) {
        Estimate last = run(footage(path, length).stream().map(change).toList(), path.apply(1), 2, 1)
                .get(length - 2);
        assertThat(last.box().overlap(path.apply(length)))
                .as("the last overlap")
                .isGreaterThan(leastOverlap);
        assertThat(last.visible()).as("visible at the end").isTrue();
    }

    private List<Frame> footage(IntFunction<Box> path, int length) {
        return plugin().findsTarget()
                ? Footages.all(Scenes.headFollowing(path, length))
                : Footages.following(path, length, withDepth());
    }

    private List<Estimate> run(List<Frame> frames, Box first, int threads, long seed) {
        return inRun(threads, seed, (settings, context) -> {
            try (Tracker tracker = plugin().create(settings, context)) {
                tracker.start(frames.get(0), first);
                List<Estimate> estimates =
                        frames.stream().skip(1).map(tracker::track).toList();
                assertThat(estimates)
                        .allMatch(estimate ->
                                estimate.box().isProper() && estimate.confidence() >= 0 && estimate.confidence() <= 1);
                assertThat(tracker.insight().particles())
                        .allMatch(particle -> particle.box().isProper() && particle.weight() >= 0);
                return estimates;
            }
        });
    }
}
