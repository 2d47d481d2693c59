package org.pursuit.workspace;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.workspace.targets.NamedTarget;
import org.pursuit.workspace.targets.Targets;

/**
 * A run as a workspace or a draft holds it.
 *
 * @param track the lines of its CSV, which count from the setup's first frame
 * @param colour given only if it is not the run's place in the list
 */
record KeptRun(
        String name,
        @Nullable RunSetup setup,
        boolean shown,
        String outcome,
        List<String> track,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer colour,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Keyed keyed) {
    /** What a run has of the user's targets and corrections. */
    record Keyed(boolean linked, boolean edited, Targets tracked, Targets own) {}

    /** Takes some runs as they are now. The text is made later, on any thread. */
    static Supplier<List<KeptRun>> of(List<LiveRun> liveRuns) {
        List<Supplier<KeptRun>> all = IntStream.range(0, liveRuns.size())
                .mapToObj(place -> of(liveRuns.get(place), place))
                .toList();
        return () -> all.stream().map(Supplier::get).toList();
    }

    static boolean hasHandWork(LiveRun liveRun) {
        return liveRun.isLinked()
                || liveRun.isEdited()
                || liveRun.own().all().stream().anyMatch(target -> !target.equals(NamedTarget.of(target.id())));
    }

    private static Supplier<KeptRun> of(LiveRun liveRun, int place) {
        synchronized (liveRun) {
            // A correction that is half worked in is left out, and its key stays to be done.
            Optional<LiveRun.Content> whole = liveRun.content();
            RunSetup setup =
                    whole.isPresent() ? whole.get().setup() : liveRun.setup().orElse(null);
            Supplier<Track> track = whole.<Supplier<Track>>map(
                            content -> () -> content.rows().trackFrom(setup == null ? 1 : setup.firstFrame()))
                    .orElseGet(() -> Optional.of(liveRun.trackFrom(liveRun.firstFrame()))::orElseThrow);
            boolean shown = liveRun.isShown();
            String outcome = whole.isEmpty() ? LiveRun.STOPPED : liveRun.outcome();
            Keyed keyed = !hasHandWork(liveRun)
                    ? null
                    : new Keyed(
                            liveRun.isLinked(),
                            whole.map(LiveRun.Content::edited).orElse(liveRun.isEdited()),
                            liveRun.tracked(),
                            liveRun.isLinked() ? Targets.NONE : liveRun.own());
            return () -> new KeptRun(
                    liveRun.name(),
                    setup,
                    shown,
                    outcome,
                    TrackFiles.wholeText(track.get()).lines().toList(),
                    liveRun.colour() == place ? null : liveRun.colour(),
                    keyed);
        }
    }

    static boolean fitFormatTwo(List<KeptRun> all) {
        return all.stream()
                .allMatch(run ->
                        run.keyed == null || (run.keyed.tracked.fitsFormatTwo() && run.keyed.own.fitsFormatTwo()));
    }

    static List<LiveRun> restore(List<KeptRun> all, Path file) {
        return IntStream.range(0, all.size())
                .mapToObj(place -> all.get(place).restore(file, place))
                .toList();
    }

    private LiveRun restore(Path file, int place) {
        LiveRun liveRun = new LiveRun(
                requireNonNull(name),
                Objects.requireNonNullElse(colour, place),
                setup,
                TrackFiles.parse(file, String.join("\n", track)));
        liveRun.show(shown);
        liveRun.end(requireNonNull(outcome));
        if (keyed != null) {
            liveRun.tracked(requireNonNull(keyed.tracked));
            liveRun.own(requireNonNull(keyed.own));
            if (keyed.linked) {
                liveRun.link(keyed.tracked);
            }
            if (keyed.edited) {
                // The reader calls a lone target 1, and gives it an empty row where it has none.
                int first = track.size() > 1 ? Integer.parseInt(track.get(1).split(",", 3)[1]) : 1;
                boolean alone = liveRun.own().ids().equals(List.of(1));
                liveRun.rewrite((frame, rows) -> rows.stream()
                        .map(row -> alone ? new Target(first, row.estimate()) : row)
                        .toList());
            }
        }
        return liveRun;
    }
}
