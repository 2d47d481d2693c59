package org.pursuit.features.siamese;

import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

@ServiceProvider(service = FeaturePlugin.class)
public final class SiamesePlugin implements FeaturePlugin {
    private static final List<String> MODELS = List.of("nanotrack", "lightfc");

    static final Parameter<String> NETWORK = Parameter.text(
            "network",
            "nanotrack",
            "The model nanotrack or lightfc, or the path of an ONNX export of the OSTrack family.");
    static final Parameter<Double> SEARCH_FACTOR = Parameter.number(
                    "search-factor",
                    4,
                    2,
                    10,
                    "For the OSTrack family: the side of the search crop that the network was trained on.")
            .in("target sizes");
    static final Parameter<Double> PENALTY =
            Parameter.number("penalty", 0.138, 0, 10, "For nanotrack: the cost of a change in size or shape.");
    static final Parameter<Double> WINDOW = Parameter.number(
            "window", 0.455, 0, 1, "For nanotrack: the say of nearness to the last place, beside the network's score.");
    static final Parameter<Double> SIZE_RATE = Parameter.number(
            "size-rate",
            0.348,
            0,
            1,
            "For nanotrack: the share of the way that a peak's size goes toward the regressed one.");
    static final Parameter<Integer> PASSES = Parameter.integer(
            "passes",
            2,
            1,
            8,
            "The most passes in a frame. Those after the first look where distant particles gather, and only while the target is not found.");
    private static final Parameter<Double> FIT = Parameter.number(
            "fit",
            0,
            0,
            1,
            "How far each reported box is changed as the first box differs from the network's own box for it.");
    static final Parameter<Boolean> WHOLE_PIXELS = Parameter.flag(
            "whole-pixels",
            false,
            "Whether crops are rounded to whole pixels, as published. Exact ones fit small targets better.");

    @Override
    public String id() {
        return "siamese";
    }

    @Override
    public String help() {
        return "A Siamese network against the first frame's template; fits any shape, takes look-alikes for the target; needs a model.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(NETWORK, SEARCH_FACTOR, PENALTY, WINDOW, SIZE_RATE, PASSES, WHOLE_PIXELS, FIT);
    }

    @Override
    public List<String> models() {
        return List.of("nanotrack");
    }

    @Override
    public List<String> models(Settings settings) {
        return Stream.of(settings.get(NETWORK)).filter(MODELS::contains).toList();
    }

    @Override
    public boolean proposes() {
        return true;
    }

    @Override
    public double sigma() {
        return 0.05;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        String name = settings.get(NETWORK);
        return new Siamese(
                switch (name) {
                    case "nanotrack" -> new NanoTrackNetwork(settings, context);
                    case "lightfc" -> OsTrackNetwork.lightFc(settings, context);
                    default -> {
                        if (!name.matches(".*[./\\\\].*")) {
                            throw InputException.unknown("network", name, List.of("nanotrack", "lightfc", "FILE.onnx"));
                        }
                        yield new OsTrackNetwork(name, settings, context.network(name), null);
                    }
                },
                settings.get(PASSES),
                settings.get(FIT));
    }
}
