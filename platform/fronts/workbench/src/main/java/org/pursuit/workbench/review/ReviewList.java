package org.pursuit.workbench.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.experiments.solving.Doubts;
import org.pursuit.workbench.Workbench;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.targets.NamedTarget;

/** The doubts of the selected run, the worst first. A long track takes a while, so they are found off the event thread. */
public final class ReviewList {
    /** A frame to check, and how many wrong frames are to be expected round it. */
    public record Item(TargetEditor target, int frame, Box box, double confidence, double expectedWrong) {
        public void visit(Workbench workbench) {
            workbench.player.play(false);
            workbench.view.select(target);
            workbench.workspace.seek(frame);
            workbench.status.tell(String.format(
                    Locale.ROOT,
                    "%s has confidence %.2f in frame %d. A accepts it, and a drag corrects it.",
                    target.target().name(),
                    confidence,
                    frame));
        }
    }

    private final Workbench workbench;
    private List<Object> knownFor = List.of();
    private List<Doubts.Doubt> known = List.of();

    private ReviewList(Workbench workbench) {
        this.workbench = workbench;
    }

    public static ReviewList of(Workbench workbench) {
        return workbench.shared(ReviewList.class, ReviewList::new);
    }

    /** While a correction is being worked in, the earlier doubts stand. */
    public void then(Consumer<List<Item>> use) {
        LiveRun liveRun = workbench.view.liveRun().orElse(null);
        if (liveRun == null) {
            use.accept(List.of());
            return;
        }
        List<Object> state = List.of(liveRun, liveRun.revision());
        if (state.equals(knownFor) || (liveRun.isRunning() && knownFor.contains(liveRun))) {
            use.accept(items(liveRun));
        } else {
            workbench.workspace.background().start(() -> Doubts.of(liveRun.track()), found -> {
                known = found;
                knownFor = state;
                use.accept(items(liveRun));
            });
        }
    }

    /** The place of the item that the viewer is on, or -1. */
    public int current(List<Item> items) {
        Optional<TargetEditor> selected = workbench.view.target();
        return IntStream.range(0, items.size())
                .filter(i ->
                        items.get(i).frame == items.get(i).target.sequence().cursor()
                                && selected.equals(Optional.of(items.get(i).target)))
                .findFirst()
                .orElse(-1);
    }

    private List<Item> items(LiveRun liveRun) {
        List<Item> items = new ArrayList<>();
        Map<Integer, TargetEditor> editors = workbench.view.targets().stream()
                .filter(target -> target.isIn(liveRun))
                .collect(Collectors.toMap(TargetEditor::id, target -> target));
        Map<Integer, NamedTarget> targets =
                editors.values().stream().collect(Collectors.toMap(TargetEditor::id, TargetEditor::target));
        for (Doubts.Doubt doubt : known) {
            NamedTarget target = targets.get(doubt.id());
            if (target != null
                    && target.shown()
                    && !target.keys().containsKey(doubt.frame())
                    && !target.checked().containsKey(doubt.frame())) {
                items.add(new Item(
                        requireNonNull(editors.get(doubt.id())),
                        doubt.frame(),
                        liveRun.at(doubt.id(), doubt.frame()).box(),
                        doubt.confidence(),
                        doubt.expectedWrong()));
            }
        }
        return items;
    }
}
