package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.files.Folders;
import org.pursuit.files.IniFiles;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.Images;

/** What the file "sequence" says of a VOT folder. */
public record VotDescription(Path folder, Map<String, String> entries) {
    public static VotDescription of(Path folder) {
        Path file = folder.resolve("sequence");
        return new VotDescription(
                folder, Files.isRegularFile(file) ? IniFiles.read(file).getOrDefault("", Map.of()) : Map.of());
    }

    public Optional<Box> bounds() {
        return Optional.of(new Box(0, 0, number("width"), number("height"))).filter(Box::isProper);
    }

    /** The annotation of each object, by the name that its sequence gets. */
    public Map<String, Path> annotations() {
        String name = Folders.name(folder);
        List<Path> files = TruthFiles.inside(folder)
                .map(List::of)
                .orElseGet(() -> entries.isEmpty()
                        ? List.of()
                        : Folders.list(folder, file -> Folders.name(file).matches("groundtruth_[^_].*\\.txt")));
        Map<String, Path> named = new LinkedHashMap<>();
        files.forEach(file ->
                named.put(files.size() == 1 ? name : Folders.stem(file).replace("groundtruth_", name + "-"), file));
        return named;
    }

    double rate() {
        return number("fps");
    }

    /** Colour if there is any, or else infrared, or else the depth itself as a picture. */
    Footage footage() {
        return Stream.of("color", "ir", "depth")
                .filter(channel -> !pattern(channel).isEmpty())
                .findFirst()
                .map(this::footage)
                .orElseGet(() -> Footage.in(folder));
    }

    private Footage footage(String channel) {
        List<Path> images = images(channel);
        if (!images.isEmpty()) {
            return ImageFootage.of(
                    images,
                    entries.containsKey("channels.depth")
                            ? images("depth")
                            : Folders.list(folder.resolve("depth"), Images::isImage));
        }
        // People convert the images, or make a video of them, and leave the description as it is.
        try {
            return Footage.in(folder);
        } catch (InputException none) {
            throw new InputException(
                    folder.resolve("sequence") + " has channels." + channel + "=" + pattern(channel)
                            + ", and there are no such images; correct or remove that line",
                    none);
        }
    }

    private String pattern(String channel) {
        return entries.getOrDefault("channels." + channel, "");
    }

    private List<Path> images(String channel) {
        String pattern = pattern(channel).replace('\\', '/');
        if (pattern.isEmpty()) {
            return List.of();
        }
        String[] name = pattern.substring(pattern.lastIndexOf('/') + 1).split("%\\d*d", -1);
        return name.length != 2
                ? Folders.list(folder.resolve(pattern), Images::isImage)
                : Folders.list(
                        folder.resolve(pattern.substring(0, pattern.lastIndexOf('/') + 1)),
                        file -> Folders.name(file).matches(Pattern.quote(name[0]) + "\\d+" + Pattern.quote(name[1])));
    }

    private double number(String name) {
        return entries.getOrDefault(name, "").matches("\\d{1,9}(\\.\\d+)?")
                ? Double.parseDouble(entries.getOrDefault(name, ""))
                : 0;
    }
}
