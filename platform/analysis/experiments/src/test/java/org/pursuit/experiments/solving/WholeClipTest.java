package org.pursuit.experiments.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Track;
import org.pursuit.files.boxes.Key;

/** Tracklets are made up here, and the shipped coefficients weigh them. */
class WholeClipTest {
    private static final int LENGTH = 100;

    private final List<Key> keys = new ArrayList<>();
    private final List<Tracklet> tracklets = new ArrayList<>();

    /** On an arc, which no straight line follows. */
    private static Box first(int frame) {
        return new Box(4 * frame, 100 + 120 * Math.sin(Math.PI * frame / LENGTH), 30, 60);
    }

    /** It comes the other way, and meets the first in the middle. */
    private static Box second(int frame) {
        return first(LENGTH - frame);
    }

    /** Each object has a look of its own, and the background another. */
    private static Look look(int frame, Box box) {
        float[] vector = new float[12];
        int object = box.overlap(first(frame)) > 0.3 ? 0 : box.overlap(second(frame)) > 0.3 ? 1 : 2;
        Arrays.fill(vector, 4 * object, 4 * object + 4, 0.5f);
        return new Look(vector);
    }

    private Key key(int id, int frame, Box box) {
        keys.add(new Key(frame, id, box, true, "key"));
        return keys.get(keys.size() - 1);
    }

    private void follow(Key key, int direction, IntFunction<Estimate> tracker) {
        Tracklet tracklet = new Tracklet(key, direction);
        for (int frame = key.frame(); frame >= 1 && frame <= LENGTH; frame += direction) {
            int number = frame;
            tracklet.add(tracker.apply(frame), List.of(), box -> look(number, box));
        }
        tracklets.add(tracklet);
    }

    private static Estimate sure(Box box) {
        return new Estimate(box, true, 0.9);
    }

    private Map<Integer, Estimate> solved(int id) {
        NavigableMap<Integer, NavigableMap<Integer, Key>> targets = Key.byTarget(keys);
        Map<Integer, Estimate> rows = new TreeMap<>();
        new WholeClip(
                        WholeClip.OWN_WEIGHING,
                        targets.values().stream()
                                .flatMap(own -> Stretch.of(own, 1, LENGTH, false).stream())
                                .toList(),
                        tracklets.stream()
                                .map(each -> WholeClip.Source.of(each, each.direction() > 0 ? LENGTH : 1))
                                .toList())
                .paths()
                .forEach((stretch, path) -> IntStream.range(0, stretch.id() == id ? path.size() : 0)
                        .forEach(i -> rows.put(stretch.first() + i, path.get(i))));
        return rows;
    }

    private static void assertOn(Map<Integer, Estimate> rows, IntFunction<Box> truth, double least) {
        assertThat(rows)
                .isNotEmpty()
                .allSatisfy((frame, row) -> assertThat(row.box().overlap(truth.apply(frame)))
                        .as("frame %d", frame)
                        .isGreaterThan(least));
    }

    @Test
    void itTakesEachTrackerForAsLongAsThatIsRightAndFillsWhatNeitherSaw() {
        follow(key(1, 1, first(1)), 1, t -> t < 45 ? sure(first(t)) : new Estimate(new Box(600, 0, 30, 60), false, 0));
        follow(
                key(1, LENGTH, first(LENGTH)),
                -1,
                t -> t > 55 ? sure(first(t)) : new Estimate(new Box(0, 400, 30, 60), false, 0));
        Map<Integer, Estimate> rows = solved(1);
        assertOn(rows, WholeClipTest::first, 0.5);
        assertThat(rows.get(50).visible()).isFalse();
        assertThat(rows.get(50).confidence()).isLessThan(rows.get(10).confidence() - 0.3);
    }

    @Test
    void itFallsBackOnTheCurveWhereThePicturesSayNothing() {
        Estimate lost = new Estimate(new Box(600, 0, 30, 60), false, 0);
        Box start = new Box(0, 0, 30, 60);
        follow(key(1, 1, start), 1, t -> t == 1 ? sure(start) : lost);
        follow(key(1, LENGTH, start.shifted(99, 0)), -1, t -> t == LENGTH ? sure(start.shifted(99, 0)) : lost);
        assertOn(solved(1), t -> start.shifted(t - 1, 0), 0.99);
    }

    @Test
    void theSizeAtTheFarKeyCorrectsADrift() {
        follow(key(1, 1, first(1)), 1, t -> sure(first(t).scaled(Math.pow(0.6, (t - 1) / 99.0))));
        key(1, LENGTH, first(LENGTH));
        assertOn(solved(1), WholeClipTest::first, 0.7);
    }

    @Test
    void aKeyOnOneTargetMendsTheOthersSwap() {
        follow(key(1, 1, first(1)), 1, t -> sure(t < 50 ? first(t) : second(t)));
        follow(key(2, 1, second(1)), 1, t -> sure(t < 50 ? second(t) : first(t)));
        Key correction = key(1, 70, first(70));
        follow(correction, 1, t -> sure(first(t)));
        follow(correction, -1, t -> sure(first(t)));
        assertOn(solved(1), WholeClipTest::first, 0.5);
        assertOn(solved(2), WholeClipTest::second, 0.5);
    }

    @Test
    void theFrameToCheckIsInTheMiddleOfTheLongestDoubt() {
        Box box = first(1);
        assertThat(Doubts.of(new Track(IntStream.rangeClosed(1, 60)
                        .mapToObj(t -> new Estimate(box, true, t == 5 ? 0.1 : t >= 30 && t <= 50 ? 0.5 : 1))
                        .toList())))
                .extracting(Doubts.Doubt::frame)
                .containsExactly(40, 5);
    }
}
