package org.pursuit.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.masks.MaskFolders;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.TrackColumn;
import org.pursuit.files.boxes.TrackFormat;

/** Writes a track in any layout that has a name, with all that is known of its footage. */
public record TrackWriter(Track track, Clip clip, List<Key> keys, List<TrackColumn> columns, int from, Survey survey) {

    /** Those that need the footage. The last two are folders. */
    private static final List<String> OWN = List.of("coco", "yolo", "davis");

    public TrackWriter(Track track, Clip clip, List<Key> keys, List<TrackColumn> columns, int from) {
        this(track, clip, keys, columns, from, Survey.NONE);
    }

    /** Empty for the layouts that are written only as a whole, and with the footage. */
    public static Optional<TrackFormat> rowsOf(String layout) {
        List<String> all = Stream.concat(
                        Stream.of(TrackFormat.values())
                                .map(format -> format.name().toLowerCase(Locale.ROOT)),
                        OWN.stream())
                .toList();
        if (!all.contains(layout.toLowerCase(Locale.ROOT))) {
            throw InputException.unknown("format", layout, all);
        }
        return OWN.contains(layout.toLowerCase(Locale.ROOT))
                ? Optional.empty()
                : Optional.of(TrackFormat.named(layout));
    }

    public TrackWriter of(Track other) {
        return new TrackWriter(other, clip, keys, columns, from, survey);
    }

    public static boolean isFolder(String layout) {
        return layout.matches("(?i)yolo|davis");
    }

    /** The footage has some frames, or 0 if that is the track's length. */
    public String text(String layout, int frames) {
        return rowsOf(layout)
                .map(format -> format.text(
                        track,
                        keys,
                        frames,
                        format == TrackFormat.CSV && !survey.marks().isEmpty()
                                ? Stream.concat(
                                                columns.stream(),
                                                Measurements.of(track, clip, survey, Progress.SILENT)
                                                        .columns()
                                                        .stream())
                                        .toList()
                                : columns))
                .orElseGet(() -> TrainingSet.of(track, clip, from, 1).coco());
    }

    public void write(Path place, String layout, int frames, Consumer<String> notes) {
        if (layout.equalsIgnoreCase("davis")) {
            MaskFolders.write(place, track, from, clip, notes);
        } else if (layout.equalsIgnoreCase("yolo")) {
            TrainingSet.of(track, clip, from, 1).writeYoloLabels(place);
        } else {
            AtomicFiles.writeText(place, text(layout, frames));
        }
    }
}
