package org.pursuit.workspace;

import java.lang.ref.SoftReference;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Insight;
import org.pursuit.api.Plane;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.experiments.targets.Tracklets;
import org.pursuit.workspace.targets.Targets;

/** One run as the viewer shows it. It grows on the run's thread while the front reads it. */
public final class LiveRun {
    /** A feature's likeness round the estimates of one frame. */
    public record Heat(int frame, String feature, int id, List<Plane> maps) {}

    /**
     * What a correction changes, and Undo brings back.
     *
     * @param tracked the keys that the track has been made from
     * @param own what the user has said of its targets, if they are not the sequence's
     */
    record Content(@Nullable RunSetup setup, RunRows rows, Targets tracked, Targets own, boolean edited) {}

    /** A box that overlaps its earlier self by less has changed. */
    private static final double SAME_BOX = 0.8;

    static final String STOPPED = "stopped";
    static final String FAILED = "failed";

    /** What its tracker has seen from the keys, so that a correction tracks only from the new one. */
    final Tracklets tracklets = new Tracklets();

    private final String name;
    private final int colour;

    private final Map<Integer, SoftReference<PackedInsight>> packedInsight = new ConcurrentHashMap<>();
    private volatile Heat heat = new Heat(0, "", 0, List.of());
    private volatile String outcome = "";
    private volatile boolean running;
    private volatile boolean repeats;
    private volatile List<String> features = List.of();
    private boolean shown = true;
    private volatile @Nullable RunSetup setup;
    private volatile Targets tracked = Targets.NONE;
    private volatile Targets own = Targets.NONE;
    private volatile boolean linked;
    private volatile boolean edited;
    private int revision;
    private RunRows rows = new RunRows();
    /** As they were before the latest correction. */
    private RunRows earlier = new RunRows();
    /** Whether the user has started it, so that starting its tracker again runs nobody else's program. */
    private volatile boolean trusted;

    /** As it was before the correction that is under way. */
    private @Nullable Content settled;

    /** Without a setup it is only a track, and cannot be run again. The track starts at the setup's first frame. */
    LiveRun(String name, int colour, @Nullable RunSetup setup, Track track) {
        this.name = name;
        this.colour = colour;
        this.setup = setup;
        repeats = setup != null;
        int skipped = firstFrame() - 1;
        rows.reach(skipped);
        for (int step = 1; step <= track.length(); step++) {
            rows.set(skipped + step, FrameSummary.of(track.at(step), Insight.NONE), track.time(step));
        }
    }

    /** Its name, which says so if the user has helped the tracker. */
    public String title() {
        return name + (isCorrected() ? ", corrected" : "");
    }

    public boolean isCorrected() {
        return linked ? tracked.all().stream().anyMatch(target -> target.keys().size() > 1) : edited;
    }

    /** Whether it follows the sequence's targets. Otherwise it has found its own, or started from a label. */
    public boolean isLinked() {
        return linked;
    }

    /** The keys that the track has been made from. */
    public Targets tracked() {
        return tracked;
    }

    /** The targets of a run that is not linked. */
    public synchronized Targets own() {
        return Targets.NONE.holding(rows.ids().stream().map(own::get).toList());
    }

    /** It rises with each change of the track. */
    public synchronized int revision() {
        return revision;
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
        return setup().map(RunSetup::firstFrame).orElse(1);
    }

    /** The last frame that it has an answer for. */
    public synchronized int reached() {
        return rows.reached();
    }

    public synchronized FrameSummary at(int frame) {
        return frame < firstFrame() ? FrameSummary.NONE : rows.at(frame);
    }

    /** Its estimates, with the footage's numbers. */
    public Track track() {
        return trackFrom(1);
    }

    /** One target's estimate, which is missing where it has no row. */
    public synchronized Estimate at(int id, int frame) {
        return rows.at(id, frame);
    }

    /** Where a target was before the latest correction, if that has moved it. */
    public synchronized Box before(int id, int frame) {
        Box old = earlier.at(id, frame).box();
        return old.overlap(at(id, frame).box()) < SAME_BOX ? old : Box.NONE;
    }

    synchronized void rememberRows() {
        earlier = running ? new RunRows() : rows.copy();
    }

    /** A frame's seconds, or NaN. */
    public synchronized double time(int frame) {
        return rows.time(frame);
    }

    synchronized Track trackFrom(int first) {
        return rows.trackFrom(first);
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

    /** Whether it has made a whole pass. */
    boolean isFinished() {
        return outcome.matches("\\d+ fps");
    }

    public boolean endedEarly() {
        return outcome.equals(STOPPED) || outcome.startsWith(FAILED);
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
        return repeats && !edited && frame >= firstFrame() && frame <= reached();
    }

    boolean isTrusted() {
        return trusted;
    }

    /** Whether a tracker started at a target's key can show what it sees. */
    boolean canHeat() {
        return repeats && !running && setup != null;
    }

    void offer(List<String> names) {
        features = features.isEmpty() ? names : features;
    }

    void cannotReplay() {
        repeats = false;
    }

    synchronized void begin() {
        settled = reached() < firstFrame() ? null : content().orElse(null);
        running = true;
        trusted = true;
        heat = new Heat(0, "", 0, List.of());
    }

    void end(String how) {
        outcome = how;
        running = false;
    }

    /** The outcome of a whole pass. */
    static String speed(double framesPerSecond) {
        return Math.round(framesPerSecond) + " fps";
    }

    void heat(Heat latest) {
        heat = latest;
    }

    /** Takes a frame of a plain run, or of its replay. */
    synchronized void record(int frame, double time, Estimate estimate, Insight insight) {
        // A tracker that finds several does not follow the user's one target.
        if (linked && estimate.crowd() != null) {
            linked = false;
            tracked = Targets.NONE;
        }

        remember(frame, insight);
        rows.set(frame, FrameSummary.of(estimate, insight), time);
        revision++;
    }

    /** Replaces the rows of some targets in a frame. */
    synchronized void put(int frame, double time, Collection<Integer> replaced, List<Target> newRows, Insight insight) {
        if (!insight.particles().isEmpty()) {
            remember(frame, insight);
        }
        rows.put(frame, time, replaced, newRows, insight);
        revision++;
    }

    /** Changes every frame's rows, as deleting, splitting and merging targets do. */
    synchronized void rewrite(BiFunction<Integer, List<Target>, List<Target>> change) {
        markEdited();
        rows.rewrite(change);
        revision++;
    }

    /** The change that deletes a target. */
    static BiFunction<Integer, List<Target>, List<Target>> rowsWithout(int id) {
        return (frame, rows) -> rows.stream().filter(row -> row.id() != id).toList();
    }

    /** Its setup alone no longer gives its track, so it cannot be replayed. */
    synchronized void markEdited() {
        edited = true;
        setup = setup().map(RunSetup::withoutStart).orElse(null);
    }

    boolean isEdited() {
        return edited;
    }

    void link(Targets keys) {
        linked = true;
        tracked = keys;
    }

    void tracked(Targets keys) {
        tracked = keys;
    }

    void own(Targets said) {
        own = said;
    }

    synchronized List<Target> rowsAt(int frame) {
        return rows.rowsAt(frame);
    }

    /** None during its first pass. */
    synchronized Optional<Content> content() {
        return running
                ? Optional.ofNullable(settled)
                : Optional.of(new Content(setup, rows.copy(), tracked, own, edited));
    }

    synchronized void restore(Content content) {
        setup = content.setup;
        tracked = content.tracked;
        own = content.own;
        edited = content.edited;
        rows = content.rows.copy();
        earlier = new RunRows();
        packedInsight.clear();
        revision++;
    }

    private void remember(int frame, Insight insight) {
        PackedInsight packed = new PackedInsight(insight);
        packedInsight.put(frame, new SoftReference<>(packed));
        features = features.isEmpty() ? packed.features() : features;
    }
}
