package org.pursuit.trackers.multihead;

import java.util.Map;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;

/** What tells one head from another: its colours and a coarse picture, learned only while it is alone. */
final class HeadAppearance implements AutoCloseable {
    private final Feature colour;
    private final Feature picture;
    private final float[] distance = new float[1];

    HeadAppearance(Context context, Frame frame, Box head) {
        colour = feature(context, "ycbcr", Map.of("learning-rate", 0.1));
        picture = feature(context, "template", Map.of("learning-rate", 0.2, "samples", 10));
        colour.start(frame, head);
        picture.start(frame, inner(head));
    }

    /** About 0.1 for the head itself, and 1 for something else. */
    double unlikeness(Frame frame, Box head) {
        colour.score(frame, Particles.of(head), distance);
        double colours = distance[0];
        picture.score(frame, Particles.of(inner(head)), distance);
        return 1.5 * colours + distance[0] * distance[0] / 3;
    }

    void learn(Frame frame, Box head) {
        colour.update(frame, head);
        picture.update(frame, inner(head));
    }

    private static Box inner(Box head) {
        return head.scaled(0.8);
    }

    private static Feature feature(Context context, String id, Map<String, ?> changes) {
        FeaturePlugin plugin = context.plugins().get(FeaturePlugin.class, id);
        return plugin.create(context.plugins().settings(plugin, changes), context);
    }

    @Override
    public void close() {
        colour.close();
        picture.close();
    }
}
