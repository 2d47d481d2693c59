package org.pursuit.workbench.viewer;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Sighting;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.Workspace;
import org.pursuit.workspace.targets.FrameRange;

/** How the user has chosen to look at the current sequence. */
public final class ViewOptions {
    public enum Layer {
        TRUTH("Truth"),
        BOXES("Boxes"),
        MASKS("Masks"),
        PATHS("Paths"),
        ELLIPSES("Ellipses"),
        MESH("Face mesh"),
        DETECTIONS("Detections"),
        MEMORY("Memory trail"),
        PARTICLES("Particles"),
        HEAT("Heat map");

        public final String title;

        Layer(String title) {
            this.title = title;
        }
    }

    public enum Colouring {
        WEIGHT,
        FLAG,
        PRIOR;

        @Override
        public String toString() {
            return "by " + name().toLowerCase(Locale.ROOT);
        }
    }

    /** What the mouse does in the viewer. */
    public enum Tool {
        BOX("Box", ""),
        CLICK("Click", "Click a new target. Shift+click adds to the selected mask, and Ctrl+click takes from it"),
        BRUSH("Brush", "Paint the selected mask. With Ctrl it erases"),
        SCALE("Scale", "Click two points whose distance you know"),
        GROUND("Ground", "Click four points on the ground, going round an area"),
        LINE("Line", "Click both ends of a line"),
        ZONE("Zone", "Click the corners of a zone, and then the first one again");

        public final String title;
        public final String advice;

        Tool(String title, String advice) {
            this.title = title;
            this.advice = advice;
        }
    }

    final Viewport viewport = new Viewport();
    private final Workspace workspace;
    private final Set<Layer> layers =
            EnumSet.of(Layer.TRUTH, Layer.BOXES, Layer.MASKS, Layer.PATHS, Layer.ELLIPSES, Layer.MESH);
    private final Map<String, Integer> priors = new HashMap<>();
    private Colouring colouring = Colouring.WEIGHT;
    private String feature = "";
    private Tool tool = Tool.BOX;
    private @Nullable FrameRange selection;
    private @Nullable OpenSequence selectedIn;
    private boolean grid;
    private boolean depth;
    private @Nullable OpenSequence labelled;
    private int labelId = 1;
    private @Nullable TargetEditor target;
    private @Nullable LiveRun selected;

    public ViewOptions(Workspace workspace) {
        this.workspace = workspace;
    }

    public boolean shows(Layer layer) {
        return layers.contains(layer);
    }

    public void show(Layer layer, boolean on) {
        if (on ? layers.add(layer) : layers.remove(layer)) {
            workspace.tracking().keepParticles(needsInsight());
            changed();
        }
    }

    boolean needsInsight() {
        return !Collections.disjoint(layers, List.of(Layer.DETECTIONS, Layer.MEMORY, Layer.PARTICLES, Layer.HEAT));
    }

    Colouring colouring() {
        return colouring;
    }

    public void colouring(Colouring chosen) {
        colouring = chosen;
        changed();
    }

    /** A prior keeps its number, and so its colour, for the whole session. */
    int numberOf(String prior) {
        return priors.computeIfAbsent(prior, key -> priors.size());
    }

    /** The feature whose heat map shows, or the empty text. */
    String heated() {
        return shows(Layer.HEAT) ? feature : "";
    }

    public void heat(String chosen) {
        feature = chosen;
        changed();
    }

    public Tool tool() {
        return isLabelling() ? Tool.BOX : tool;
    }

    public void tool(Tool chosen) {
        tool = chosen;
        changed();
    }

    /** The frames that are selected in the current sequence's Timeline. */
    public Optional<FrameRange> selection() {
        return Optional.ofNullable(selection)
                .filter(any -> workspace.current().equals(Optional.ofNullable(selectedIn)));
    }

    public void selection(@Nullable FrameRange range) {
        selection = range;
        selectedIn = workspace.current().orElse(null);
        changed();
    }

    public boolean isGrid() {
        return grid;
    }

    public void grid(boolean on) {
        grid = on;
        changed();
    }

    public boolean showsDepth() {
        return depth;
    }

    public void toggleDepth() {
        depth = !depth;
        changed();
    }

    /** It holds for one sequence only, so that a drag meant for a new video cannot change a benchmark's labels. */
    public boolean isLabelling() {
        if (!workspace.current().equals(Optional.ofNullable(labelled))) {
            labelled = null;
        }
        return labelled != null;
    }

    /** The id that new labels get. */
    public int labelId() {
        return labelId;
    }

    public void labelId(int id) {
        labelId = id;
        changed();
    }

    public void toggleLabelling() {
        labelled = isLabelling() ? null : workspace.current().orElse(null);
        labelId = workspace.current().stream()
                .flatMap(sequence -> sequence.labels().truth().crowd().stream())
                .findFirst()
                .map(Sighting::id)
                .orElse(1);
        changed();
    }

    public void zoom(double factor) {
        viewport.zoom(factor);
        changed();
    }

    public void fit() {
        viewport.fit();
        changed();
    }

    /** The selected run of the current sequence, or else its latest. */
    public Optional<LiveRun> liveRun() {
        List<LiveRun> all = workspace.current().map(OpenSequence::liveRuns).orElse(List.of());
        return Optional.ofNullable(selected)
                .filter(all::contains)
                .or(() -> all.stream().reduce((earlier, later) -> later));
    }

    public void select(LiveRun liveRun) {
        selected = liveRun;
        changed();
    }

    /** The sequence's targets, and then those that a run has of its own. */
    public List<TargetEditor> targets(Optional<LiveRun> liveRun) {
        return workspace.current().stream()
                .flatMap(sequence -> Stream.concat(
                        sequence.targets().ids().stream().map(id -> TargetEditor.of(workspace, sequence, null, id)),
                        liveRun.filter(run -> !run.isLinked()).stream()
                                .flatMap(run -> run.own().ids().stream()
                                        .map(id -> TargetEditor.of(workspace, sequence, run, id)))))
                .toList();
    }

    public List<TargetEditor> targets() {
        return targets(liveRun());
    }

    /** The selected target, or else the first. */
    public Optional<TargetEditor> target() {
        List<TargetEditor> all = targets();
        return Optional.ofNullable(target)
                .filter(all::contains)
                .or(() -> all.stream().findFirst());
    }

    public void select(TargetEditor chosen) {
        target = chosen;
        selected = chosen.owner() == null ? selected : chosen.owner();
        changed();
    }

    /** The run that shows where a target is: the selected one if it has that target, or else the latest that does. */
    public Optional<LiveRun> runOf(TargetEditor editor) {
        return liveRun()
                .filter(editor::isIn)
                .or(() -> editor.sequence().shownRuns().stream()
                        .filter(editor::isIn)
                        .reduce((earlier, later) -> later));
    }

    public void changed() {
        workspace.changes().fire(ChangeEvents.Topic.VIEW);
    }
}
