package org.pursuit.experiments;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Box;
import org.pursuit.api.Candidate;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Insight;
import org.pursuit.api.Label;
import org.pursuit.api.Outline;
import org.pursuit.api.Plane;
import org.pursuit.api.Settings;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.api.Tracker;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.models.ModelStore;

/** One tracker at work on one target. It checks what goes in and what comes out, and keeps the time. */
public final class Run implements AutoCloseable {
    private static final double MOSTLY = 0.5;

    private final TrackerVariant variant;
    private final Settings settings;
    private final Backend backend;
    private final Context context;
    private final Tracker tracker;
    private final Options options;
    private final List<String> warnings = new ArrayList<>();
    private final Optional<Label> firstLabel;
    private Box image = Box.NONE;
    private int position;
    private int frames;
    private long nanoseconds;
    private boolean failed;
    private boolean sawTarget;

    /** What varies between runs of one tracker on one clip. */
    public record Options(long seed, String backend, int threads) {
        public static Options seeded(long seed) {
            return new Options(seed, "auto", Runtime.getRuntime().availableProcessors());
        }

        public Options withThreads(int count) {
            return new Options(seed, backend, count);
        }

        public Options on(String newBackend) {
            return new Options(seed, newBackend, threads);
        }
    }

    /** What --stats writes. The seconds leave out decoding, drawing and the loading of libraries and models. The models are the SHA-256 of each network, and an outside tracker has opened some files. */
    public record Stats(
            int frames,
            double trackerSeconds,
            String backend,
            String device,
            long seed,
            Map<String, Object> parameters,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> models,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> opened) {

        public Stats(
                int frames,
                double trackerSeconds,
                String backend,
                String device,
                long seed,
                Map<String, Object> parameters,
                Map<String, String> models) {
            this(frames, trackerSeconds, backend, device, seed, parameters, models, Map.of());
        }

        public Stats {
            opened = new TreeMap<>(Objects.requireNonNullElse(opened, Map.of()));
            models = new TreeMap<>(Objects.requireNonNullElse(models, Map.of()));
        }

        public Stats withFrames(int count) {
            return new Stats(count, trackerSeconds, backend, device, seed, parameters, models, opened);
        }

        /** These with the frames and the time of another pass. */
        public Stats plus(Stats more) {
            Map<String, String> both = new TreeMap<>(more.opened);
            both.putAll(opened);
            return new Stats(
                    frames + more.frames,
                    trackerSeconds + more.trackerSeconds,
                    more.backend,
                    more.device,
                    seed,
                    parameters,
                    more.models,
                    both);
        }
    }

    public Run(RunEnvironment environment, TrackerVariant variant, Options options) {
        this(environment, variant, options, Optional.empty());
    }

    /** For {@link #step}, which starts the tracker from this label. With none, the tracker finds its own targets. */
    public Run(RunEnvironment environment, TrackerVariant variant, Options options, Optional<Label> firstLabel) {
        this.firstLabel = firstLabel;
        this.variant = variant;
        settings = variant.settings(environment.plugins());
        ModelStore.atHome(environment.plugins()).require(variant.plugin().models(settings));
        BackendPlugin backendPlugin = environment.backends().named(options.backend, settings);
        this.options = new Options(options.seed, backendPlugin.id(), options.threads);
        backend = backendPlugin.create(options.threads, environment.plugins());
        context = new Context(environment.plugins(), backend, options.seed, environment.device());
        try {
            tracker = variant.plugin().create(settings, context);
        } catch (RuntimeException | Error e) {
            backend.close();
            throw e;
        }
    }

    /** Tracks a whole clip, and shows each frame and its estimate to a listener. */
    public Track follow(Clip clip, BiConsumer<Frame, Estimate> listener) {
        Optional<Label> first = clip.firstBoxFor(variant).map(clip::firstLabel);
        List<Estimate> estimates = new ArrayList<>();
        List<Double> times = new ArrayList<>();
        try (FrameStream stream = new ReadAhead(clip)) {
            for (Frame frame = stream.next(); frame != null; frame = stream.next()) {
                Estimate estimate = step(frame, first);
                estimates.add(estimate);
                times.add(frame.time());
                listener.accept(frame, estimate);
            }
            warnings.addAll(stream.warnings());
        }
        return new Track(estimates, times);
    }

    /** Takes the next frame of a pass. The tracker sees the frames numbered from 1, wherever the pass starts and whichever way it goes. */
    public Estimate step(Frame frame) {
        return step(frame, firstLabel);
    }

    /** The footage's number of the frame that the latest {@link #step} took, or 0 before the first. */
    public int position() {
        return position;
    }

    private Estimate step(Frame frame, Optional<Label> first) {
        position = frame.number();
        Frame played = frame.playedAs(frames + 1);
        return frames == 0 && first.isPresent() ? start(played, first.get()) : track(played);
    }

    public Estimate start(Frame frame, Box target) {
        return start(frame, Label.visible(target));
    }

    /** Starts from a label's polygon or mask, if it has one. */
    public Estimate start(Frame frame, Label label) {
        Box target = label.box();
        Outline outline = label.outline();
        String box = "the box " + TrackFormat.numbers(target.x(), target.y(), target.width(), target.height());
        if (!target.isProper() || Math.min(target.width(), target.height()) < 0.5) {
            throw new InputException(box + " has no area; give x,y,w,h in pixels");
        }
        String size = " the image of " + frame.width() + " x " + frame.height() + " pixels; give x,y,w,h within it";
        if (target.sharedArea(frame.bounds()) == 0) {
            throw new InputException(box + " lies outside" + size);
        }
        if (target.width() > 10.0 * frame.width() || target.height() > 10.0 * frame.height()) {
            throw new InputException(box + " is far larger than" + size);
        }
        image = frame.bounds();
        if (target.sharedArea(image) < MOSTLY * target.area()) {
            Box corners = new Box(target.x(), target.y(), target.width() - target.x(), target.height() - target.y());
            warnings.add(box + " lies mostly outside the image of " + frame.width() + " x " + frame.height() + " pixels"
                    + (corners.isProper()
                            ? "; if these are corners, give x,y,w,h: "
                                    + TrackFormat.numbers(corners.x(), corners.y(), corners.width(), corners.height())
                            : ""));
        }
        return timed(() -> {
            if (outline != null && outline.box().equals(target)) {
                tracker.startOutlined(frame, outline);
            } else {
                tracker.start(frame, target);
            }
            return tracker.firstEstimate(target);
        });
    }

    public Estimate track(Frame frame) {
        image = frames == 0 ? frame.bounds() : image;
        if (!frame.bounds().equals(image)) {
            throw new InputException("frame " + frame.number() + " is " + frame.width() + " x " + frame.height()
                    + ", unlike the first; give footage of one size");
        }
        Estimate estimate = timed(() -> tracker.track(frame));
        if (!estimate.targets().stream()
                .map(Target::estimate)
                .allMatch(each -> each.box().isProper()
                        && (variant.plugin().startsProgram() || (each.confidence() >= 0 && each.confidence() <= 1)))) {
            throw new IllegalStateException("tracker '" + variant.name() + "' gave " + estimate + " in frame "
                    + frame.number() + "; a box must be finite with positive sides, and confidence in 0..1");
        }
        return estimate;
    }

    /** What a user should know about the first box and the frames so far. */
    public List<String> warnings() {
        List<String> notes = context.notes();
        boolean idle = frames > 1 && !sawTarget && variant.findsTarget() && notes.isEmpty();
        return Stream.of(
                        warnings.stream(),
                        notes.stream(),
                        Stream.of(
                                        variant.name() + " found no target in " + frames
                                                + " frames, because its detector saw none that it could follow; give a box, or another detector")
                                .filter(note -> idle),
                        backend.fallback().map(reason -> "the processor took over, because " + reason).stream())
                .flatMap(some -> some)
                .toList();
    }

    /** Its tracker as some kind, such as one whose deciding can be recorded. */
    public <T> Optional<T> as(Class<T> kind) {
        return Optional.of(tracker).filter(kind::isInstance).map(kind::cast);
    }

    public List<Candidate> candidates() {
        return tracker.candidates();
    }

    /** Whether it may be started again, on another target. One that has failed may not. */
    public boolean restarts() {
        return tracker.restarts() && !failed;
    }

    public Insight insight() {
        return tracker.insight();
    }

    public List<Plane> likeness(String feature) {
        return tracker.likeness(feature);
    }

    public Stats stats() {
        return new Stats(
                frames,
                nanoseconds / 1e9,
                backend.fallback().isPresent() ? "cpu" : options.backend,
                backend.device() + networksDevice(),
                options.seed,
                settings.asMap(),
                context.networks(),
                context.openedFiles());
    }

    Box image() {
        return image;
    }

    @Override
    public void close() {

        try (backend) {
            tracker.close();
        }
    }

    private Estimate timed(Supplier<Estimate> step) {
        long before = trackingClock();
        failed = true;
        Estimate estimate = step.get();
        failed = false;
        sawTarget = sawTarget
                || estimate.targets().stream()
                        .anyMatch(target -> target.estimate().visible());
        nanoseconds += trackingClock() - before;
        frames++;
        return estimate;
    }

    private String networksDevice() {
        boolean used = context.networks().keySet().stream().anyMatch(file -> !file.endsWith(".tflite"));
        return used && !context.device().equals(RunEnvironment.CPU) ? "; networks on " + context.device() : "";
    }

    /** It stands still while a model loads, which a recipe's parts do in the first frame. */
    private long trackingClock() {
        return System.nanoTime() - context.loadingTime().toNanos();
    }
}
