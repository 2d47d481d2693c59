package org.pursuit.features.correlation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Coverage;
import org.pursuit.api.Detection;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;
import org.pursuit.api.VectorMath;

/** Opens windows where it is asked to look, proposes their peaks, and gives each model's response there as evidence. */
final class Correlation implements Feature {
    /** In target sizes off a window's middle. The window fades outward, so further out it is opened again. */
    private static final double CENTRED = 0.3;

    private static final int MOST_PEAKS = 3;

    /** A lesser peak is proposed if it has this share of the highest one's height. */
    private static final double LESSER_PEAK = 0.35;

    /** A response of mere noise. */
    private static final double NOISE = 0.003;

    /** As a share of the usual height. */
    private static final double WEAK_PEAK = 0.83;

    private static final double USUAL_RATE = 0.04;

    private final Settings settings;
    private final VectorMath vectors;

    /** The first few are open in the current frame. */
    private final List<Response> windows = new ArrayList<>();

    private final List<Detection> peaks = new ArrayList<>();
    private final List<ScaleFilter> sizers = new ArrayList<>();
    private @Nullable Sampler sampler;
    private @Nullable Models models;
    private @Nullable Frame current;
    private int opened;
    private int searches;
    private Box last = Box.NONE;
    private double usualPeak;
    private double firstPeak;

    Correlation(Settings settings, VectorMath vectors) {
        this.settings = settings;
        this.vectors = vectors;
    }

    @Override
    public void start(Frame frame, Box target) {
        sampler = new Sampler(settings, target);
        Planes sample = sampler.planes();
        sampler.sample(frame, target, sample);
        models = new Models(settings, sampler, sample);
        if (settings.get(CorrelationPlugin.SCALE_GAIN) > 0) {
            sizers.add(new ScaleFilter(vectors, frame, target, 1, settings.get(CorrelationPlugin.SCALE_GAIN)));
        }
        if (settings.get(CorrelationPlugin.SHAPE_GAIN) > 0) {
            sizers.add(new ScaleFilter(vectors, frame, target, -1, settings.get(CorrelationPlugin.SHAPE_GAIN)));
        }
        last = target;
        firstPeak = Math.max(NOISE, windowOn(frame, target).height(Models.LATEST, target));
        // A filter answers its own training frame higher than any later one.
        usualPeak = firstPeak * 2 / 3;
    }

    @Override
    public List<Box> propose(Frame frame, Box around) {
        enter(frame);
        if (searches >= settings.get(CorrelationPlugin.WINDOWS)) {
            return List.of();
        }
        boolean firstSearch = searches++ == 0;
        List<Box> found = new ArrayList<>();
        for (Box peak : open(frame, around).peaks(firstSearch ? MOST_PEAKS : 1, LESSER_PEAK)) {
            Response window = windowOn(frame, peak);
            Box box = window.climb(peak);
            if (firstSearch && found.isEmpty()) {
                // A size that is measured on a weak peak is mostly noise.
                double trust = Math.min(1, window.height(Models.LATEST, box) / (WEAK_PEAK * usualPeak));
                for (ScaleFilter sizer : sizers) {
                    box = sizer.fit(frame, box, trust * trust);
                }
            }
            found.add(box);
            peaks.add(new Detection(box, window.height(Models.LATEST, box)));
        }
        return found;
    }

    /** In logarithms, so that a shortfall is a ratio. The offsets keep noise from counting. */
    @Override
    public Map<String, Double> evidence(Frame frame, Box box) {
        Response window = windowOn(frame, box);
        double latest = window.height(Models.LATEST, box);
        return Map.of(
                "latest",
                StrictMath.log(0.15 + latest / firstPeak),
                "first",
                StrictMath.log(0.15 + window.height(Models.FIRST, box) / firstPeak),
                "sharpness",
                StrictMath.log(0.5 + latest / window.deviation()));
    }

    @Override
    public List<Detection> peaks(Frame frame, Particles particles) {
        enter(frame);
        if (searches == 0) {
            Coverage coverage = new Coverage(1);
            Optional<Box> place = Optional.of(last);
            while (place.isPresent() && !propose(frame, place.get()).isEmpty()) {
                coverage.add(place.get());
                place = coverage.next(particles, 0.05);
            }
        }
        return List.copyOf(peaks);
    }

    /** A particle that has not the size of the peak beside it scores less. */
    @Override
    public void score(Frame frame, Particles particles, float[] distances) {
        Box sized = peaks(frame, particles).get(0).box();
        for (int i = 0; i < particles.count(); i++) {
            double most = 0;
            for (int w = 0; w < opened && !particles.hidden()[i]; w++) {
                most = Math.max(
                        most,
                        windows.get(w)
                                .responseAt(particles.centreX()[i], particles.centreY()[i]));
            }
            double growth = particles.width()[i] / sized.width() + particles.height()[i] / sized.height() - 2;
            distances[i] = (float) (1 - most / usualPeak / (1 + Math.abs(growth)));
        }
    }

    @Override
    public double likeness(float distance) {
        return Math.max(0, Math.min(1, 1 - distance));
    }

    @Override
    public void update(Frame frame, Box estimate) {
        Response window = windowOn(frame, estimate);
        usualPeak += USUAL_RATE * (Math.max(NOISE, window.height(Models.LATEST, estimate)) - usualPeak);
        requireNonNull(models).learn(window.sample, window.right(estimate.centreX()), window.down(estimate.centreY()));
        for (ScaleFilter sizer : sizers) {
            sizer.learn(frame, estimate);
        }
        last = estimate;
    }

    private void enter(Frame frame) {
        if (frame != current) {
            current = frame;
            opened = 0;
            searches = 0;
            peaks.clear();
        }
    }

    /** A window of this frame that has the box near its middle, at about its size. */
    private Response windowOn(Frame frame, Box box) {
        enter(frame);
        return windows.stream()
                .limit(opened)
                .filter(window -> window.box().centreDistance(box) < CENTRED * box.size()
                        && Math.abs(StrictMath.log(window.box().size() / box.size())) < CENTRED)
                .findFirst()
                .orElseGet(() -> open(frame, box));
    }

    private Response open(Frame frame, Box around) {
        if (opened == windows.size()) {
            windows.add(new Response(requireNonNull(sampler)));
        }
        Response window = windows.get(opened++);
        window.open(frame, around, requireNonNull(models));
        return window;
    }
}
