package org.pursuit.detectors.isc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.detection.LabelledImage;
import org.pursuit.detection.SizeRange;

/** Fits {@code isc}: the chains grow in rounds, each against the backgrounds that the last round's still took for objects. */
final class IscTraining {
    private static final Parameter<Integer> SAMPLES = Parameter.integer(
            "samples", 100_000, 3000, 500_000, "The augmented windows to learn from; time grows with it.");
    private static final Parameter<Boolean> MIRROR =
            Parameter.flag("mirror", true, "Whether an object's mirror image is one too.");
    private static final Parameter<Integer> SEED = Parameter.integer("seed", 1, 0, Integer.MAX_VALUE, "The seed.");
    static final List<Parameter<?>> PARAMETERS = List.of(SAMPLES, MIRROR, SEED);

    /** The ten pose classes' yaw, pitch and roll. Those with no examples are left out. */
    private static final double[][] CLASSES = {
        {0, 0, 0},
        {25, 0, 0},
        {-25, 0, 0},
        {50, 0, 0},
        {-50, 0, 0},
        {78, 0, 0},
        {-78, 0, 0},
        {0, -35, 0},
        {0, 0, 30},
        {0, 0, -30}
    };
    /** Steeper views show little of a face, and would cost many false alarms. */
    private static final double MOST_PITCH = 45;

    private static final int[] GATE_LENGTHS = {4, 12, 32, 80, 128};
    private static final int[] VIEW_LENGTHS = {32, 96, 192};
    private static final int CLUTTER_SIDE = 256;
    private static final int BATCH = 50;
    /** A window that overlaps an object by more is no background. */
    private static final double MOST_OVERLAP = 0.2;
    /** The share of background pictures that have a find above the model's bias. */
    private static final double FALSE_ALARMS = 0.04;

    private final List<LabelledImage> images;
    private final Consumer<String> progress;
    private final SplittableRandom random;
    private final int sampleCount;
    private final double aspect;
    private final SyntheticBackgrounds clutter;
    private final Augmentation augmentation;
    private final ThreadLocal<IscScanner> scanners = ThreadLocal.withInitial(IscScanner::new);
    private int step;

    IscTraining(List<LabelledImage> images, Settings settings, Consumer<String> progress) {
        this.images = images;
        this.progress = progress;
        random = new SplittableRandom(settings.get(SEED));
        sampleCount = settings.get(SAMPLES);
        double[] aspects = images.stream()
                .flatMap(IscTraining::usable)
                .mapToDouble(pose -> pose.box().width() / pose.box().height())
                .sorted()
                .toArray();
        if (aspects.length == 0) {
            throw new InputException("no image has an object within 45 degrees of pitch; label some");
        }
        aspect = aspects[aspects.length / 2];
        List<TrainingPatch> cutouts = images.parallelStream()
                .flatMap(image -> usable(image)
                        .map(pose -> new TrainingPatch(image.image().get(), pose, aspect)))
                .toList();
        clutter = new SyntheticBackgrounds(cutouts);
        augmentation = new Augmentation(cutouts, clutter, settings.get(MIRROR), random);
        progress.accept("learning from " + cutouts.size() + " objects");
    }

    IscModel run() {
        List<Augmentation.Sample> samples = each(sampleCount, augmentation::draw);
        List<List<Augmentation.Sample>> classes = samples.stream()
                .collect(Collectors.groupingBy(sample -> classOf(sample.pose()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(members -> members.size() >= sampleCount / 100)
                .toList();
        IscModel model = new IscModel(aspect, Chain.EMPTY, List.of(new IscModel.View(0, 0, 0, Chain.EMPTY)), 0);
        for (int length : GATE_LENGTHS) {
            announce("growing " + length + " shared tests");
            Chain gate = new ChainGrowth(
                            Chain.EMPTY,
                            model.gate(),
                            patterns(samples),
                            mine(model, sampleCount / 2).get(0))
                    .to(length, random);
            model = new IscModel(aspect, gate, model.views(), 0);
        }
        model = new IscModel(
                aspect,
                model.gate(),
                classes.stream().map(IscTraining::emptyView).toList(),
                0);
        for (int length : VIEW_LENGTHS) {
            announce("growing " + length + " tests for each pose class");
            List<List<byte[]>> backgrounds = mine(model, sampleCount / 8);
            List<IscModel.View> views = new ArrayList<>();
            for (IscModel.View view : model.views()) {
                Chain chain = new ChainGrowth(
                                model.gate(),
                                view.chain(),
                                patterns(classes.get(views.size())),
                                backgrounds.get(views.size()))
                        .to(length, random);
                views.add(new IscModel.View(view.yaw(), view.pitch(), view.roll(), chain));
            }
            model = new IscModel(aspect, model.gate(), views, 0);
        }
        announce("setting the threshold");
        return new IscModel(aspect, model.gate(), model.views(), bias(model));
    }

    private void announce(String work) {
        progress.accept("step " + ++step + " of " + (GATE_LENGTHS.length + VIEW_LENGTHS.length + 1) + ": " + work);
    }

    /** For each view, background windows that it passes. A picture gives only a few, so that they differ. */
    private List<List<byte[]>> mine(IscModel model, int wanted) {
        List<List<byte[]>> mined = model.views().stream()
                .<List<byte[]>>map(view -> new ArrayList<>())
                .toList();
        int mostPictures = sampleCount / 20;
        int perPicture = 1 + 5 * wanted / mostPictures;
        for (int done = 0;
                done < mostPictures && mined.stream().anyMatch(windows -> windows.size() < wanted);
                done += BATCH) {
            for (List<List<byte[]>> found : each(BATCH, own -> passed(model, background(own), perPicture, own))) {
                for (int v = 0; v < mined.size(); v++) {
                    mined.get(v).addAll(mined.get(v).size() < wanted ? found.get(v) : List.of());
                }
            }
        }
        return mined;
    }

    /** A reservoir sample for each view. */
    private List<List<byte[]>> passed(IscModel model, LabelledImage picture, int most, SplittableRandom own) {
        List<List<byte[]>> kept = model.views().stream()
                .<List<byte[]>>map(view -> new ArrayList<>())
                .toList();
        int[] seen = new int[kept.size()];
        Frame frame = picture.image().get();
        scanners.get().scan(model, frame, sizesIn(frame), (level, corner, v, sum) -> {
            if (isClear(picture, Window.box(level.grid(), corner))) {
                int place = own.nextInt(++seen[v]);
                if (seen[v] <= most) {
                    kept.get(v).add(Window.patterns(level, corner));
                } else if (place < most) {
                    kept.get(v).set(place, Window.patterns(level, corner));
                }
            }
        });
        return kept;
    }

    private double bias(IscModel model) {
        double[] highest = each(sampleCount / 100 + BATCH, own -> {
                    LabelledImage picture = background(own);
                    Frame frame = picture.image().get();
                    return scanners.get().detect(model, frame, sizesIn(frame)).stream()
                            .filter(find -> isClear(picture, find.box()))
                            .mapToDouble(Detection::score)
                            .max()
                            .orElse(0);
                })
                .stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        return highest[(int) ((1 - FALSE_ALARMS) * highest.length)];
    }

    private LabelledImage background(SplittableRandom own) {
        return own.nextInt(4) == 0
                ? images.get(own.nextInt(images.size()))
                : new LabelledImage(() -> clutter.photograph(CLUTTER_SIDE, own), List.of());
    }

    /** Each item has chance of its own, so that the threads do not show in the result. */
    private <T> List<T> each(int count, Function<SplittableRandom, T> work) {
        return Stream.generate(random::split).limit(count).toList().parallelStream()
                .map(work)
                .toList();
    }

    private static SizeRange sizesIn(Frame frame) {
        double side = Math.sqrt(frame.bounds().area());
        return new SizeRange(Window.OBJECT * Math.max(1, side / CLUTTER_SIDE), side);
    }

    private static boolean isClear(LabelledImage picture, Box window) {
        return picture.objects().stream().allMatch(object -> object.box().overlap(window) < MOST_OVERLAP);
    }

    private static Stream<Pose> usable(LabelledImage image) {
        return image.objects().stream().filter(pose -> Math.abs(pose.pitch()) <= MOST_PITCH);
    }

    private static int classOf(Pose pose) {
        return IntStream.range(0, CLASSES.length)
                .boxed()
                .min(Comparator.comparingDouble(c -> Math.pow(pose.yaw() - CLASSES[c][0], 2)
                        + Math.pow(pose.pitch() - CLASSES[c][1], 2)
                        + Math.pow(pose.roll() - CLASSES[c][2], 2)))
                .orElseThrow();
    }

    private static IscModel.View emptyView(List<Augmentation.Sample> members) {
        ToDoubleFunction<ToDoubleFunction<Pose>> mean = angle -> members.stream()
                .map(Augmentation.Sample::pose)
                .mapToDouble(angle)
                .average()
                .orElse(0);
        return new IscModel.View(
                mean.applyAsDouble(Pose::yaw),
                mean.applyAsDouble(Pose::pitch),
                mean.applyAsDouble(Pose::roll),
                Chain.EMPTY);
    }

    private static List<byte[]> patterns(List<Augmentation.Sample> samples) {
        return samples.stream().map(Augmentation.Sample::patterns).toList();
    }
}
