package org.pursuit.experiments.masks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Mask;
import org.pursuit.api.Prompt;
import org.pursuit.api.Tags;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.FileNames;
import org.pursuit.files.boxes.ImageSizes;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.media.MaskImage;

/** Makes keys of images of masks, and of clicks. */
public final class MaskKeys {

    private static final String NUMBER = "\\s*(\\d+(?:\\.\\d+)?)\\s*";
    private static final Pattern CLICK = Pattern.compile("([-+]?)" + NUMBER + "," + NUMBER);
    private static final Pattern AT_FRAME = Pattern.compile("(?s)(.+)@(\\d{1,8})");

    private MaskKeys() {}

    /** Some keys, and one more for each object of an image. FILE@N is for the frame N. An object keeps its number as its id, unless that has a key there. */
    public static List<Key> withImage(List<Key> keys, String image, Clip clip, int firstFrame, Consumer<String> notes) {
        Matcher at = AT_FRAME.matcher(image);
        Path file = file(image);
        int frame = at.matches() && !file.equals(FileNames.path(image)) ? Integer.parseInt(at.group(2)) : firstFrame;
        MaskImage read = MaskImage.read(file);
        Box bounds = clip.bounds();
        ImageSizes.differ(file, read.bounds(), bounds, notes);
        Map<Integer, Mask> objects = read.objects(bounds);
        objects.values().removeIf(Mask::isEmpty);
        if (objects.isEmpty()) {
            throw new InputException(
                    file + " shows no object; paint the target white on black, or give an indexed PNG");
        }
        List<Key> all = new ArrayList<>(keys);
        MaskImage.ids(objects.keySet())
                .forEach((object, id) -> all.add(key(
                        frame,
                        all.stream().anyMatch(key -> key.id() == id && key.frame() == frame) ? nextId(all) : id,
                        requireNonNull(objects.get(object)),
                        file.toString())));
        return all;
    }

    /** The image that FILE or FILE@N names. */
    public static Path file(String image) {
        Matcher at = AT_FRAME.matcher(image);
        return FileNames.path(at.matches() && !new File(image).exists() ? at.group(1) : image);
    }

    /** Reads x,y, and after it any of +x,y to add and -x,y to take away. */
    public static List<Prompt.Click> clicks(String text) {
        if (!text.matches(NUMBER + "," + NUMBER + "([-+]" + NUMBER + "," + NUMBER + ")*")) {
            throw new InputException("'" + text
                    + "' is no point; give x,y in pixels, and after it +x,y to add a part or -x,y to take one away");
        }
        return CLICK.matcher(text)
                .results()
                .map(click -> new Prompt.Click(
                        Double.parseDouble(click.group(2)),
                        Double.parseDouble(click.group(3)),
                        !click.group(1).equals("-")))
                .toList();
    }

    /** Some keys, and one more for the object under some clicks. */
    public static List<Key> withClicks(
            List<Key> keys,
            List<Prompt.Click> clicks,
            RunEnvironment environment,
            TrackerVariant variant,
            Clip clip,
            int frame) {
        Mask mask = prompted(new Prompt(Box.NONE, clicks, Mask.EMPTY, null), environment, variant, clip, frame);
        String source = "the point "
                + TrackFormat.numbers(clicks.get(0).x(), clicks.get(0).y());
        if (mask.isEmpty()) {
            throw new InputException(source + " gives no mask; click inside the target, or give a box");
        }
        return Stream.concat(keys.stream(), Stream.of(key(frame, nextId(keys), mask, source)))
                .toList();
    }

    /** What a tracker's segmenter makes of a prompt, with the next frame at hand if there is one. */
    public static Mask prompted(
            Prompt prompt, RunEnvironment environment, TrackerVariant variant, Clip clip, int number) {
        try (Outliner outliner = Outliner.of(environment, variant.masking(), Run.Options.seeded(1));
                FrameStream frames = number == 1 ? clip.open() : clip.openFrom(number)) {
            Frame frame = frames.next();
            if (frame == null || outliner == null) {
                throw new InputException(
                        frame == null
                                ? clip.name() + " ends before frame " + number + "; start earlier"
                                : "a point needs a segmenter; choose one in place of none");
            }
            prompt.clicks().stream()
                    .filter(click ->
                            click.x() < 0 || click.y() < 0 || click.x() >= frame.width() || click.y() >= frame.height())
                    .findFirst()
                    .ifPresent(click -> {
                        throw new InputException(
                                "the point " + TrackFormat.numbers(click.x(), click.y()) + " lies outside the image of "
                                        + frame.width() + " x " + frame.height() + " pixels; give x,y within it");
                    });
            return outliner.prompted(
                    frame,
                    new Prompt(
                            prompt.box(),
                            prompt.clicks(),
                            prompt.mask(),
                            clip.address().isLive() ? null : frames.next()));
        }
    }

    public static Key key(int frame, int id, Mask mask, String source) {
        return new Key(frame, id, mask.box(), true, source, mask.outline(), Tags.NONE);
    }

    private static int nextId(List<Key> keys) {
        return keys.stream().mapToInt(Key::id).max().orElse(0) + 1;
    }
}
