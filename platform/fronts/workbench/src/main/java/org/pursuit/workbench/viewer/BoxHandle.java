package org.pursuit.workbench.viewer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.workspace.Labels;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.TargetEditor;

/**
 * A box on the picture that the user may drag: a label, or a target's key or estimate.
 *
 * @param target none for a label
 * @param isKey whether the user has put it there
 */
record BoxHandle(Box box, @Nullable TargetEditor target, int id, boolean isKey, boolean selected) {
    /** Those of a panel, with the selected one first and then the smallest, so that each can be reached. */
    static List<BoxHandle> in(ViewOptions view, Player.Picture picture, ViewerCanvas.Panel panel) {
        int frame = picture.frame().number();
        Labels labels = picture.sequence().labels();
        Optional<LiveRun> front = view.liveRun()
                .filter(panel.liveRuns()::contains)
                .or(() -> panel.liveRuns().stream().reduce((earlier, later) -> later));
        Optional<TargetEditor> chosen = view.target();
        Stream<BoxHandle> all = view.isLabelling()
                ? labels.boxesAt(frame).entrySet().stream()
                        .map(each -> new BoxHandle(
                                each.getValue(),
                                null,
                                each.getKey(),
                                labels.keyFrames(each.getKey()).contains(frame),
                                each.getKey() == view.labelId()))
                : view.targets(front).stream()
                        .filter(each -> each.target().shown())
                        .map(each -> new BoxHandle(
                                each.boxAt(
                                        frame,
                                        front.filter(each::isIn)
                                                .or(() -> view.runOf(each).filter(panel.liveRuns()::contains))
                                                .orElse(null)),
                                each,
                                each.id(),
                                each.target().keys().containsKey(frame),
                                chosen.equals(Optional.of(each))));
        return all.filter(handle -> handle.box.isProper())
                .sorted(Comparator.comparing((BoxHandle handle) -> !handle.selected)
                        .thenComparing(handle -> handle.box.area()))
                .toList();
    }
}
