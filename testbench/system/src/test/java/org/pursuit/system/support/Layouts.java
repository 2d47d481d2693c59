package org.pursuit.system.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.files.AtomicFiles;

/** Writes three frames of rendered footage in the layouts whose labels lie apart from their frames, or in a form of their own. */
public final class Layouts {
    private Layouts() {}

    /** Gives the path that the format recognises. */
    public static Path sample(String format, Path root) throws IOException {
        String rows = Samples.truth(3, 0);
        return switch (format) {
            case "trackingnet" -> {
                AtomicFiles.writeText(root.resolve("TRAIN_0/anno/a.txt"), rows);
                yield frames(root.resolve("TRAIN_0/frames/a"), "%d.jpg", 0, 0);
            }
            case "visdrone-kitti" -> {
                AtomicFiles.writeText(
                        root.resolve("annotations/a.txt"),
                        "1,1,102,91,44,56,1,1,0,0\n2,1,104,92,44,56,1,1,0,0\n3,1,106,93,44,56,1,1,0,0\n");
                yield frames(root.resolve("sequences/a"), "%07d.jpg", 1, 0);
            }
            case "uav123" -> {
                AtomicFiles.writeText(root.resolve("anno/UAV123/a.txt"), rows);
                yield frames(root.resolve("data_seq/UAV123/a"), "%06d.jpg", 1, 0);
            }
            case "tc128" -> {
                AtomicFiles.writeText(root.resolve("a/a_gt.txt"), rows);
                AtomicFiles.writeText(root.resolve("a/a_frames.txt"), "3,5");
                yield frames(root.resolve("a/img"), "%04d.jpg", 1, 2).getParent();
            }
            case "nfs" -> {
                AtomicFiles.writeText(
                        root.resolve("a/30/a.txt"),
                        IntStream.range(0, 24)
                                .mapToObj(row -> "0 %d %d %d %d %d 0 0 1 \"thing\"\n"
                                        .formatted(
                                                102 + row / 8 * 2, 91 + row / 8, 146 + row / 8 * 2, 147 + row / 8, row))
                                .collect(Collectors.joining()));
                frames(root.resolve("a/30/a"), "%05d.jpg", 1, 0);
                yield root.resolve("a");
            }
            case "davis" -> {
                for (Frame frame : Samples.frames(3)) {
                    byte[] mask = new byte[frame.rgb().length];
                    Box box = Samples.place(frame.number());
                    IntStream.range((int) box.y(), (int) box.bottom())
                            .forEach(y -> Arrays.fill(
                                    mask, 3 * frame.pixelAt(box.x(), y), 3 * frame.pixelAt(box.right(), y), (byte)
                                            255));
                    Samples.colour(
                            root.resolve("Annotations/480p/a/%05d.png".formatted(frame.number() - 1)),
                            frame.withRgb(mask));
                }
                yield frames(root.resolve("JPEGImages/480p/a"), "%05d.jpg", 0, 0);
            }
            default -> throw new AssertionError("add a sample for " + format);
        };
    }

    private static Path frames(Path folder, String pattern, int first, int unlabelled) throws IOException {
        List<Frame> frames = Samples.frames(3);
        for (int i = 0; i < unlabelled + 3; i++) {
            Samples.colour(folder.resolve(pattern.formatted(first + i)), frames.get(Math.max(0, i - unlabelled)));
        }
        return folder;
    }
}
