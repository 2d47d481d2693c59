package org.pursuit.workspace;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Estimate;
import org.pursuit.api.Insight;
import org.pursuit.api.Plane;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;

/** One run as the viewer shows it. It grows on the run's thread while the front reads it. */
public final class LiveRun {
    /** A feature's likeness round the estimates of one frame. */
    public record Heat(int frame, String feature, List<Plane> maps) {}

    private final String name;
    private final int colour;
    private final @Nullable RunSetup setup;
    private final List<FrameSummary> summaries = new ArrayList<>();
    private final Map<Integer, SoftReference<PackedInsight>> packedInsight = new ConcurrentHashMap<>();
    private volatile Heat heat = new Heat(0, "", List.of());
    private volatile String outcome = "";
    private volatile boolean running;
    private volatile boolean repeats;
    private volatile List<String> features = List.of();
    private boolean shown = true;

    /** Without a setup it is only a track, and cannot be run again. */
    LiveRun(String name, int colour, @Nullable RunSetup setup, Track track) {
        this.name = name;
        this.colour = colour;
        this.setup = setup;
        repeats = setup != null;
        track.estimates().forEach(estimate -> summaries.add(FrameSummary.of(estimate, Insight.NONE)));
    }

    public String name() {
        return name;
    }

    public int colour() {
        return colour;
    }

    public Optional<RunSetup> setup() {
        return Optional.ofNullable(setup);
    }

    public int firstFrame() {
        return setup == null ? 1 : setup.firstFrame();
    }

    /** The last frame that it has an answer for. */
    public synchronized int reached() {
        return firstFrame() + summaries.size() - 1;
    }

    public synchronized FrameSummary at(int frame) {
        return frame < firstFrame() || frame > reached() ? FrameSummary.NONE : summaries.get(frame - firstFrame());
    }

    /** Its estimates, counted from its first frame. */
    public synchronized Track track() {
        return new Track(summaries.stream().map(FrameSummary::estimate).toList());
    }

    /** They are dropped when memory runs short, and a replay brings them back. */
    public Optional<PackedInsight> packedInsight(int frame) {
        return Optional.ofNullable(packedInsight.get(frame)).map(SoftReference::get);
    }

    /** The features in use, once it has run or been replayed. */
    public List<String> features() {
        return features;
    }

    public Heat heat() {
        return heat;
    }

    /** Its speed, or why it ended early. */
    public String outcome() {
        return outcome;
    }

    public boolean isRunning() {
        return running;
    }

    public boolean isShown() {
        return shown;
    }

    public void show(boolean on) {
        shown = on;
    }

    /** The next frame in a direction at which a run of failures starts. */
    public OptionalInt failureFrom(int frame, int direction, Truth truth) {
        return IntStream.iterate(frame + direction, next -> next >= 1 && next <= reached(), next -> next + direction)
                .filter(next -> at(next).fails(truth, next)
                        && (next == 1 || !at(next - 1).fails(truth, next - 1)))
                .findFirst();
    }

    boolean canReplay(int frame) {
        return repeats && frame >= firstFrame() && frame <= reached();
    }

    void cannotReplay() {
        repeats = false;
    }

    void begin() {
        running = true;
    }

    void end(String how) {
        outcome = how;
        running = false;
    }

    void heat(Heat latest) {
        heat = latest;
    }

    synchronized void record(int frame, Estimate estimate, Insight insight) {
        PackedInsight packed = new PackedInsight(insight);
        packedInsight.put(frame, new SoftReference<>(packed));
        features = features.isEmpty() ? packed.features() : features;
        if (frame > reached()) {
            summaries.add(FrameSummary.of(estimate, insight));
        } else {
            summaries.set(frame - firstFrame(), FrameSummary.of(estimate, insight));
        }
    }
}
