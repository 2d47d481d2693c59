package org.pursuit.embedding;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Plugins;
import org.pursuit.api.SequenceFormat;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;

/** Follows a box through a video or a folder of images, with the public API alone. */
public final class Follower {
    private Follower() {}

    public static List<Estimate> follow(Path footage, Box target) {
        Plugins plugins = Plugins.installed();
        SequenceFormat format = plugins.get(SequenceFormat.class, Files.isDirectory(footage) ? "images" : "video");
        TrackerPlugin plugin = plugins.get(TrackerPlugin.class, "pursuit");
        List<Estimate> track = new ArrayList<>();
        try (Backend backend = plugins.get(BackendPlugin.class, "cpu").create(2, plugins);
                Tracker tracker = plugin.create(plugins.settings(plugin, Map.of()), new Context(plugins, backend, 1));
                FrameStream frames = format.read(footage).get(0).open()) {
            tracker.start(requireNonNull(frames.next()), target);
            track.add(tracker.firstEstimate(target));
            for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                track.add(tracker.track(frame));
            }
        }
        return track;
    }
}
