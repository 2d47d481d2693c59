package org.pursuit.features.correlation;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

@ServiceProvider(service = FeaturePlugin.class)
public final class CorrelationPlugin implements FeaturePlugin {
static final Parameter<Integer> CELLS = Parameter.integer("cells", 36, 0, 1000, "x");
static final Parameter<Double> SHAPE = Parameter.number("shape", 0.7, 0, 1000, "x");
static final Parameter<Double> WINDOW = Parameter.number("window", 4, 0, 1000, "x");
static final Parameter<Integer> PIXELS = Parameter.integer("pixels", 4, 0, 1000, "x");
static final Parameter<Integer> DIRECTIONS = Parameter.integer("directions", 12, 0, 1000, "x");
static final Parameter<Double> NOISE = Parameter.number("noise", 0.004, 0, 1000, "x");
static final Parameter<Double> GREY = Parameter.number("grey", 1, 0, 1000, "x");
static final Parameter<Double> HUE = Parameter.number("hue", 1.2, 0, 1000, "x");
static final Parameter<Double> FADE = Parameter.number("fade", 2, 0, 1000, "x");
static final Parameter<Double> INERTIA = Parameter.number("inertia", 25, 0, 1000, "x");
static final Parameter<Double> LEAK = Parameter.number("leak", 1, 0, 1000, "x");
static final Parameter<Double> SUPPORT = Parameter.number("support", 1.15, 0, 1000, "x");
static final Parameter<Double> SHARPNESS = Parameter.number("sharpness", 0.09, 0, 1000, "x");
static final Parameter<Double> FIRST = Parameter.number("first", 0.1, 0, 1000, "x");
static final Parameter<Double> SLOW = Parameter.number("slow", 0.2, 0, 1000, "x");
static final Parameter<Double> SLOW_RATE = Parameter.number("slow-rate", 0.02, 0, 1000, "x");
static final Parameter<Integer> SCALES = Parameter.integer("scales", 9, 0, 1000, "x");
static final Parameter<Double> SCALE_STEP = Parameter.number("scale-step", 1.06, 0, 1000, "x");
static final Parameter<Double> SCALE_RATE = Parameter.number("scale-rate", 0.025, 0, 1000, "x");
static final Parameter<Double> SCALE_MARGIN = Parameter.number("scale-margin", 1.25, 0, 1000, "x");
static final Parameter<Double> SCALE_CELLS = Parameter.number("scale-cells", 6, 0, 1000, "x");
static final Parameter<Integer> SCALE_PIXELS = Parameter.integer("scale-pixels", 4, 0, 1000, "x");
static final Parameter<Double> SCALE_SIGMA = Parameter.number("scale-sigma", 0.7, 0, 1000, "x");
static final Parameter<Integer> WINDOWS = Parameter.integer("windows", 3, 0, 1000, "x");
static final Parameter<Double> START = Parameter.number("start", 0.65, 0, 1000, "x");
static final Parameter<Double> ENOUGH = Parameter.number("enough", 0.7, 0, 1000, "x");
static final Parameter<Double> RECENTRE = Parameter.number("recentre", 0.4, 0, 1000, "x");
static final Parameter<Double> RESAMPLE = Parameter.number("resample", 0.3, 0, 1000, "x");
static final Parameter<Double> SCALE_GAIN = Parameter.number("scale-gain", 0.8, 0, 1000, "x");
static final Parameter<Double> SHAPE_GAIN = Parameter.number("shape-gain", 0, 0, 1000, "x");
static final Parameter<Double> FAR = Parameter.number("far", 0.3, 0, 1000, "x");
static final Parameter<Double> SPREAD = Parameter.number("spread", 0.1, 0, 1000, "x");
static final Parameter<Double> SIZE_COST = Parameter.number("size-cost", 1, 0, 1000, "x");
static final Parameter<Double> USUAL_RATE = Parameter.number("usual-rate", 0.04, 0, 1000, "x");
static final Parameter<Double> TRUST = Parameter.number("trust", 0.3, 0, 1000, "x");
static final Parameter<Double> HEAL = Parameter.number("heal", 0.15, 0, 1000, "x");
static final Parameter<Double> GATE = Parameter.number("gate", 0.5, 0, 1000, "x");
static final Parameter<Double> CAP = Parameter.number("cap", 1, 0, 1000, "x");
static final Parameter<Double> RESTORE = Parameter.number("restore", 0.5, 0, 1000, "x");
static final Parameter<Double> STABLE_RATE = Parameter.number("stable-rate", 0.01, 0, 1000, "x");
static final Parameter<Double> SIZE_FAR = Parameter.number("size-far", 0.4, 0, 1000, "x");
@Override public String id() { return "correlation"; }
@Override public String help() { return "x"; }
@Override public List<Parameter<?>> parameters() { return List.of(CELLS, SIZE_FAR, STABLE_RATE, RESTORE, CAP, GATE, HEAL, TRUST, SHAPE, WINDOW, PIXELS, DIRECTIONS, NOISE, GREY, HUE, FADE, INERTIA, LEAK, SUPPORT, SHARPNESS, FIRST, SLOW, SLOW_RATE, SCALES, SCALE_STEP, SCALE_RATE, SCALE_MARGIN, SCALE_CELLS, SCALE_PIXELS, SCALE_SIGMA, WINDOWS, START, ENOUGH, RECENTRE, RESAMPLE, SCALE_GAIN, SHAPE_GAIN, FAR, SPREAD, SIZE_COST, USUAL_RATE); }
@Override public double sigma() { return 0.03; }
@Override public Feature create(Settings settings, Context context) { return new CorrelationFeature(settings, context); }
}
