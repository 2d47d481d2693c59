package org.pursuit.workspace;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Estimate;
import org.pursuit.api.Insight;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.workspace.targets.SharedList;

/** A run's answers, frame by frame. Its run guards it. */
final class RunRows {
    private final SharedList<FrameSummary> summaries;
    private final SharedList<Double> times;
    private final NavigableSet<Integer> ids;

    RunRows() {
        this(new SharedList<>(), new SharedList<>(), new TreeSet<>());
    }

    private RunRows(SharedList<FrameSummary> summaries, SharedList<Double> times, NavigableSet<Integer> ids) {
        this.summaries = summaries;
        this.times = times;
        this.ids = ids;
    }

    RunRows copy() {
        return new RunRows(summaries.copy(), times.copy(), new TreeSet<>(ids));
    }

    int reached() {
        return summaries.size();
    }

    NavigableSet<Integer> ids() {
        return ids;
    }

    FrameSummary at(int frame) {
        return frame < 1 || frame > reached() ? FrameSummary.NONE : summaries.get(frame - 1);
    }

    Estimate at(int id, int frame) {
        for (Target target : at(frame).estimate().targets()) {
            if (target.id() == id) {
                return target.estimate();
            }
        }
        return Estimate.MISSING;
    }

    List<Target> rowsAt(int frame) {
        return at(frame).estimate().targets().stream()
                .filter(row -> row.estimate().box().isProper())
                .toList();
    }

    double time(int frame) {
        return frame >= 1 && frame <= times.size() ? times.get(frame - 1) : Double.NaN;
    }

    Track trackFrom(int first) {
        return new Track(
                summaries.stream().skip(first - 1L).map(FrameSummary::estimate).toList(),
                times.stream().allMatch(time -> time.isNaN()) ? List.of() : times.subList(first - 1, times.size()));
    }

    /** Replaces the rows of some targets in a frame. */
    void put(int frame, double time, Collection<Integer> replaced, List<Target> rows, Insight insight) {
        List<Target> all = Stream.concat(
                        rowsAt(frame).stream().filter(row -> !replaced.contains(row.id())),
                        rows.stream().filter(row -> replaced.contains(row.id())))
                .sorted(Comparator.comparingInt(Target::id))
                .toList();
        boolean several = ids.stream().anyMatch(id -> id != 1);
        if (!several && all.stream().anyMatch(row -> row.id() != 1)) {
            for (int each = 1; each <= reached(); each++) {
                summaries.set(each - 1, summaries.get(each - 1).with(Estimate.of(rowsAt(each))));
            }
        }
        Estimate estimate =
                !several && all.size() == 1 && all.get(0).id() == 1 ? all.get(0).estimate() : Estimate.of(all);
        set(frame, insight.particles().isEmpty() ? at(frame).with(estimate) : FrameSummary.of(estimate, insight), time);
    }

    void rewrite(BiFunction<Integer, List<Target>, List<Target>> change) {
        for (int frame = 1; frame <= reached(); frame++) {
            List<Target> before = rowsAt(frame);
            List<Target> after = change.apply(frame, before);
            if (!after.equals(before)
                    || before.size() < at(frame).estimate().targets().size()) {
                put(
                        frame,
                        Double.NaN,
                        Stream.concat(before.stream(), after.stream())
                                .map(Target::id)
                                .collect(Collectors.toSet()),
                        after,
                        Insight.NONE);
            }
        }
        ids.clear();
        IntStream.rangeClosed(1, reached()).forEach(frame -> rowsAt(frame).forEach(row -> ids.add(row.id())));
    }

    void reach(int frame) {
        while (summaries.size() < frame) {
            summaries.add(FrameSummary.NONE.with(Estimate.NOBODY));
            times.add(Double.NaN);
        }
    }

    void set(int frame, FrameSummary summary, double time) {
        reach(frame);
        summaries.set(frame - 1, summary);
        if (!Double.isNaN(time)) {
            times.set(frame - 1, time);
        }
        rowsAt(frame).forEach(row -> ids.add(row.id()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RunRows rows && summaries.equals(rows.summaries) && times.equals(rows.times);
    }

    @Override
    public int hashCode() {
        return summaries.size();
    }
}
