package org.pursuit.datasets.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.api.Truth;

/** Reads single-target annotations, with the flag files that lie beside them. */
public final class TruthFiles {
    /** VOT's tag says that a target is partly hidden, not how much. */
    private static final double TAGGED_COVER = 0.5;

    private TruthFiles() {}

    /** What a file's coordinates count from, if its name tells: OTB counts from 1, VOT and its kin from 0. */
    public static OptionalInt originOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.startsWith("groundtruth_rect")
                ? OptionalInt.of(1)
                : name.equals("groundtruth.txt") ? OptionalInt.of(0) : OptionalInt.empty();
    }

    public static Truth read(Path file, int origin) {
        NumberTable table = NumberTable.read(file);
        List<Label> labels = new ArrayList<>();
        for (NumberTable.Row row : table.rows()) {
            Box box = BoxRows.box(table, row, origin);
            boolean unlabelled = box.width() <= 0 || box.height() <= 0;
            int visible = table.header().indexOf("visible");
            boolean hidden = box.equals(Box.NONE)
                    || (visible >= 0 && visible < row.values().length && row.values()[visible] == 0);
            Label label = hidden
                    ? Label.hidden(box)
                    : unlabelled ? new Label(box, Label.State.UNLABELLED, 0) : Label.visible(box);
            labels.add(label.posed(BoxRows.pose(table, row, box)));
        }
        if (String.valueOf(file.getFileName()).equalsIgnoreCase("groundtruth.txt")) {
            for (String absence : List.of("full_occlusion.txt", "out_of_view.txt", "absence.label")) {
                flag(labels, file.resolveSibling(absence), 1, TruthFiles::hide);
            }
            flag(labels, file.resolveSibling("cover.label"), 0, TruthFiles::hide);
            flag(labels, file.resolveSibling("occlusion.tag"), 1, label -> label.coveredBy(TAGGED_COVER));
        }
        return new Truth(labels);
    }

    private static Label hide(Label label) {
        return Label.hidden(label.box());
    }

    /** A flag file has a number for each frame, on one line or on many. */
    private static void flag(List<Label> labels, Path file, double raised, UnaryOperator<Label> change) {
        if (Files.isRegularFile(file)) {
            double[] flags = NumberTable.read(file).rows().stream()
                    .flatMapToDouble(row -> Arrays.stream(row.values()))
                    .toArray();
            for (int i = 0; i < Math.min(flags.length, labels.size()); i++) {
                if (flags[i] == raised) {
                    labels.set(i, change.apply(labels.get(i)));
                }
            }
        }
    }
}
