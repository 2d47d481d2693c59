package org.pursuit.workbench;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pursuit.workspace.Attempt;
import org.pursuit.workspace.Changes;
import org.pursuit.workspace.Desk;
import org.pursuit.workspace.OpenSequence;

/** How the user has chosen to look at the current sequence. */
final class View {
    enum Layer {
        TRUTH("Truth"),
        BOXES("Boxes"),
        ELLIPSES("Ellipses"),
        MESH("Face mesh"),
        DETECTIONS("Detections"),
        MEMORY("Memory trail"),
        PARTICLES("Particles"),
        HEAT("Heat map");

        final String title;

        Layer(String title) {
            this.title = title;
        }
    }

    enum Colouring {
        WEIGHT,
        FLAG,
        PRIOR;

        @Override
        public String toString() {
            return "by " + name().toLowerCase(Locale.ROOT);
        }
    }

    final Viewport viewport = new Viewport();
    private final Desk desk;
    private final Set<Layer> layers = EnumSet.of(Layer.TRUTH, Layer.BOXES, Layer.ELLIPSES, Layer.MESH);
    private final Map<String, Integer> priors = new HashMap<>();
    private Colouring colouring = Colouring.WEIGHT;
    private String feature = "";
    private boolean grid;
    private boolean depth;
    private boolean labelling;
    private @Nullable Attempt selected;

    View(Desk desk) {
        this.desk = desk;
    }

    boolean shows(Layer layer) {
        return layers.contains(layer);
    }

    void show(Layer layer, boolean on) {
        if (on ? layers.add(layer) : layers.remove(layer)) {
            changed();
        }
    }

    boolean needsThoughts() {
        return !Collections.disjoint(layers, List.of(Layer.DETECTIONS, Layer.MEMORY, Layer.PARTICLES, Layer.HEAT));
    }

    Colouring colouring() {
        return colouring;
    }

    void colouring(Colouring chosen) {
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

    void heat(String chosen) {
        feature = chosen;
        changed();
    }

    boolean isGrid() {
        return grid;
    }

    void grid(boolean on) {
        grid = on;
        changed();
    }

    boolean showsDepth() {
        return depth;
    }

    void toggleDepth() {
        depth = !depth;
        changed();
    }

    boolean isLabelling() {
        return labelling;
    }

    void toggleLabelling() {
        labelling = !labelling;
        changed();
    }

    void zoom(double factor) {
        viewport.zoom(factor);
        changed();
    }

    void fit() {
        viewport.fit();
        changed();
    }

    /** The selected run of the current sequence, or else its latest. */
    Optional<Attempt> attempt() {
        List<Attempt> all = desk.current().map(OpenSequence::attempts).orElse(List.of());
        return Optional.ofNullable(selected)
                .filter(all::contains)
                .or(() -> all.stream().reduce((earlier, later) -> later));
    }

    void select(Attempt attempt) {
        selected = attempt;
        changed();
    }

    void changed() {
        desk.changes().fire(Changes.Topic.VIEW);
    }
}
