package org.pursuit.datasets;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.files.Folders;
import org.pursuit.files.Json;
import org.pursuit.media.ImagePage;

@ServiceProvider(service = SequenceFormat.class)
public final class PrincetonFormat implements SequenceFormat {
    private static final String INDEX = "frames.json";

    @Override
    public String id() {
        return "princeton";
    }

    @Override
    public String help() {
        return "The Princeton Tracking Benchmark: frames.json beside rgb/ and depth/, with NAME.txt or init.txt.";
    }

    @Override
    public int priority() {
        return -5;
    }

    @Override
    public boolean recognises(Path path) {
        return Files.isRegularFile(path.resolve(INDEX)) && Files.isDirectory(path.resolve("rgb"));
    }

    @Override
    public List<Sequence> read(Path folder) {
        JsonNode index = Json.read(folder.resolve(INDEX), JsonNode.class);
        List<Path> colour = files(folder, index, "image", "rgb/r");
        List<Path> depth = files(folder, index, "depth", "depth/d");
        if (colour.isEmpty() || colour.size() != depth.size()) {
            throw new InputException(folder.resolve(INDEX) + " lists " + colour.size() + " colour and " + depth.size()
                    + " depth frames; restore it from the benchmark");
        }
        double focalLength = index.path("K").path(0).path(0).asDouble();
        Footage footage = new ImageFootage(
                colour.stream().map(ImagePage::new).toList(),
                depth,
                frame -> calibrated(frame, focalLength),
                Optional.empty(),
                List.of());
        Optional<Path> truth = Stream.of(
                        Folders.name(folder) + ".txt",
                        index.path("path").asText() + ".txt",
                        "groundtruth.txt",
                        "init.txt")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
        return List.of(StoredSequence.of(Folders.name(folder), footage, truth, 0));
    }

    /** Princeton stores millimetres rotated left by three bits. */
    private static Frame calibrated(Frame frame, double focalLength) {
        short[] depth = frame.depth();
        for (int i = 0; i < depth.length; i++) {
            int stored = depth[i] & 0xffff;
            depth[i] = (short) (stored >> 3 | stored << 13);
        }
        return focalLength > 0 ? frame.withFocalLength(focalLength) : frame;
    }

    private static List<Path> files(Path folder, JsonNode index, String channel, String prefix) {
        JsonNode times = index.path(channel + "Timestamp");
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < times.size(); i++) {
            Path file = folder.resolve(prefix + "-" + times.path(i).asLong() + "-"
                    + index.path(channel + "FrameID").path(i).asLong() + ".png");
            if (!Files.isRegularFile(file)) {
                throw new InputException(
                        file + " is missing, though " + INDEX + " lists it; download the sequence again");
            }
            files.add(file);
        }
        return files;
    }
}
