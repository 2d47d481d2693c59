package org.pursuit.trackers.bytetrack;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.crowds.CrowdPlugin;

/** Cao et al., "Observation-centric SORT" (2023). It trusts a track's finds more than its filter, whose errors grow while the target is lost. */
@ServiceProvider(service = TrackerPlugin.class)
public final class OcSort implements CrowdPlugin {

    private static final Parameter<Double> INERTIA =
            Parameter.number("inertia", 0.2, 0, 10, "The say of a find's lying in the track's direction (lambda).");

    @Override
    public String id() {
        return "oc-sort";
    }

    @Override
    public String help() {
        return "Links any detector's boxes by overlap and direction, and mends a track's filter after a gap; never looks at the picture.";
    }

    /** The paper uses no weak finds, and asks for an overlap of 0.3. */
    @Override
    public List<Parameter<?>> parameters() {
        return ByteTrack.parameters(List.of(INERTIA)).stream()
                .<Parameter<?>>map(each -> each.equals(ByteTrack.LOW)
                        ? each.withDefault(0.6)
                        : each.equals(ByteTrack.LEAST_OVERLAP) ? each.withDefault(0.3) : each)
                .toList();
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        return new ByteTracker(settings, context, new Association() {
            /** Observation-centric momentum. */
            @Override
            public double affinity(LinkedTrack track, Detection find, double least) {
                double overlap = track.filter.box().overlap(find.box());
                Box from = track.finds.getFirst();
                double turn = Math.abs(Math.IEEEremainder(
                        direction(from, track.finds.getLast()) - direction(from, find.box()), 2 * Math.PI));
                return overlap < least
                        ? 0
                        : overlap
                                + (track.finds.size() < 2
                                        ? 0
                                        : settings.get(INERTIA) * find.score() * (0.5 - turn / Math.PI));
            }

            /** Observation-centric recovery. */
            @Override
            public double secondChance(LinkedTrack track, Detection find) {
                return track.finds.getLast().overlap(find.box()) - settings.get(ByteTrack.LEAST_OVERLAP);
            }

            /** Observation-centric re-update: the filter goes through a gap again, along the line between the finds at its ends. */
            @Override
            public void update(LinkedTrack track, Detection find) {
                if (track.unseen > 1) {
                    track.filter = track.afterFind;
                    for (int step = 1; step <= track.coasted; step++) {
                        track.filter.predict(false);
                        track.filter.update(track.finds.getLast().toward(find.box(), (double) step / track.coasted));
                    }
                } else {
                    track.filter.update(find.box());
                }
                track.afterFind = track.filter.copy();
            }

            @Override
            public Box reported(LinkedTrack track) {
                return track.coasted == 0 ? track.finds.getLast() : track.filter.box();
            }
        });
    }

    private static double direction(Box from, Box to) {
        return Math.atan2(to.centreY() - from.centreY(), to.centreX() - from.centreX());
    }
}
