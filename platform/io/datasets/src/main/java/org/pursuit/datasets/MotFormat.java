package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Detection;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;
import org.pursuit.files.TextFiles;
import org.pursuit.files.boxes.SightingFiles;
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
        double rate = existing(folder, DESCRIPTION)
                .flatMap(file -> RATE.matcher(TextFiles.read(file)).results().findFirst())
                .map(found -> Double.parseDouble(found.group(1)))
                .orElse(footage.rate());
        return List.of(StoredSequence.of(
                Folders.name(folder),
                new Detected(footage, existing(folder, DETECTIONS), rate),
                1,
                context -> existing(folder, TRUTH)
                        .map(file -> SightingFiles.readTruth(file, context))
                        .map(crowd -> Truth.ofCrowd(
                                Math.max(
                                        footage.length(),
                                        crowd.stream()
                                                .mapToInt(Sighting::frame)
                                                .max()
                                                .orElse(0)),
                                crowd))));
    }

    private static Optional<Path> existing(Path folder, String name) {
        return Optional.of(folder.resolve(name)).filter(Files::isRegularFile);
    }

    /** Frames that carry the benchmark's public detections. */
    private record Detected(Footage pictures, Optional<Path> detections, double rate) implements Footage {
        @Override
        public int length() {
            return pictures.length();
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
            return new Detected(pictures.shownBy(range), detections, rate);
        }

        @Override
        public List<Path> files() {
            return Stream.concat(pictures.files().stream(), detections.stream()).toList();
        }

        @Override
        public FrameStream openFrom(int first) {
            Map<Integer, List<Detection>> found =
                    detections.map(SightingFiles::readDetections).orElse(Map.of());
            return pictures.openFrom(first)
                    .map(frame -> frame.withDetections(found.getOrDefault(frame.number(), List.of())));
        }
    }
}
