package org.pursuit.scripting;

import groovy.lang.Closure;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Mask;
import org.pursuit.api.Prompt;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.fitting.JudgedOptions;
import org.pursuit.experiments.masks.MaskFolders;
import org.pursuit.experiments.masks.MaskKeys;
import org.pursuit.experiments.solving.Doubts;
import org.pursuit.experiments.targets.Tracklets;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.TrackColumn;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.reports.AnnotatedVideo;
import org.pursuit.reports.Measurements;
import org.pursuit.reports.TrackWriter;

/** The functions of a script that make one track, and write it. */
public abstract class TrackFunctions extends FootageFunctions {

    public Track track(Object tracker, Object sequence) {
        return track(Map.of(), tracker, sequence);
    }

    public Track track(Map<?, ?> options, Object tracker, Object sequence) {
        return track(options, tracker, sequence, Closure.IDENTITY);
    }

    public Track track(Object tracker, Object sequence, Closure<?> visitor) {
        return track(Map.of(), tracker, sequence, visitor);
    }

    public Track track(Map<?, ?> options, Object tracker, Object sequence, Closure<?> visitor) {
        return new ScriptedTrack(session(), options, sequence(sequence))
                .follow(session().tracker(tracker), visitor);
    }

    /** Given to several calls of {@code track} as kept:, it lets each track only from the keys that are new. */
    public Tracklets keptCandidates() {
        return new Tracklets();
    }

    /** The keys that the user has set on the sequence in the workbench's viewer. */
    public List<Key> currentKeys() {
        Clip clip = current();
        return session().display().orElseThrow().keys(clip);
    }

    /** The workbench's selected run, with its corrections. */
    public Track currentTrack() {
        return session()
                .display()
                .flatMap(Display::run)
                .orElseThrow(() ->
                        new InputException("no finished run is selected; make one in the workbench, or use track()"));
    }

    public Measurements measure(Track track, Object sequence) {
        return measure(Map.of(), track, sequence);
    }

    /** Places, distances and speeds, and what the targets do at some lines and zones. */
    public Measurements measure(Map<?, ?> options, Track track, Object sequence) {
        return Measurements.of(
                track,
                sequence(sequence),
                ScriptedSurvey.of(
                        new Arguments("measure", options, List.of("calibration", "smooth", "steady", "lines", "zones")),
                        session()),
                session().environment().progress());
    }

    /** The frames that are most worth checking, the worst first. */
    public List<Doubts.Doubt> doubts(Track track) {
        return Doubts.of(track);
    }

    /** Solves as {@code track} does, and marks each option right or wrong by the truth, for {@link #fitWhole}. */
    public JudgedOptions judge(Map<?, ?> options, Object tracker, Object sequence) {
        return new ScriptedTrack(session(), options, sequence(sequence))
                .judge(session().tracker(tracker));
    }

    /** The text of a file for the argument weighing: of {@code track}. */
    public String fitWhole(List<JudgedOptions> solves) {
        return JudgedOptions.fit(solves).text();
    }

    /** Writes a track as "csv", "xywh", "otb", "ptb", "mot" or "cvat". */
    public void save(Track track, Object file, String format) {
        AtomicFiles.writeText(
                Path.of(file.toString()), TrackFormat.named(format).text(track));
    }

    public void save(Track track, Object file) {
        save(track, file, file.toString().endsWith(".xml") ? "cvat" : "csv");
    }

    /** Writes an MP4 with every target, its id and its trail. */
    public void render(Track track, Object sequence, Object file) {
        AnnotatedVideo.write(
                Path.of(file.toString()),
                sequence(sequence),
                Map.of("", track),
                1,
                session().environment().progress());
    }

    /** The same in any layout, also "coco", and the folders "yolo" and "davis". With measures: true, a CSV has those of its masks. */
    public void save(Map<?, ?> options, Track track, Object file, String format) {
        Arguments arguments =
                new Arguments("save", options, List.of("on", "measures", "calibration", "smooth", "steady"));
        Clip clip = sequence(arguments.required("on"));
        if (TrackWriter.isFolder(format)) {
            MaskFolders.check(Path.of(file.toString()), clip, List.of());
        }
        new TrackWriter(
                        track,
                        clip,
                        List.of(),
                        arguments.flag("measures") ? TrackColumn.MEASURES : List.of(),
                        1,
                        ScriptedSurvey.of(arguments, session()))
                .write(
                        Path.of(file.toString()),
                        format,
                        0,
                        session().environment().progress()::note);
    }

    /** The mask that a box, or clicks, stand for in a frame; or a mask that clicks mend. */
    public Mask segment(Map<?, ?> options, Object sequence) {
        Arguments arguments = new Arguments("segment", options, List.of("frame", "box", "point", "mask", "segmenter"));
        return MaskKeys.prompted(
                new Prompt(
                        arguments.optional("box").flatMap(ClosurePart::asBox).orElse(Box.NONE),
                        arguments.optional("point").map(ScriptedTrack::clicks).orElse(List.of()),
                        arguments.optional("mask").orElse(Mask.EMPTY) instanceof Mask mask ? mask : Mask.EMPTY,
                        null),
                session().environment(),
                session().tracker("pursuit").with(Map.of("segmenter", arguments.text("segmenter", "colour"))),
                sequence(sequence),
                arguments.integer("frame", 1));
    }
}
