package org.pursuit.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.workspace.targets.Targets;

/** A sequence on the workspace, with its labels and runs. They are kept even while its footage is missing. */
public final class OpenSequence {
    private final Labels labels;
    private final List<LiveRun> liveRuns = new ArrayList<>();
    private final History history = new History(this);
    private Clip.Address address;
    private @Nullable Clip clip;
    private int length = 1;
    private int cursor = 1;
    private volatile Targets targets = Targets.NONE;
    private Survey survey = Survey.NONE;

    /** Reading the truth may be slow. */
    OpenSequence(Clip.Address address, @Nullable Clip clip) {
        this.address = address;
        labels = new Labels(clip == null ? Truth.NONE : clip.truth().orElse(Truth.NONE));
        Optional.ofNullable(clip).ifPresent(this::attach);
    }

    public String name() {
        return clip == null ? Objects.requireNonNullElse(address.name(), address.target()) : clip.name();
    }

    public Clip.Address address() {
        return address;
    }

    public Optional<Clip> clip() {
        return Optional.ofNullable(clip);
    }

    public Labels labels() {
        return labels;
    }

    public List<LiveRun> liveRuns() {
        return List.copyOf(liveRuns);
    }

    public List<LiveRun> shownRuns() {
        return liveRuns.stream().filter(LiveRun::isShown).toList();
    }

    public int length() {
        return length;
    }

    public int cursor() {
        return cursor;
    }

    /** Those that the user has drawn. */
    public Targets targets() {
        return targets;
    }

    /** A run's targets: the sequence's, unless it has its own. */
    public Targets targetsOf(@Nullable LiveRun liveRun) {
        return liveRun == null || liveRun.isLinked() ? targets : liveRun.own();
    }

    /** Whether a run has not worked in all its keys, as after a stop. */
    public boolean isOutdated(LiveRun liveRun) {
        Targets wanted = targetsOf(liveRun);
        return liveRun.isLinked()
                ? !liveRun.tracked().outdatedBy(wanted).isEmpty()
                : wanted.all().stream()
                        .anyMatch(target ->
                                !liveRun.tracked().get(target.id()).keys().equals(target.keys()));
    }

    public Survey survey() {
        return survey;
    }

    void survey(Survey changed) {
        survey = changed;
    }

    public History history() {
        return history;
    }

    /** The first frame that has a lone target's label, or else 1. */
    public int firstLabelled() {
        Truth truth = labels.truth();
        return IntStream.rangeClosed(1, truth.length())
                .filter(frame -> truth.at(frame).isVisible())
                .findFirst()
                .orElse(1);
    }

    void targets(Targets changed) {
        targets = changed;
    }

    History.State state() {
        Map<LiveRun, LiveRun.Content> contents = new HashMap<>();
        liveRuns.forEach(liveRun -> liveRun.content().ifPresent(content -> contents.put(liveRun, content)));
        return new History.State(labels.state(), targets, survey, liveRuns(), contents);
    }

    /** Of the runs, only some come or go. */
    void restore(History.State state, Set<LiveRun> moving) {
        labels.restore(state.labels());
        targets = state.targets();
        survey = state.survey();
        liveRuns.removeAll(moving);
        state.runs().stream()
                .filter(moving::contains)
                .forEach(liveRun ->
                        liveRuns.add(Math.min(liveRuns.size(), state.runs().indexOf(liveRun)), liveRun));
        state.contents().forEach((liveRun, content) -> {
            if (!liveRun.isRunning() && !liveRun.content().equals(Optional.of(content))) {
                liveRun.restore(content);
            }
        });
    }

    void attach(Clip found) {
        clip = found;
        address = found.address();
        length = Math.max(1, found.length());
    }

    void length(int frames) {
        length = frames;
        seek(cursor);
    }

    void seek(int frame) {
        cursor = Math.max(1, clip == null ? frame : Math.min(length, frame));
    }

    /** It gets the first colour that is free. */
    LiveRun add(String name, @Nullable RunSetup setup, Track track) {
        Set<Integer> taken = liveRuns.stream().map(LiveRun::colour).collect(Collectors.toSet());
        LiveRun liveRun = new LiveRun(
                name,
                IntStream.iterate(0, colour -> colour + 1)
                        .filter(colour -> !taken.contains(colour))
                        .findFirst()
                        .orElseThrow(),
                setup,
                track);
        liveRuns.add(liveRun);
        return liveRun;
    }

    void add(LiveRun liveRun) {
        liveRuns.add(liveRun);
    }

    void replace(LiveRun liveRun, LiveRun other) {
        liveRuns.replaceAll(each -> each == liveRun ? other : each);
    }

    void remove(LiveRun liveRun) {
        liveRuns.remove(liveRun);
    }
}
