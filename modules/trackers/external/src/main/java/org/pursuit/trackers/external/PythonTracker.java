package org.pursuit.trackers.external;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Candidate;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Insight;
import org.pursuit.api.Mask;
import org.pursuit.api.Outline;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.Tracker;
import org.pursuit.filter.weighing.Weighing;

/** A Python object that follows one target. */
final class PythonTracker implements Tracker {

    private final PythonWorker worker;
    private final double timeout;
    private final LastBox last;
    private List<Candidate> candidates = List.of();
    private Box image = Box.NONE;

    PythonTracker(String name, PythonWorker worker, double timeout) {
        this.worker = worker;
        this.timeout = timeout;
        last = new LastBox(name);
    }

    @Override
    public void start(Frame frame, Box target) {
        start(frame, target, Mask.EMPTY);
    }

    @Override
    public void startOutlined(Frame frame, Outline target) {
        start(frame, target.box(), Mask.of(target).within(Mask.of(frame.bounds())));
    }

    private void start(Frame frame, Box target, Mask mask) {
        if (image.isProper()) {
            worker.ask("reset", Map.of(), null, timeout);
        }
        image = frame.bounds();
        last.start(target);
        candidates = List.of();
        Map<String, Object> request =
                new HashMap<>(Map.of("box", List.of(target.x(), target.y(), target.width(), target.height())));
        if (!mask.isEmpty()) {
            request.put(
                    "mask",
                    Arrays.stream(mask.outline().values())
                            .mapToInt(value -> (int) value)
                            .toArray());
        }
        worker.ask("start", request, frame, PythonClass.START_PATIENCE * timeout);
    }

    @Override
    public boolean restarts() {
        return true;
    }

    @Override
    public Estimate track(Frame frame) {
        JsonNode answer = worker.ask("update", Map.of(), frame, timeout);
        candidates = answer.path("candidates")
                .valueStream()
                .filter(row -> PythonWorker.box(row, 0).isProper())
                .map(row -> new Candidate(
                        PythonWorker.box(row, 0),
                        Weighing.logOdds(Math.max(0, Math.min(1, row.path(4).asDouble())))))
                .toList();
        double[] region = PythonWorker.numbers(answer.path("box"));
        Outline outline = answer.has("mask")
                ? Mask.of(Outline.of(true, PythonWorker.numbers(answer.path("mask"))))
                        .outline()
                : region.length > 4 && Arrays.stream(region).allMatch(Double::isFinite)
                        ? Outline.of(false, region)
                        : null;
        Box box = region.length == 4 || outline == null ? PythonWorker.box(answer.path("box"), 0) : outline.box();
        return last.of(
                new Estimate(box, true, 1).outlined(outline),
                answer.path("confidence").asDouble());
    }

    @Override
    public List<Candidate> candidates() {
        return candidates;
    }

    @Override
    public Insight insight() {
        return new Insight(
                candidates.stream()
                        .map(each -> new Insight.Particle(
                                Pose.NONE.in(each.box()),
                                Weighing.probability(each.logOdds()),
                                "candidates",
                                false,
                                Map.of()))
                        .toList(),
                List.of(),
                List.of());
    }

    /** Its own heat map, under any name. Values beyond 0..1 are brought into that range. */
    @Override
    public List<Plane> likeness(String feature) {
        JsonNode answer = worker.ask("heat", Map.of(), null, timeout);
        JsonNode rows = answer.path("heat");
        if (rows.path(0).isEmpty()) {
            return List.of();
        }
        Box place =
                PythonWorker.box(answer.path("box"), 0).isProper() ? PythonWorker.box(answer.path("box"), 0) : image;
        double[] values = rows.valueStream()
                .flatMap(JsonNode::valueStream)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        double least = Arrays.stream(values).reduce(0, Math::min);
        double most = Arrays.stream(values).reduce(1, Math::max);
        Plane map = new Plane();
        float[] cells = map.reset(new Grid(
                place.x(),
                place.y(),
                place.width() / rows.path(0).size(),
                place.height() / rows.size(),
                rows.path(0).size(),
                rows.size()));
        IntStream.range(0, values.length).forEach(i -> cells[i] = (float) ((values[i] - least) / (most - least)));
        return List.of(map);
    }

    @Override
    public void close() {
        WorkerPool.giveBack(worker);
    }
}
