package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;
import org.pursuit.files.TextFiles;
import org.pursuit.files.boxes.BoxContext;
import org.pursuit.files.boxes.SightingFiles;
import org.pursuit.files.boxes.StoredDetections;
import org.pursuit.media.ValueRange;

@ServiceProvider(service = SequenceFormat.class)
public final class MotFormat implements SequenceFormat {
    private static final String TRUTH = "gt/gt.txt";
    private static final String DETECTIONS = "det/det.txt";
    private static final String DESCRIPTION = "seqinfo.ini";
    private static final Pattern RATE = Pattern.compile("(?im)^frameRate\\s*=\\s*([1-9]\\d{0,3}(\\.\\d+)?)");

    @Override
    public String id() {
        return "mot";
    }

    @Override
    public String help() {
        return "MOTChallenge: img1/ or a video, with gt/gt.txt, det/det.txt or seqinfo.ini.";
    }

    @Override
    public int priority() {
        return -15;
    }

    @Override
    public boolean recognises(Path path) {
        return Stream.of(TRUTH, DETECTIONS, DESCRIPTION).anyMatch(name -> Files.isRegularFile(path.resolve(name)));
    }

    @Override
    public List<Sequence> read(Path folder) {
        Footage footage = Footage.in(folder).suiting(Optional.empty());
        Box stated = stated(folder).orElse(Box.NONE);
        double rate = existing(folder, DESCRIPTION)
                .flatMap(file -> RATE.matcher(TextFiles.read(file)).results().findFirst())
                .map(found -> Double.parseDouble(found.group(1)))
                .orElse(footage.rate());
        return List.of(StoredSequence.of(
                Folders.name(folder),
                new Detected(footage, existing(folder, DETECTIONS), rate, stated),
                1,
                context -> existing(folder, TRUTH)
                        .map(file -> SightingFiles.readTruth(file, context.madeFor(stated)))
                        .map(crowd -> Truth.ofCrowd(
                                Math.max(
                                        footage.length(),
                                        crowd.stream()
                                                .mapToInt(Sighting::frame)
                                                .max()
                                                .orElse(0)),
                                crowd))));
    }

    /** The image size that the description states, if it does. */
    private static Optional<Box> stated(Path folder) {
        String text = existing(folder, DESCRIPTION).map(TextFiles::read).orElse("");
        ToDoubleFunction<String> side = name -> Pattern.compile("(?im)^im" + name + "\\s*=\\s*(\\d{1,6})")
                .matcher(text)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .findFirst()
                .orElse(0);
        return Optional.of(new Box(0, 0, side.applyAsDouble("Width"), side.applyAsDouble("Height")))
                .filter(Box::isProper);
    }

    private static Optional<Path> existing(Path folder, String name) {
        return Optional.of(folder.resolve(name)).filter(Files::isRegularFile);
    }

    /** Frames that carry the benchmark's public detections. */
    private record Detected(Footage pictures, Optional<Path> detections, double rate, Box stated) implements Footage {
        @Override
        public int length() {
            return pictures.length();
        }

        @Override
        public Optional<Path> image(int frame) {
            return pictures.image(frame);
        }

        @Override
        public List<String> notes() {
            return pictures.notes();
        }

        @Override
        public Optional<ValueRange> range() {
            return pictures.range();
        }

        @Override
        public Footage shownBy(ValueRange range) {
            return new Detected(pictures.shownBy(range), detections, rate, stated);
        }

        @Override
        public List<Path> files() {
            return Stream.concat(pictures.files().stream(), detections.stream()).toList();
        }

        @Override
        public FrameStream openFrom(int first) {
            if (detections.isEmpty()) {
                return pictures.openFrom(first);
            }
            List<String> notes = new ArrayList<>();
            StoredDetections found = StoredDetections.read(
                    detections.get(),
                    new BoxContext(1, pictures::bounds, length(), List.of(), notes::add).madeFor(stated));
            FrameStream frames = pictures.openFrom(first);
            return new FrameStream() {
                @Override
                public @Nullable Frame next() {
                    Frame frame = frames.next();
                    return frame != null && found.covers(frame.number())
                            ? frame.withDetections(found.at(frame.number()))
                            : frame;
                }

                @Override
                public List<String> warnings() {
                    return Stream.concat(notes.stream(), frames.warnings().stream())
                            .toList();
                }

                @Override
                public void close() {
                    frames.close();
                }
            };
        }
    }
}
