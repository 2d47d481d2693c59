package org.pursuit.trackers.neural;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Parameter;
import org.pursuit.api.Recipe;
import org.pursuit.api.Settings;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.candidates.WeighedTracker;

/** The network fits the shape. The features that learn as they go tell the target from its look-alikes, and say when it is hidden. */
@ServiceProvider(service = TrackerPlugin.class)
public final class PursuitNet implements WeighedTracker {
    @Override
    public String id() {
        return "pursuit-net";
    }

    @Override
    public String help() {
        return "A Siamese network with the default tracker's parts; regains a lost target, and doubts when a look-alike is near; needs the model nanotrack.";
    }

    @Override
    public List<String> models() {
        return List.of("nanotrack");
    }

    /** The feature siamese names the one that it runs. */
    @Override
    public List<String> models(Settings settings) {
        return List.of();
    }

    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .prior("peaks", Map.of("scale-spread", 0))
                .prior("random-walk", Map.of("share", 0, "spread", 0.8, "scale-spread", 0))
                .prior("constant-velocity", Map.of("share", 0, "velocity-rate", 0.3, "scale-spread", 0))
                .prior("memory", Map.of("share", 0))
                .prior("re-detection", Map.of("share", 0.27, "doubt", 0.75, "budget", 16_000, "scale-spread", 0))
                .feature("siamese", Map.of("passes", 3, "size-rate", 0.85, "fit", 0.7))
                .feature("correlation", Map.of("propose", false, "scale-gain", 0))
                .feature("segmentation", Map.of("fit", 0))
                .feature("colour-layout")
                .feature("depth", Map.of("weight", 2))
                .occlusion(Map.of("level", 0.6, "probation", 4, "refinements", 0))
                .set("particles", 200)
                .set("estimator", "mode")
                .set("fusion", "regularised")
                .set("learn-above", 0.7);
    }

    private static final Parameter<String> NETWORK = Parameter.text(
            "network",
            "nanotrack",
            "The model nanotrack or lightfc, or the path of an ONNX export of the OSTrack family.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(NETWORK, WEIGHING);
    }

    @Override
    public Map<String, ?> impliedDefaults(Settings chosen) {
        return Map.of("siamese.network", chosen.get(NETWORK));
    }

    /** The scores of the OSTrack family mean much the same as LightFC's. */
    @Override
    public String ownWeighing(Settings settings) {
        return "nanotrack".equals(settings.asMap().get("siamese.network")) ? "net-nanotrack.csv" : "net-lightfc.csv";
    }
}
