package org.pursuit.experiments;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Sequence;
import org.pursuit.api.Truth;
import org.pursuit.datasets.AttributeFiles;
import org.pursuit.datasets.Datasets;
import org.pursuit.datasets.OtbFormat;
import org.pursuit.datasets.PrincetonFormat;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.BoxContext;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.ValueRange;
import org.pursuit.media.VideoStream;
import org.pursuit.scenes.stress.Stress;

/** A sequence to run on, with its first box and the address from which another machine can open it again. */
public final class Clip implements Sequence {
    /** The inputs that are no paths start with these. */
    public static final String SCENE = "scene:";

    public static final String CAMERA = "camera:";

    private final Sequence sequence;
    private final Address address;
    private final Class<?> reader;
    private final List<String> notes;

    /**
     * Where a clip comes from.
     *
     * @param input a path, or "scene:NAME:SEED"
     * @param target the name of one of the sequences there
     * @param name what tables call it, if not its own name
     * @param box the first box, if not the annotation's
     * @param range the values of black and white, if not those that the footage uses
     * @param fps the frames in a second, if not the footage's own
     */
    public record Address(
            String input,
            String target,
            List<Stressing> stresses,
            @Nullable String name,
            @Nullable Box box,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String range,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double fps) {
        public Address {
            requireNonNull(input);
            stresses = List.copyOf(stresses);
        }

        /** Whether the input is a file or folder, which can be moved. */
        public boolean isPath() {
            return !input.startsWith(SCENE) && !isLive();
        }

        /** Whether it is a camera or a stream, whose frames come only once. */
        public boolean isLive() {
            return input.startsWith(CAMERA) || VideoStream.isAddress(input);
        }

        /** The same clip at another input. */
        public Address at(String newInput) {
            return new Address(newInput, target, stresses, name, box, range, fps);
        }
    }

    public record Stressing(String id, Map<String, String> settings) {
        public Stressing {
            requireNonNull(id);
            settings.values().forEach(Objects::requireNonNull);
        }
    }

    /** The reader is the code that gave the sequence, and the notes are what a user should know about how it did. */
    public Clip(Sequence sequence, Address address, Class<?> reader, List<String> notes) {
        this.sequence = sequence;
        this.address = address;
        this.reader = reader;
        this.notes = notes;
    }

    /** Footage that is not in 8 bits, with these stored values as its black and white. */
    public Clip range(Number low, Number high) {
        return shownBy(new ValueRange(low.doubleValue(), high.doubleValue()));
    }

    public Clip shownBy(ValueRange range) {
        Sequence shown = Datasets.shownBy(sequence, range);
        return new Clip(
                shown,
                new Address(
                        address.input,
                        address.target,
                        address.stresses,
                        address.name,
                        address.box,
                        range.toString(),
                        address.fps),
                reader,
                Datasets.notes(shown));
    }

    /** Footage whose frames are evenly spaced at this rate. */
    public Clip fps(Number rate) {
        return new Clip(
                Datasets.at(sequence, rate.doubleValue()),
                new Address(
                        address.input,
                        address.target,
                        address.stresses,
                        address.name,
                        address.box,
                        address.range,
                        rate.doubleValue()),
                reader,
                notes);
    }

    /** The name of a frame's image without its ending, or else its number from 00000. */
    public String frameName(int frame) {
        return Datasets.image(sequence, frame).map(Folders::stem).orElse(String.format(Locale.ROOT, "%05d", frame - 1));
    }

    /** Whether a folder holds its frames, or DAVIS's masks of them. */
    public boolean hasImagesIn(Path folder) {
        return Datasets.image(sequence, 1)
                .map(image -> String.valueOf(image.toAbsolutePath().normalize().getParent()))
                .filter(own ->
                        Stream.of(own, own.replace("JPEGImages", "Annotations")).anyMatch(folder.toString()::equals))
                .isPresent();
    }

    /** Whether its frames' times are only assumed. */
    public boolean lacksRate() {
        return Datasets.lacksRate(sequence);
    }

    public Clip stress(String id) {
        return stress(Map.of(), id);
    }

    /** The settings come first, where Groovy puts named arguments. */
    public Clip stress(Map<String, ?> settings, String id) {
        Map<String, String> texts = new TreeMap<>();
        settings.forEach((name, value) -> texts.put(name, String.valueOf(value)));
        List<Stressing> all = Stream.concat(address.stresses.stream(), Stream.of(new Stressing(id, texts)))
                .toList();
        return new Clip(
                Stress.named(id).apply(sequence, texts),
                new Address(
                        address.input,
                        address.target,
                        all,
                        address.name == null ? null : address.name + "+" + id,
                        address.box,
                        address.range,
                        address.fps),
                reader,
                notes);
    }

    public Clip named(String name) {
        return new Clip(
                sequence,
                new Address(
                        address.input, address.target, address.stresses, name, address.box, address.range, address.fps),
                reader,
                notes);
    }

    public Clip startingAt(Box box) {
        return new Clip(
                sequence,
                new Address(
                        address.input, address.target, address.stresses, address.name, box, address.range, address.fps),
                reader,
                notes);
    }

    /** All that a tracker learns of the truth. */
    public Box firstBox() {
        return knownFirstBox()
                .orElseThrow(() -> new InputException(name() + " has no annotation with a first box; give one"));
    }

    /** The first box, or none for a tracker that then finds its own targets. */
    public Optional<Box> firstBoxFor(TrackerVariant tracker) {
        return tracker.findsTarget() ? knownFirstBox() : Optional.of(firstBox());
    }

    private Optional<Box> knownFirstBox() {
        return Optional.ofNullable(address.box)
                .or(() -> truth().map(truth -> truth.at(1))
                        .filter(Label::isVisible)
                        .map(Label::box));
    }

    /** The polygon or mask in a first box that is the annotation's. */
    public Label firstLabel(Box box) {
        return Label.visible(box)
                .outlined(truth().map(truth -> truth.at(1))
                        .filter(label -> label.box().equals(box))
                        .map(Label::outline)
                        .orElse(null));
    }

    /** VOT's anchors, a number for each frame. A stress may renumber the frames, so a stressed clip has none. */
    public double[] anchors() {
        return address.isPath() && address.stresses.isEmpty()
                ? TruthFiles.flags(Path.of(address.input, "anchor.value"))
                : new double[0];
    }

    /** What its benchmark's files say is hard about it. */
    public Optional<List<String>> attributes() {
        return address.isPath() ? AttributeFiles.of(Path.of(address.input), address.target) : Optional.empty();
    }

    /** For reading a file of boxes on this footage, whose pixels count from an origin unless it says otherwise. */
    public BoxContext boxContext(int origin, Consumer<String> listener) {
        return new BoxContext(origin, () -> Optional.of(bounds()), length(), List.of(), listener);
    }

    /** What the pixels count from in its benchmark's result files. */
    public int origin() {
        return reader == OtbFormat.class ? 1 : 0;
    }

    /** Whether its benchmark's results are x1,y1,x2,y2. */
    public boolean hasCornerResults() {
        return reader == PrincetonFormat.class;
    }

    /** The first frame's bounds. */
    public Box bounds() {
        if (sequence instanceof VideoStream stream) {
            return stream.first().bounds();
        }
        try (FrameStream frames = open()) {
            return requireNonNull(frames.next()).bounds();
        }
    }

    /** Refuses some work on a camera or a stream. The remedy is added to the message. */
    public void requireSecondPass(String work, String remedy) {
        if (address.isLive()) {
            throw new InputException(work + " needs footage that can be read twice; "
                    + (address.input.startsWith(CAMERA)
                            ? "record the camera in the workbench"
                            : "save the stream to a file")
                    + " first" + remedy);
        }
    }

    public boolean isRendered() {
        return address.input.startsWith(SCENE);
    }

    /** Whether both are targets in the same video or folder. */
    public boolean sharesFootageWith(Clip other) {
        return address.input.equals(other.address.input);
    }

    public List<String> notes() {
        return notes;
    }

    Class<?> reader() {
        return reader;
    }

    public Address address() {
        return address;
    }

    @Override
    public String name() {
        return address.name == null ? sequence.name() : address.name;
    }

    @Override
    public int length() {
        return sequence.length();
    }

    @Override
    public double framesPerSecond() {
        return sequence.framesPerSecond();
    }

    @Override
    public FrameStream open() {
        return timed(sequence.open());
    }

    @Override
    public FrameStream openFrom(int first) {
        return timed(sequence.openFrom(first));
    }

    private FrameStream timed(FrameStream frames) {
        return frames.map(
                frame -> Double.isNaN(frame.time()) ? frame.withTime((frame.number() - 1) / framesPerSecond()) : frame);
    }

    @Override
    public Optional<Truth> truth() {
        return sequence.truth();
    }

    @Override
    public String fingerprint() {
        return sequence.fingerprint() + (address.fps == null ? "" : "@" + address.fps);
    }

    @Override
    public String toString() {
        return name();
    }
}
