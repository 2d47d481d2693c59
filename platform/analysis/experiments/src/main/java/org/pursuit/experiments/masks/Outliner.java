package org.pursuit.experiments.masks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Backend;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Mask;
import org.pursuit.api.Outline;
import org.pursuit.api.Prompt;
import org.pursuit.api.Segmenter;
import org.pursuit.api.SegmenterPlugin;
import org.pursuit.api.Settings;
import org.pursuit.api.Target;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.models.ModelStore;

/** Gives each target of one pass its mask. Each has a segmenter of its own, and a pixel has one owner. */
public final class Outliner implements AutoCloseable {

    /** A target that has had no row for so many frames has gone, and what was learned of it goes too. */
    private static final int FORGOTTEN = 100;

    private final SegmenterPlugin plugin;
    private final Settings settings;
    private final boolean keepsOwn;
    private final Backend backend;
    private final Context context;
    private final Map<Integer, Segmenter> segmenters = new HashMap<>();
    private final Map<Integer, Integer> lastSeen = new HashMap<>();
    private long nanoseconds;

    /** A mask, and whether it is a user's, which nothing takes from. */
    private record Claim(int id, Mask mask, boolean given) {}

    private Outliner(RunEnvironment environment, SegmenterPlugin plugin, Settings all, Run.Options options) {
        this.plugin = plugin;
        settings = all.under(SegmenterPlugin.CHOICE.name() + ".");
        keepsOwn = all.get(SegmenterPlugin.CHOICE).equals("auto");
        ModelStore.atHome(environment.plugins()).require(plugin.models(settings));
        backend = environment.backend("cpu").create(options.threads(), environment.plugins());
        context = new Context(environment.plugins(), backend, options.seed(), environment.device());
    }

    public static boolean isWanted(TrackerVariant variant) {
        return !String.valueOf(variant.changes().getOrDefault(SegmenterPlugin.CHOICE.name(), "none"))
                .equals("none");
    }

    /** Null for a tracker that is to give no masks but its own. */
    public static @Nullable Outliner of(RunEnvironment environment, TrackerVariant variant, Run.Options options) {
        if (!isWanted(variant)) {
            return null;
        }
        Settings all = variant.settings(environment.plugins());
        return new Outliner(
                environment,
                SegmenterPlugin.chosen(environment.plugins(), all.get(SegmenterPlugin.CHOICE))
                        .orElseThrow(),
                all,
                options);
    }

    /** The masks that users have given for this frame are by the targets' ids. */
    public Estimate outline(Frame frame, Estimate all, Map<Integer, Outline> given) {
        long before = System.nanoTime() - context.loadingTime().toNanos();
        List<Claim> claims = all.targets().stream()
                .filter(target -> target.estimate().visible())
                .map(target -> claim(frame, target, given.get(target.id())))
                .toList();
        Map<Integer, Mask> owned = new HashMap<>();
        claims.forEach(claim -> owned.put(claim.id, owned(claim, claims)));
        all.targets().forEach(target -> lastSeen.put(target.id(), frame.number()));
        List.copyOf(segmenters.keySet()).stream()
                .filter(id -> Math.abs(frame.number() - lastSeen.getOrDefault(id, 0)) > FORGOTTEN)
                .forEach(id -> requireNonNull(segmenters.remove(id)).close());
        nanoseconds += System.nanoTime() - context.loadingTime().toNanos() - before;
        List<Target> outlined = all.targets().stream()
                .map(target -> new Target(
                        target.id(),
                        target.estimate()
                                .outlined(
                                        owned.containsKey(target.id())
                                                ? requireNonNull(owned.get(target.id()))
                                                        .outline()
                                                : null)))
                .toList();
        return all.crowd() == null ? outlined.get(0).estimate() : Estimate.of(outlined);
    }

    /** The mask that a user's box or clicks stand for. */
    public Mask prompted(Frame frame, Prompt prompt) {
        try (Segmenter segmenter = plugin.create(settings, context)) {
            return segmenter.outline(frame, prompt);
        }
    }

    /** Some stats with the segmenters' time and networks added. */
    public Run.Stats addedTo(Run.Stats stats) {
        Map<String, String> models = new TreeMap<>(stats.models());
        models.putAll(context.networks());
        return stats.plus(new Run.Stats(
                0, nanoseconds / 1e9, stats.backend(), stats.device(), stats.seed(), stats.parameters(), models));
    }

    @Override
    public void close() {
        try (backend) {
            segmenters.values().forEach(Segmenter::close);
        }
    }

    private Claim claim(Frame frame, Target target, @Nullable Outline given) {
        if (given == null && keepsOwn && target.estimate().outline() != null) {
            return new Claim(target.id(), target.estimate().mask(), false);
        }
        Segmenter segmenter = segmenters.computeIfAbsent(target.id(), id -> plugin.create(settings, context));
        if (given == null) {
            return new Claim(
                    target.id(), segmenter.segment(frame, target.estimate().box()), false);
        }
        Mask mask = Mask.of(given).within(Mask.of(frame.bounds()));
        segmenter.learn(frame, mask);
        return new Claim(target.id(), mask, true);
    }

    private Mask owned(Claim own, List<Claim> all) {
        Mask mask = own.mask;
        for (Claim other : all) {
            Mask shared = other.id == own.id ? Mask.EMPTY : mask.within(other.mask);
            if (!shared.isEmpty()) {
                // Of two that are as sure, the smaller is more likely in front, since it would not show otherwise.
                boolean yields = other.mask.area() < own.mask.area()
                        || (other.mask.area() == own.mask.area() && other.id < own.id);
                mask = mask.minus(Mask.of(
                        shared.box(),
                        (x, y) -> shared.contains(x, y)
                                && (yields
                                        ? logOdds(other, x, y) >= logOdds(own, x, y)
                                        : logOdds(other, x, y) > logOdds(own, x, y))));
            }
        }
        return mask;
    }

    private double logOdds(Claim claim, int x, int y) {
        Segmenter segmenter = segmenters.get(claim.id);
        return claim.given ? Double.POSITIVE_INFINITY : segmenter == null ? 0 : segmenter.logOdds(x, y);
    }
}
