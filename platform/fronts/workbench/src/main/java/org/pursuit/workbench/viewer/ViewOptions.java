package org.pursuit.workbench.viewer;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.Workspace;

/** How the user has chosen to look at the current sequence. */
public final class ViewOptions {
    public enum Layer {
        TRUTH("Truth"),
        BOXES("Boxes"),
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

    final Viewport viewport = new Viewport();
    private final Workspace workspace;
    private final Set<Layer> layers = EnumSet.of(Layer.TRUTH, Layer.BOXES, Layer.ELLIPSES, Layer.MESH);
    private final Map<String, Integer> priors = new HashMap<>();
    private Colouring colouring = Colouring.WEIGHT;
    private String feature = "";
    private boolean grid;
    private boolean depth;
    private boolean labelling;
    private @Nullable LiveRun selected;

    public ViewOptions(Workspace workspace) {
        this.workspace = workspace;
    }

    public boolean shows(Layer layer) {
        return layers.contains(layer);
    }

    public void show(Layer layer, boolean on) {
        if (on ? layers.add(layer) : layers.remove(layer)) {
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

    public boolean isLabelling() {
        return labelling;
    }

    public void toggleLabelling() {
        labelling = !labelling;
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

    public void changed() {
        workspace.changes().fire(ChangeEvents.Topic.VIEW);
    }
}
