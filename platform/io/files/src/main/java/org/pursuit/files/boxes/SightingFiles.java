package org.pursuit.files.boxes;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Sighting;

/** Gives a file's boxes as the sightings of several targets. */
public final class SightingFiles {

    /** A distractor in MOT20 alone. */
    private static final int UNMOTORISED_VEHICLE = 6;

    private static final Box EVERYWHERE = new Box(-1e5, -1e5, 2e5, 2e5);

    private SightingFiles() {}

    /** Without the rows of hidden targets. */
    public static List<Sighting> read(Path file) {
        return read(file, BoxContext.countingFrom(1));
    }

    public static List<Sighting> read(Path file, BoxContext context) {
        return sightings(BoxTables.read(file, context, BoxTables.Use.TARGETS));
    }

    public static List<Sighting> readTruth(Path file, BoxContext context) {
        return truth(BoxTables.read(file, context, BoxTables.Use.TARGETS), context);
    }

    /** With the regions to ignore, which cover the frames that a labelling job leaves out too. */
    static List<Sighting> truth(BoxTable table, BoxContext context) {
        List<Sighting> all = byClass(sightings(table), table.file(), context.notes());
        table.misfit(all.stream().filter(Sighting::marked).map(Sighting::box).toList(), context)
                .ifPresent(problem -> {
                    throw new InputException(problem);
                });
        return Stream.of(
                        all.stream(),
                        table.rows().stream()
                                .filter(BoxRow::isIgnoredRegion)
                                .map(row -> ignored(row.frame(), row.box())),
                        IntStream.concat(
                                        IntStream.range(1, table.first()),
                                        IntStream.rangeClosed(
                                                table.last() + 1, table.last() == 0 ? 0 : context.frames()))
                                .mapToObj(frame -> ignored(frame, EVERYWHERE)))
                .flatMap(part -> part)
                .toList();
    }

    private static Sighting ignored(int frame, Box region) {
        return new Sighting(frame, -1, region, false, Sighting.IGNORED_REGION);
    }

    private static List<Sighting> sightings(BoxTable table) {
        return table.identified().stream()
                .filter(row ->
                        row.estimate().visible() && !Double.isNaN(row.box().x()))
                .map(row -> new Sighting(
                        row.frame(),
                        row.id(),
                        row.box(),
                        table.layout() != BoxTable.Layout.MOT || row.confidenceOr(1) != 0,
                        row.category(),
                        row.estimate().tags().className()))
                .toList();
    }

    /** MOTChallenge scores only the marked rows of class 1. People's own files often use that column for classes of their own. */
    private static List<Sighting> byClass(List<Sighting> read, Path file, Consumer<String> notes) {
        boolean mot20 = file.toAbsolutePath().normalize().toString().matches(".*[/\\\\]MOT20-\\d+\\b.*");
        List<Sighting> all = read.stream()
                .map(each -> mot20 && each.category() == UNMOTORISED_VEHICLE
                        ? new Sighting(each.frame(), each.id(), each.box(), each.marked(), Sighting.DISTRACTOR)
                        : each)
                .toList();
        List<Sighting> marked = all.stream().filter(Sighting::marked).toList();
        long others = marked.stream()
                .filter(each -> each.category() != Sighting.PEDESTRIAN)
                .count();
        if (marked.isEmpty() && !all.isEmpty()) {
            notes.accept(file + ": all " + all.size()
                    + " true boxes are dropped, because their seventh column is 0; make it 1");
        } else if (others > 0 && others == marked.size()) {
            notes.accept(file + " has no box of class 1, so MOTChallenge's rules would drop all " + others
                    + " for their class; all classes are scored instead");
            return all.stream()
                    .map(each -> each.marked()
                            ? new Sighting(
                                    each.frame(),
                                    each.id(),
                                    each.box(),
                                    true,
                                    Sighting.PEDESTRIAN,
                                    String.valueOf(each.category()))
                            : each)
                    .toList();
        } else if (others > 0) {
            notes.accept(file + ": " + others + " of " + marked.size()
                    + " true boxes are dropped for their class; to score them, make their eighth column 1");
        }
        return all;
    }
}
