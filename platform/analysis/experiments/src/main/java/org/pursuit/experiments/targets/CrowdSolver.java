package org.pursuit.experiments.targets;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Plugins;
import org.pursuit.api.Track;
import org.pursuit.experiments.Playback;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.crowds.WholeCrowd;
import org.pursuit.files.boxes.Key;

/** Lets a tracker find its own targets, and solves the whole clip from what it has seen. A keyed target that it never finds is followed by other means. */
final class CrowdSolver implements Solver {

    private final Keys keys;
    private final RunPool runs;
    private final Plugins plugins;
    private final Function<List<Key>, Track> otherwise;
    private volatile TrackRows rows;

    CrowdSolver(Keys keys, RunPool runs, Plugins plugins, Function<List<Key>, Track> otherwise) {
        this.keys = keys;
        this.runs = runs;
        this.plugins = plugins;
        this.otherwise = otherwise;
        rows = new TrackRows(keys);
    }

    @Override
    public void follow(KeyedRun.Listener listener) {
        WholeCrowd.Solution solution;
        Run run = runs.take();
        try (WholeCrowd crowd = new WholeCrowd(plugins, keys.all().toList());
                FrameStream frames = Playback.between(
                        keys.clip(), keys.span().from(), keys.span().to())) {
            for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                Estimate estimate = run.step(frame);
                crowd.see(frame, estimate, run.candidates());
                rows.put(frame, estimate);
                listener.frame(frame, estimate, Map.of(1, run));
            }
            runs.warn(frames.warnings());
            solution = crowd.solve();
        } finally {
            runs.giveBack(run);
        }
        Track online = rows.track();
        TrackRows solved = new TrackRows(keys);
        IntStream.rangeClosed(1, online.length()).forEach(frame -> solved.reach(frame, online.time(frame)));
        solution.tracks().forEach((id, own) -> own.forEach((frame, estimate) -> solved.put(frame, id, estimate)));
        if (!solution.unfound().isEmpty()) {
            Track rest = otherwise.apply(keys.all()
                    .filter(key -> solution.unfound().contains(key.id()))
                    .toList());
            IntStream.rangeClosed(1, Math.min(rest.length(), online.length()))
                    .forEach(frame -> rest.at(frame)
                            .targets()
                            .forEach(target -> solved.put(frame, target.id(), target.estimate())));
        }
        rows = solved;
    }

    @Override
    public Track soFar() {
        return rows.track();
    }

    @Override
    public boolean isOnePass() {
        return false;
    }

    @Override
    public long frames() {
        return Math.max(
                0,
                Math.min(keys.clip().length(), keys.span().to()) - keys.span().from() + 1);
    }
}
