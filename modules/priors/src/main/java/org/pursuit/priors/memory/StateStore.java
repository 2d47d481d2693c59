package org.pursuit.priors.memory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pursuit.api.Insight;
import org.pursuit.api.Parameter;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.Track;

/** The reliable states of the past, oldest first. Their number is bounded, so that a frame's cost is too. */
final class StateStore {
    static final Parameter<Integer> CAPACITY = Parameter.integer("capacity", 1000, 1, 100_000, "The most states kept.");
    static final Parameter<String> FORGET = Parameter.choice(
            "forget",
            "redundant",
            List.of("redundant", "oldest"),
            "What a full memory drops: the oldest state of the most crowded place and pose, which keeps the coverage; or the oldest of all.");
    /** A cell spans half a target's size, a factor of 1.25 in size, and this many degrees. */
    private static final double CELL_DEGREES = 20;

    private final int capacity;
    private final boolean keepsCoverage;
    private final List<Insight.Memory> states = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final Map<List<Long>, Cell> cellsByKey = new HashMap<>();

    private static final class Cell {
        final List<Long> key;
        int count;

        Cell(List<Long> key) {
            this.key = key;
        }
    }

    StateStore(Settings settings) {
        capacity = settings.get(CAPACITY);
        keepsCoverage = settings.get(FORGET).equals("redundant");
    }

    /** An earlier run's visible states, as if it had ended before frame 0. */
    void load(Track earlier) {
        for (int frame = 1; frame <= earlier.length(); frame++) {
            if (earlier.at(frame).visible() && earlier.at(frame).box().isProper()) {
                add(frame - earlier.length() - 1, earlier.at(frame).state());
            }
        }
    }

    void add(int time, Pose state) {
        Cell cell = cellsByKey.computeIfAbsent(keyOf(state), Cell::new);
        cell.count++;
        cells.add(cell);
        states.add(new Insight.Memory(time, state));
        if (states.size() > capacity) {
            int dropped = 0;
            for (int s = 1; keepsCoverage && s < capacity; s++) {
                dropped = cells.get(s).count > cells.get(dropped).count ? s : dropped;
            }
            states.remove(dropped);
            Cell left = cells.remove(dropped);
            if (--left.count == 0) {
                cellsByKey.remove(left.key);
            }
        }
    }

    int size() {
        return states.size();
    }

    int time(int index) {
        return states.get(index).frame();
    }

    Pose state(int index) {
        return states.get(index).state();
    }

    List<Insight.Memory> all() {
        return List.copyOf(states);
    }

    private static List<Long> keyOf(Pose state) {
        long level = Math.round(Math.log(state.box().size()) / Math.log(1.25));
        double step = Math.pow(1.25, (double) level) / 2;
        return List.of(
                level,
                Math.round(state.box().centreX() / step),
                Math.round(state.box().centreY() / step),
                Math.round(state.yaw() / CELL_DEGREES),
                Math.round(state.pitch() / CELL_DEGREES),
                Math.round(state.roll() / CELL_DEGREES));
    }
}
