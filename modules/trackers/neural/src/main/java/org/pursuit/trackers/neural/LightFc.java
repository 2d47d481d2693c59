package org.pursuit.trackers.neural;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;

/** Li et al.'s LightFC with its published settings, or another export of the OSTrack family in its place. */
@ServiceProvider(service = TrackerPlugin.class)
public final class LightFc implements TrackerPlugin {
    private static final String ID = "lightfc";
    private static final Parameter<String> NETWORK =
            Parameter.text("network", ID, "The model lightfc, or the path of an ONNX export of the OSTrack family.");
    private static final Parameter<Double> SEARCH_FACTOR = Parameter.number(
                    "search-factor", 4, 2, 10, "The side of the search crop that the network was trained on.")
            .in("target sizes");

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String help() {
        return "A stronger and slower Siamese network, as published; has no memory and never reports a loss; needs the model lightfc, or an export like it.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(NETWORK, SEARCH_FACTOR, PublishedLoop.WHOLE_PIXELS);
    }

    @Override
    public List<String> models() {
        return List.of(ID);
    }

    @Override
    public List<String> models(Settings settings) {
        return settings.get(NETWORK).equals(ID) ? models() : List.of();
    }

    @Override
    public boolean usesSeed() {
        return false;
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        return new PublishedLoop(settings.asMap(), context);
    }
}
