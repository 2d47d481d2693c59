package org.pursuit.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pursuit.api.Outline;
import org.pursuit.api.Track;
import org.pursuit.evaluation.Pass;
import org.pursuit.evaluation.Schedule;
import org.pursuit.files.Json;
import org.pursuit.files.boxes.TrackFiles;

/** The file passes.json, for a run that its track CSV does not describe in full. */
record StoredPasses(int format, List<Listed> passes) {
    /** @param outlines the polygons and masks by step, from a release whose track CSV had no place for them */
    record Listed(int start, boolean backward, boolean failed, List<String> track, Map<Integer, String> outlines) {
        Listed {
            track = List.copyOf(track);
            outlines = new TreeMap<>(outlines);
        }
    }

    StoredPasses {
        passes = List.copyOf(passes);
    }

    static boolean areNeededFor(StoredRun run) {
        return run.record().schedule() != Schedule.ONE_PASS
                || run.passes().get(0).start() > 1;
    }

    static StoredPasses of(List<Pass> passes) {
        return new StoredPasses(
                ResultFolder.FORMAT,
                passes.stream()
                        .map(pass -> new Listed(
                                pass.start(),
                                pass.backward(),
                                pass.failed(),
                                TrackFiles.wholeText(pass.track()).lines().toList(),
                                Map.of()))
                        .toList());
    }

    static List<Pass> read(Path file) {
        return Json.read(file, StoredPasses.class).passes.stream()
                .map(listed -> {
                    Track boxes = TrackFiles.parse(file, String.join("\n", listed.track));
                    return new Pass(
                            listed.start,
                            listed.backward,
                            listed.failed,
                            new Track(
                                    IntStream.rangeClosed(1, boxes.length())
                                            .mapToObj(step -> boxes.at(step)
                                                    .outlined(Optional.ofNullable(listed.outlines.get(step))
                                                            .map(Outline::new)
                                                            .orElse(boxes.at(step)
                                                                    .outline())))
                                            .toList(),
                                    boxes.times()));
                })
                .toList();
    }
}
