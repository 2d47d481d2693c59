package org.pursuit.files.boxes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Pose;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.ColumnNames;
import org.pursuit.files.Folders;
import org.pursuit.files.NumberTable;
import org.pursuit.files.TextFiles;
import org.pursuit.files.cvat.CvatFiles;

/** Reads single-target annotations, with the flag files that lie beside them. */
public final class TruthFiles {
    /** VOT's tag says that a target is partly hidden, not how much. */
    private static final double TAGGED_COVER = 0.5;

    /** A frame that has no row. Unlike a row of zeros, which OTB counts as a miss, it is left out of every score. */
    public static final Label UNMENTIONED = new Label(Box.NONE, Label.State.UNLABELLED, 0);

    private static final List<String> EXTENSIONS = List.of("txt", "csv", "xml", "json", "zip");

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
                : name.matches(".*groundtruth\\.\\w+") ? OptionalInt.of(0) : OptionalInt.empty();
    }

    public static Path besideVideo(Path video) {
        return video.resolveSibling(Folders.stem(video) + ".groundtruth.txt");
    }

    /** The annotation that lies beside a video, a stack or a folder of images, in any form. */
    public static Optional<Path> beside(Path footage) {
        String name = (Files.isDirectory(footage) ? Folders.name(footage) : Folders.stem(footage)) + ".groundtruth.";
        return EXTENSIONS.stream()
                .map(extension -> footage.toAbsolutePath().normalize().resolveSibling(name + extension))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The annotation in a sequence's folder, in any form. CVAT calls its own annotations.xml. */
    public static Optional<Path> inside(Path folder) {
        return Stream.concat(
                        EXTENSIONS.stream().map(extension -> folder.resolve("groundtruth." + extension)),
                        Stream.of(folder.resolve(CvatFiles.NAME)))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The file from which a video or folder takes the truth of one of its targets, or would if it had any. */
    public static Path placeFor(Path input, String target) {
        if (!Files.isDirectory(input)) {
            return besideVideo(input);
        }
        if (Stream.of("gt", "det", "seqinfo.ini").anyMatch(name -> Files.exists(input.resolve(name)))) {
            return input.resolve("gt/gt.txt");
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

    /** Writes several targets: MOTChallenge's rows into its gt.txt, and elsewhere a table with a header. */
    public static void writeCrowd(Path file, List<Sighting> crowd) {
        boolean mot = Folders.name(file).equals("gt.txt");
        replace(
                file,
                crowd.stream()
                        .map(each -> {
                            Box box = mot ? each.box().shifted(1, 1) : each.box();
                            return TrackFormat.numbers(
                                            each.frame(), each.id(), box.x(), box.y(), box.width(), box.height())
                                    + (mot ? "," + TrackFormat.numbers(each.marked() ? 1 : 0, each.category(), -1) : "")
                                    + "\n";
                        })
                        .collect(Collectors.joining("", mot ? "" : "frame,id,x,y,w,h\n", "")));
    }

    /** All boxes of a truth. A lone target has the id 1. */
    public static List<Sighting> sightings(Truth truth) {
        return !truth.crowd().isEmpty()
                ? truth.crowd()
                : IntStream.rangeClosed(1, truth.length())
                        .filter(frame -> truth.at(frame).isVisible())
                        .mapToObj(
                                frame -> new Sighting(frame, 1, truth.at(frame).box(), true, Sighting.PEDESTRIAN))
                        .toList();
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
        return read(file, BoxContext.countingFrom(origin));
    }

    /** Rows with several ids give a crowd. */
    public static Truth read(Path file, BoxContext context) {
        BoxTable table = BoxTables.read(file, context, BoxTables.Use.LABELS);
        if (table.hasSeveralTargets() || table.rows().stream().anyMatch(BoxRow::isIgnoredRegion)) {
            return Truth.ofCrowd(table.length(), SightingFiles.truth(table, context));
        }
        List<Label> labels = new ArrayList<>(Collections.nCopies(table.length(), UNMENTIONED));
        if (table.layout() == BoxTable.Layout.EXPORT) {
            Collections.fill(labels.subList(table.first() - 1, labels.size()), Label.hidden(Box.NONE));
        }
        table.identified()
                .forEach(row -> labels.set(
                        row.frame() - 1,
                        table.layout() == BoxTable.Layout.EXPORT
                                        && !row.estimate().visible()
                                ? Label.hidden(Box.NONE)
                                : label(row.estimate())));
        if (table.layout() == BoxTable.Layout.BARE
                && labels.stream().allMatch(label -> label.outline() == null)
                && RowShapes.mayBeCorners(
                        labels.stream().filter(Label::isVisible).map(Label::box).toList(), context.image())) {
            context.notes()
                    .accept(
                            file
                                    + " is read as x,y,w,h, but its rows may be corners; if so, put the header x1,y1,x2,y2 above them, and otherwise x,y,w,h");
        }
        absencesBeside(file)
                .forEach(absence -> flag(labels, file.resolveSibling(absence.file), absence.hidden, TruthFiles::hide));
        if (takesFlags(file)) {
            flag(labels, file.resolveSibling("occlusion.tag"), 1, label -> label.coveredBy(TAGGED_COVER));
        }
        table.misfit(labels.stream().filter(Label::isVisible).map(Label::box).toList(), context)
                .ifPresent(problem -> {
                    throw new InputException(problem);
                });
        return new Truth(labels);
    }

    /** Whether an annotation names its frames under a header that is not a track CSV's. A result with no header then counts its pixels as it does, from 0. */
    public static boolean isOwnTable(Path file) {
        List<String> names = ColumnNames.of(
                List.of(TextFiles.start(file).lines().findFirst().orElse("").split("[,;|\\s]+", -1)));
        return names.contains("frame") && ColumnNames.namesBox(names) && !names.containsAll(TrackFormat.COLUMNS);
    }

    private static Label label(Estimate row) {
        Box box = row.box();
        Label label = box.equals(Box.NONE) || !row.visible()
                ? Label.hidden(box)
                : box.width() <= 0 || box.height() <= 0
                        ? new Label(box, Label.State.UNLABELLED, 0)
                        : Label.visible(box).outlined(row.outline());
        return label.posed(row.pose());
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
    public static double[] flags(Path file) {
        return Files.isRegularFile(file)
                ? NumberTable.read(file).rows().stream()
                        .flatMapToDouble(row -> Arrays.stream(row.values()))
                        .toArray()
                : new double[0];
    }
}
