package org.pursuit.segmenters;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Segmenter;
import org.pursuit.api.SegmenterPlugin;
import org.pursuit.api.Settings;

@ServiceProvider(service = SegmenterPlugin.class)
public final class ColourSegmenter implements SegmenterPlugin {

    @Override
    public String id() {
        return "colour";
    }

    @Override
    public String help() {
        return "Masks from colours, motion and edges; needs no weights, and may take in a shadow or a neighbour of the same colour.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Terms.KEYS,
                Terms.RECENT,
                Terms.CARRIED,
                Terms.MOTION,
                Terms.BOX,
                Terms.NEIGHBOURS,
                Terms.BIAS,
                Terms.RATE,
                Terms.CELLS);
    }

    @Override
    public Segmenter create(Settings settings, Context context) {
        return new WeighingSegmenter(settings, null);
    }
}
