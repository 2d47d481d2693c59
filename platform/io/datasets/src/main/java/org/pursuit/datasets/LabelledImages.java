package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Pose;
import org.pursuit.detection.LabelledImage;
import org.pursuit.files.Folders;
import org.pursuit.files.NamedRows;
import org.pursuit.files.TextFiles;
import org.pursuit.media.Images;

/** Reads training pictures: a folder in Pointing'04's layout, or a CSV with a row for each object. */
public final class LabelledImages {
    private static final Pattern TILT_AND_PAN = Pattern.compile("([+-]\\d+)([+-]\\d+)$");
    private static final Pattern CENTRE_AND_SIZE = Pattern.compile("(?i)face" + "\\s++(\\d++(?:\\.\\d++)?)".repeat(4));
    private static final int DEEPEST = 3;

    private LabelledImages() {}

    public static List<LabelledImage> read(Path path) {
        List<LabelledImage> images = Files.isDirectory(path) ? folder(path) : table(path);
        if (images.isEmpty()) {
            throw new InputException(
                    path + " has no labelled images; give a CSV of file,x,y,w,h, or a folder in Pointing'04's layout");
        }
        return images;
    }

    /** Every image at a path, as one that shows no object. */
    public static List<LabelledImage> backgrounds(Path path) {
        return imagesAt(path).stream().map(file -> image(file, List.of())).toList();
    }

    /** A file itself, or the images in a folder and its folders. There is at least one. */
    public static List<Path> imagesAt(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(path + " does not exist; check the path");
        }
        List<Path> files = Files.isDirectory(path) ? below(path, DEEPEST).toList() : List.of(path);
        if (files.isEmpty()) {
            throw new InputException(path + " holds no images; give images, or a folder of them");
        }
        return files;
    }

    private static Stream<Path> below(Path folder, int depth) {
        return Folders.list(folder, entry -> depth >= 0).stream()
                .flatMap(entry -> Images.isImage(entry) ? Stream.of(entry) : below(entry, depth - 1));
    }

    private static List<LabelledImage> folder(Path folder) {
        return imagesAt(folder).stream()
                .filter(file -> Files.isRegularFile(labelOf(file)))
                .map(file -> image(
                        file, Stream.of(faceIn(file)).filter(Pose::isKnown).toList()))
                .toList();
    }

    static Path labelOf(Path image) {
        return image.resolveSibling(Folders.stem(image) + ".txt");
    }

    /** The face's place from the label beside an image, and its angles from the name. */
    static Pose faceIn(Path image) {
        Matcher face = CENTRE_AND_SIZE.matcher(TextFiles.read(labelOf(image)));
        if (!face.find()) {
            throw new InputException(
                    labelOf(image) + " is not Pointing'04's 'Face', centre and size; give a CSV of file,x,y,w,h");
        }
        double[] v = IntStream.rangeClosed(1, 4)
                .mapToDouble(i -> Double.parseDouble(face.group(i)))
                .toArray();
        Box box = Box.centred(v[0], v[1], v[2], v[3]);
        Matcher angles = TILT_AND_PAN.matcher(Folders.stem(image));
        return angles.find()
                ? new Pose(box, Double.parseDouble(angles.group(2)), Double.parseDouble(angles.group(1)), 0)
                : Pose.frontal(box);
    }

    private static List<LabelledImage> table(Path file) {
        Map<Path, List<Pose>> objects = new LinkedHashMap<>();
        for (NamedRows.Row row : NamedRows.read(file, List.of("file", "x", "y", "w", "h"))) {
            Path image = file.resolveSibling(row.text("file").replace('\\', '/'));
            if (!Files.isRegularFile(image)) {
                throw row.error(image + " does not exist; name images from the CSV's own folder");
            }
            List<Pose> shown = objects.computeIfAbsent(image, key -> new ArrayList<>());
            if (!(row.text("x") + row.text("y") + row.text("w") + row.text("h")).isEmpty()) {
                Box box = new Box(
                        row.number("x", Double.NaN),
                        row.number("y", Double.NaN),
                        row.number("w", 0),
                        row.number("h", 0));
                if (!box.isProper()) {
                    throw row.error("the box has no area; give x,y,w,h, or leave all four empty for a background");
                }
                shown.add(new Pose(box, row.number("yaw", 0), row.number("pitch", 0), row.number("roll", 0)));
            }
        }
        return objects.entrySet().stream()
                .map(each -> image(each.getKey(), each.getValue()))
                .toList();
    }

    private static LabelledImage image(Path file, List<Pose> objects) {
        return new LabelledImage(() -> Images.read(file, 1), objects);
    }
}
