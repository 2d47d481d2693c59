package org.pursuit.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;

/** A sequence on the workspace, with its labels and runs. They are kept even while its footage is missing. */
public final class OpenSequence {
    private final Labels labels;
    private final List<LiveRun> liveRuns = new ArrayList<>();
    private Clip.Address address;
    private @Nullable Clip clip;
    private int length = 1;
    private int cursor = 1;
    private int drawnFrame;
    private Box drawn = Box.NONE;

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

    /** The box that the user has drawn to start from, if it is in this frame. */
    public Box drawnAt(int frame) {
        return frame == drawnFrame ? drawn : Box.NONE;
    }

    public void draw(int frame, Box box) {
        drawnFrame = box.isProper() ? frame : 0;
        drawn = box;
    }

    /** Where a run starts: at a drawn box, or else at the first label. */
    public int usualStart() {
        Truth truth = labels.truth();
        return drawnFrame > 0
                ? drawnFrame
                : IntStream.rangeClosed(1, truth.length())
                        .filter(frame -> truth.at(frame).isVisible())
                        .findFirst()
                        .orElse(1);
    }

    /** The drawn box in a frame, or else its label's. */
    Optional<Box> boxAt(int frame) {
        return Optional.of(drawnAt(frame))
                .filter(Box::isProper)
                .or(() -> Optional.of(labels.truth().at(frame))
                        .filter(Label::isVisible)
                        .map(Label::box));
    }

    /** The box that the user gave last is the one to start from. */
    void dropDrawnIfRelabelled(Truth before) {
        if (drawnFrame > 0 && !labels.truth().at(drawnFrame).equals(before.at(drawnFrame))) {
            draw(0, Box.NONE);
        }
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

    void replace(LiveRun liveRun, LiveRun other) {
        liveRuns.replaceAll(each -> each == liveRun ? other : each);
    }

    void remove(LiveRun liveRun) {
        liveRuns.remove(liveRun);
    }
}
