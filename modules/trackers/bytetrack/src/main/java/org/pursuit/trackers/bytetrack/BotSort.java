package org.pursuit.trackers.bytetrack;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.CameraMotion;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.crowds.CrowdPlugin;
import org.pursuit.filter.crowds.Describer;

/** Aharon et al., "BoT-SORT" (2022): ByteTrack with the camera's motion, and with an embedding if one is given. Ours takes that motion as a shift. */
@ServiceProvider(service = TrackerPlugin.class)
public final class BotSort implements CrowdPlugin {

    /** The paper's theta for the overlap's distance and for the cosine's, and its alpha. */
    private static final double NEAR = 0.5;

    private static final double ALIKE = 0.25;
    private static final double LOOK_KEPT = 0.9;

    @Override
    public String id() {
        return "bot-sort";
    }

    @Override
    public String help() {
        return "Links any detector's boxes as bytetrack does, and allows for the camera's motion; with an embedding network it uses looks too.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return ByteTrack.parameters(List.of(Parameter.text(
                Describer.EMBEDDING.name(),
                "",
                "An ONNX network that tells targets apart, as for pursuit-multi. Empty uses no looks.")));
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        return new ByteTracker(
                settings,
                context,
                new Steps(settings.get(Describer.EMBEDDING).isEmpty() ? null : new Describer(settings, context)));
    }

    private static final class Steps implements Association {

        private final CameraMotion camera = new CameraMotion();
        private final Map<Detection, float[]> looks = new HashMap<>();
        private final @Nullable Describer describer;
        private @Nullable Frame current;

        Steps(@Nullable Describer describer) {
            this.describer = describer;
        }

        @Override
        public void prepare(Frame frame, List<LinkedTrack> tracks) {
            camera.measure(
                    current == null ? frame : current,
                    frame,
                    frame.bounds(),
                    tracks.stream()
                            .filter(track -> track.unseen == 0)
                            .map(track -> track.filter.box())
                            .toList());
            tracks.forEach(track -> track.filter.shift(camera.right(), camera.down()));
            current = frame;
            looks.clear();
        }

        @Override
        public double affinity(LinkedTrack track, Detection find, double least) {
            double byOverlap = Association.super.affinity(track, find, least);
            if (track.look.length == 0 || 1 - track.filter.box().overlap(find.box()) >= NEAR) {
                return byOverlap;
            }
            double cosine = Math.pow(Describer.distance(track.look, look(find)), 2) / 2;
            return cosine < ALIKE ? Math.max(byOverlap, 1 - cosine / 2 - least) : byOverlap;
        }

        @Override
        public void begin(LinkedTrack track, Detection find) {
            track.look = look(find);
        }

        @Override
        public void update(LinkedTrack track, Detection find) {
            track.filter.update(find.box());
            track.look = track.look.length == 0 ? look(find) : Describer.blended(track.look, look(find), 1 - LOOK_KEPT);
        }

        @Override
        public void close() {
            if (describer != null) {
                describer.close();
            }
        }

        private float[] look(Detection find) {
            Describer own = describer;
            return own == null
                    ? new float[0]
                    : looks.computeIfAbsent(find, unused -> own.of(requireNonNull(current), find.box()));
        }
    }
}
