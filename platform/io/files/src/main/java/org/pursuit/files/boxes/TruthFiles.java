package org.pursuit.files.boxes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.api.Pose;
import org.pursuit.api.Truth;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.NumberTable;

/** Reads single-target annotations, with the flag files that lie beside them. */
public final class TruthFiles {
    /** VOT's tag says that a target is partly hidden, not how much. */
    private static final double TAGGED_COVER = 0.5;

    /** A file with a number for each frame, one value of which says that the target is hidden. */
    private record Absence(String file, int hidden, int visible) {}

    private static final List<Absence> ABSENCES = List.of(
            new Absence("full_occlusion.txt", 1, 0),
            new Absence("out_of_view.txt", 1, 0),
            new Absence("absence.label", 1, 0),
            new Absence("cover.label", 0, 8));

    private TruthFiles() {}

    /** What a file's coordinates count from, if its name tells: OTB counts from 1, VOT and its kin from 0. */
    public static OptionalInt originOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.startsWith("groundtruth_rect")
                ? OptionalInt.of(1)
                : name.endsWith("groundtruth.txt") ? OptionalInt.of(0) : OptionalInt.empty();
    }

    public static Path besideVideo(Path video) {
        return video.resolveSibling(Folders.stem(video) + ".groundtruth.txt");
    }

    /** The file from which a video or folder takes the truth of one of its targets, or would if it had any. */
    public static Path placeFor(Path input, String target) {
        if (!Files.isDirectory(input)) {
            return besideVideo(input);
        }
        String number = target.replaceFirst(".*-(\\d+)$|.*", "$1");
        List<Path> otb = Folders.list(
                input,
                file -> originOf(file).equals(OptionalInt.of(1))
                        && Folders.name(file).endsWith(".txt")
                        && file.toFile().length() > 0);
        return otb.stream()
                .filter(file -> otb.size() == 1 || Folders.stem(file).matches(".*\\D" + number))
                .findFirst()
                .orElse(input.resolve(
                        Files.exists(input.resolve("frames.json")) ? Folders.name(input) + ".txt" : "groundtruth.txt"));
    }

    /** Writes a row for each frame. The file that was there first is kept beside it, because it may hold more than boxes. */
    public static void write(Path file, List<Label> labels) {
        int origin = originOf(file).orElse(0);
        boolean posed = labels.stream().anyMatch(label -> label.pose().isKnown());
        absencesBeside(file).forEach(absence -> reveal(file.resolveSibling(absence.file), absence, labels));
        replace(
                file,
                labels.stream()
                        .map(label -> {
                            Box box = label.isVisible()
                                    ? label.box().shifted(origin, origin)
                                    : label.isHidden() ? Box.NONE : Label.UNLABELLED.box();
                            Pose pose = label.pose();
                            return TrackFormat.numbers(box.x(), box.y(), box.width(), box.height())
                                    + (posed ? "," + TrackFormat.numbers(pose.yaw(), pose.pitch(), pose.roll()) : "")
                                    + "\n";
                        })
                        .collect(Collectors.joining("", posed ? "x,y,w,h,yaw,pitch,roll\n" : "", "")));
    }

    /** Lowers the flags of frames that now have a box, or they would be read back as hidden. */
    private static void reveal(Path file, Absence absence, List<Label> labels) {
        double[] flags = flags(file);
        int[] revealed = IntStream.range(0, Math.min(flags.length, labels.size()))
                .filter(i -> flags[i] == absence.hidden && labels.get(i).isVisible())
                .toArray();
        if (revealed.length > 0) {
            IntStream.of(revealed).forEach(i -> flags[i] = absence.visible);
            replace(file, TrackFormat.numbers(flags).replace(',', absence.file.endsWith(".txt") ? ',' : '\n') + "\n");
        }
    }

    private static void replace(Path file, String text) {
        Path original = file.resolveSibling(file.getFileName() + ".original");
        if (Files.isRegularFile(file) && !Files.exists(original)) {
            AtomicFiles.write(original, temporary -> Files.copy(file, temporary));
        }
        AtomicFiles.writeText(file, text);
    }

    public static Truth read(Path file, int origin) {
        NumberTable table = NumberTable.read(file);
        List<Label> labels = new ArrayList<>();
        BoxRows.refuseLeadingFrameNumbers(table);
        for (NumberTable.Row row : table.rows()) {
            labels.addAll(Collections.nCopies(framesSkipped(table, row, labels.size()), Label.UNLABELLED));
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
        absencesBeside(file)
                .forEach(absence -> flag(labels, file.resolveSibling(absence.file), absence.hidden, TruthFiles::hide));
        if (takesFlags(file)) {
            flag(labels, file.resolveSibling("occlusion.tag"), 1, label -> label.coveredBy(TAGGED_COVER));
        }
        return new Truth(labels);
    }

    /** Rows that name their frames may leave some out. They count from 1, or from 0 if the first does. */
    private static int framesSkipped(NumberTable table, NumberTable.Row row, int labelled) {
        int column = table.header().indexOf("frame");
        if (column < 0 || column >= row.values().length) {
            return 0;
        }
        int frame = TrackFiles.frame(
                table,
                row,
                row.values()[column]
                        + (table.rows().get(0).values().length > column
                                        && table.rows().get(0).values()[column] == 0
                                ? 1
                                : 0));
        if (frame <= labelled) {
            throw table.error(
                    row,
                    "the frames do not rise; give one row for each, in order, or use MOTChallenge's layout for several targets");
        }
        return frame - 1 - labelled;
    }

    private static Label hide(Label label) {
        return Label.hidden(label.box());
    }

    private static boolean takesFlags(Path file) {
        return String.valueOf(file.getFileName()).equalsIgnoreCase("groundtruth.txt");
    }

    private static List<Absence> absencesBeside(Path file) {
        return takesFlags(file) ? ABSENCES : List.of();
    }

    private static void flag(List<Label> labels, Path file, double raised, UnaryOperator<Label> change) {
        double[] flags = flags(file);
        for (int i = 0; i < Math.min(flags.length, labels.size()); i++) {
            if (flags[i] == raised) {
                labels.set(i, change.apply(labels.get(i)));
            }
        }
    }

    /** A flag file has a number for each frame, on one line or on many. */
    private static double[] flags(Path file) {
        return Files.isRegularFile(file)
                ? NumberTable.read(file).rows().stream()
                        .flatMapToDouble(row -> Arrays.stream(row.values()))
                        .toArray()
                : new double[0];
    }
}
