package org.pursuit.filter;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;

/** What tells one target from another of its kind: its colours and a coarse picture. It should learn only while the target is alone. */
public final class Appearance implements AutoCloseable {
    private final List<Feature> colours;
    private final Feature picture;
    private final float[] distance = new float[1];

    /** Colours are counted in some level stripes, which tell a coat from trousers, and hair from a face. */
    public Appearance(Context context, Frame frame, Box target, int stripes) {
        colours = Stream.generate(() -> feature(context, "ycbcr", Map.of("learning-rate", 0.1)))
                .limit(stripes)
                .toList();
        picture = feature(context, "template", Map.of("learning-rate", 0.2, "samples", 10));
        for (int s = 0; s < stripes; s++) {
            colours.get(s).start(frame, stripe(target, s));
        }
        picture.start(frame, inner(target));
    }

    /** About 0.1 for the target itself, and 1 for something else. */
    public double unlikeness(Frame frame, Box box) {
        return colourUnlikeness(frame, box) + pictureUnlikeness(frame, box);
    }

    public double pictureUnlikeness(Frame frame, Box box) {
        picture.score(frame, Particles.of(inner(box)), distance);
        return distance[0] * distance[0] / 3;
    }

    /** The part of {@link #unlikeness} that bears a turn of the target, and a box that fits it badly. */
    public double colourUnlikeness(Frame frame, Box box) {
        double sum = 0;
        for (int s = 0; s < colours.size(); s++) {
            colours.get(s).score(frame, Particles.of(stripe(box, s)), distance);
            sum += distance[0];
        }
        return 1.5 * sum / colours.size();
    }

    public void learn(Frame frame, Box box) {
        for (int s = 0; s < colours.size(); s++) {
            colours.get(s).update(frame, stripe(box, s));
        }
        picture.update(frame, inner(box));
    }

    private Box stripe(Box box, int index) {
        double height = box.height() / colours.size();
        return new Box(box.x(), box.y() + index * height, box.width(), height);
    }

    private static Box inner(Box box) {
        return box.scaled(0.8);
    }

    private static Feature feature(Context context, String id, Map<String, ?> changes) {
        FeaturePlugin plugin = context.plugins().get(FeaturePlugin.class, id);
        return plugin.create(context.plugins().settings(plugin, changes), context);
    }

    @Override
    public void close() {
        colours.forEach(Feature::close);
        picture.close();
    }
}
