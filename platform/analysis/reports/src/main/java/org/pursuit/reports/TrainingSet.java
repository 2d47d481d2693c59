package org.pursuit.reports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Mask;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Playback;
import org.pursuit.experiments.Progress;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.Json;
import org.pursuit.media.Images;

/**
 * A track as labels for a detector or a segmenter: COCO's JSON, or YOLO's text files. A target with a mask gets that too.
 *
 * @param frames those that are labelled
 */
public record TrainingSet(Track track, Clip clip, List<Integer> frames) {

    private static final String NO_CLASS = "object";
    private static final int QUALITY = 95;

    /** The last frames are for validation, since frames from among the others would be near copies of them. */
    private static final double TRAINING = 0.8;

    /** Every so many of the frames from one on. */
    public static TrainingSet of(Track track, Clip clip, int from, int every) {
        return new TrainingSet(
                track,
                clip,
                IntStream.iterate(from, frame -> frame <= track.length(), frame -> frame + every)
                        .boxed()
                        .toList());
    }

    /** With run lengths for masks, and each target's id as track_id. */
    public String coco() {
        Box image = clip.bounds();
        List<String> classes = classes();
        List<Map<String, Object>> annotations = new ArrayList<>();
        frames.forEach(frame -> shown(frame, image).forEach(target -> {
            Mask mask = target.estimate().mask();
            Box box = box(target.estimate(), image);
            Map<String, Object> entry = new TreeMap<>(Map.of(
                    "id",
                    annotations.size() + 1,
                    "image_id",
                    frame,
                    "category_id",
                    classes.indexOf(className(target)) + 1,
                    "track_id",
                    target.id(),
                    "bbox",
                    DoubleStream.of(box.x(), box.y(), box.width(), box.height())
                            .map(value -> Math.rint(100 * value) / 100)
                            .toArray(),
                    "area",
                    mask.isEmpty() ? Math.rint(box.area()) : (double) mask.area(),
                    "iscrowd",
                    0,
                    "score",
                    target.estimate().confidence()));
            if (!mask.isEmpty()) {
                entry.put(
                        "segmentation",
                        new TreeMap<>(Map.of(
                                "size",
                                List.of((int) image.height(), (int) image.width()),
                                "counts",
                                runs(mask, image))));
            }
            if (!target.estimate().tags().name().isEmpty()) {
                entry.put("name", target.estimate().tags().name());
            }
            annotations.add(entry);
        }));
        return Json.text(new TreeMap<>(Map.of(
                "info", Map.of("description", clip.name()),
                "images",
                        frames.stream()
                                .map(frame -> new TreeMap<>(Map.of(
                                        "id",
                                        frame,
                                        "file_name",
                                        clip.frameName(frame) + ".jpg",
                                        "width",
                                        (int) image.width(),
                                        "height",
                                        (int) image.height())))
                                .toList(),
                "categories",
                        classes.stream()
                                .map(name -> new TreeMap<>(Map.of("id", classes.indexOf(name) + 1, "name", name)))
                                .toList(),
                "annotations", annotations)));
    }

    /** A text file for each frame, and classes.txt. */
    public void writeYoloLabels(Path folder) {
        writeYolo(frame -> folder);
        AtomicFiles.writeText(folder.resolve("classes.txt"), String.join("\n", classes()) + "\n");
    }

    /** The pictures too, as Ultralytics trains on them. */
    public void writeYolo(Path folder, Progress progress) {
        requireEmpty(folder);
        int lastOfTraining = frames.get(Math.max(0, (int) (TRAINING * frames.size()) - 1));
        IntFunction<String> part = frame -> frame <= lastOfTraining ? "train" : "val";
        writePictures(frame -> folder.resolve("images").resolve(part.apply(frame)), progress);
        writeYolo(frame -> folder.resolve("labels").resolve(part.apply(frame)));
        AtomicFiles.writeText(
                folder.resolve("data.yaml"),
                "train: images/train\nval: images/val\nnames:\n"
                        + classes().stream()
                                .map(name -> "  - '" + name.replace("'", "''") + "'\n")
                                .collect(Collectors.joining()));
    }

    /** The pictures too, with annotations.json. */
    public void writeCoco(Path folder, Progress progress) {
        requireEmpty(folder);
        writePictures(frame -> folder.resolve("images"), progress);
        AtomicFiles.writeText(folder.resolve("annotations.json"), coco());
    }

    private void requireEmpty(Path folder) {
        if (frames.isEmpty() || !Folders.list(folder, entry -> true).isEmpty()) {
            throw new InputException(
                    frames.isEmpty()
                            ? "the track has no frames; give another"
                            : folder + " is not empty, and two sets must not mix; choose a new folder");
        }
    }

    private void writePictures(IntFunction<Path> folder, Progress progress) {
        Set<Integer> wanted = new HashSet<>(frames);
        progress.begin("Writing", frames.size());
        try (FrameStream pictures = Playback.between(clip, frames.get(0), frames.get(frames.size() - 1))) {
            for (Frame frame = pictures.next(); frame != null; frame = pictures.next()) {
                if (wanted.remove(frame.number())) {
                    byte[] jpeg = Images.jpeg(frame, frame.width(), QUALITY);
                    AtomicFiles.write(
                            folder.apply(frame.number()).resolve(clip.frameName(frame.number()) + ".jpg"),
                            temporary -> Files.write(temporary, jpeg));
                    progress.advance(1);
                }
            }
        }
        progress.end();
        if (!wanted.isEmpty()) {
            throw new InputException(clip.name() + " ends before the track does; give the footage that was tracked");
        }
    }

    private void writeYolo(IntFunction<Path> folder) {
        Box image = clip.bounds();
        List<String> classes = classes();
        for (int frame : frames) {
            AtomicFiles.writeText(
                    folder.apply(frame).resolve(clip.frameName(frame) + ".txt"),
                    shown(frame, image)
                            .map(target -> {
                                Box box = box(target.estimate(), image);
                                double[] values = target.estimate().outline() == null
                                        ? new double[] {box.centreX(), box.centreY(), box.width(), box.height()}
                                        : Contours.joined(target.estimate().mask());
                                return IntStream.range(0, values.length)
                                        .mapToObj(i -> String.format(
                                                Locale.ROOT,
                                                " %.6f",
                                                Math.max(
                                                        0,
                                                        Math.min(
                                                                1,
                                                                values[i]
                                                                        / (i % 2 == 0
                                                                                ? image.width()
                                                                                : image.height())))))
                                        .collect(Collectors.joining(
                                                "", String.valueOf(classes.indexOf(className(target))), "\n"));
                            })
                            .collect(Collectors.joining()));
        }
    }

    private Stream<Target> shown(int frame, Box image) {
        return track.at(frame).targets().stream()
                .filter(target -> target.estimate().visible()
                        && box(target.estimate(), image).isProper());
    }

    private static Box box(Estimate estimate, Box image) {
        return (estimate.outline() == null ? estimate.box() : estimate.outline().box()).within(image);
    }

    private List<String> classes() {
        return track.estimates().stream()
                .flatMap(each -> each.targets().stream())
                .filter(target -> target.estimate().visible())
                .map(TrainingSet::className)
                .distinct()
                .sorted()
                .toList();
    }

    private static String className(Target target) {
        return target.estimate().tags().className().isEmpty()
                ? NO_CLASS
                : target.estimate().tags().className().replaceAll("\\R", " ");
    }

    /** COCO counts down the columns. It writes each run, less the one two before it, in signed groups of five bits. */
    private static String runs(Mask mask, Box image) {
        long height = (long) image.height();
        List<Long> edges = new ArrayList<>(List.of(0L));
        Box box = mask.box().within(image);
        Mask.of(new Box(box.y(), box.x(), box.height(), box.width()), (y, x) -> mask.contains(x, y))
                .forEachSpan((x, from, to) -> {
                    if (edges.size() > 1 && edges.get(edges.size() - 1) == x * height + from) {
                        edges.remove(edges.size() - 1);
                    } else {
                        edges.add(x * height + from);
                    }
                    edges.add(x * height + to);
                });
        if (edges.get(edges.size() - 1) < (long) image.area()) {
            edges.add((long) image.area());
        }
        StringBuilder text = new StringBuilder();
        for (int i = 1; i < edges.size(); i++) {
            long value = edges.get(i) - edges.get(i - 1) - (i > 3 ? edges.get(i - 2) - edges.get(i - 3) : 0);
            for (boolean more = true; more; ) {
                int group = (int) (value & 31);
                value >>= 5;
                more = value != (group < 16 ? 0 : -1);
                text.append((char) ('0' + group + (more ? 32 : 0)));
            }
        }
        return text.toString();
    }
}
