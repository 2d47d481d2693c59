package org.pursuit.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bytedeco.javacpp.ShortPointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgcodecs;
import org.bytedeco.opencv.opencv_core.Mat;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Plugins;
import org.pursuit.api.Sequence;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.media.Images;
import org.pursuit.media.Natives;
import org.pursuit.media.VideoWriter;
import org.pursuit.scenes.Scenes;
import org.pursuit.scripting.Scripts;

/** Writes rendered footage in the benchmarks' layouts. */
public final class Samples {
    private Samples() {}

    public static Box place(int frame) {
        return new Box(100 + 2 * frame, 90 + frame, 44, 56);
    }

    public static List<Frame> frames(int length) {
        return all(Scenes.following(Samples::place, length, true, 1));
    }

    public static List<Frame> all(Sequence sequence) {
        try (FrameStream stream = sequence.open()) {
            return Stream.generate(stream::next).takeWhile(Objects::nonNull).toList();
        }
    }

    public static String truth(int length, int origin) {
        return IntStream.rangeClosed(1, length)
                .mapToObj(t -> (100 + 2 * t + origin) + "," + (90 + t + origin) + ",44,56\n")
                .collect(Collectors.joining());
    }

    /** The names have no leading zeros, so that only natural order is right. */
    public static Path images(Path folder, int length) throws IOException {
        for (Frame frame : frames(length)) {
            colour(folder.resolve("f" + frame.number() + ".png"), frame);
        }
        return folder;
    }

    public static Path otb(Path folder, int length) throws IOException {
        images(folder.resolve("img"), length);
        Files.writeString(folder.resolve("groundtruth_rect.txt"), truth(length, 1));
        return folder;
    }

    public static Path votWithDepth(Path folder, int length) throws IOException {
        images(folder.resolve("color"), length);
        for (Frame frame : frames(length)) {
            depth(folder.resolve("depth/f" + frame.number() + ".png"), frame, 0);
        }
        Files.writeString(folder.resolve("groundtruth.txt"), truth(length, 0));
        return folder;
    }

    /** Three frames, of which the last two share a colour image and the last is hidden. */
    public static Path princeton(Path folder) throws IOException {
        List<Frame> frames = frames(3);
        colour(folder.resolve("rgb/r-0-1.png"), frames.get(0));
        colour(folder.resolve("rgb/r-900-3.png"), frames.get(2));
        for (int i = 0; i < 3; i++) {
            depth(folder.resolve("depth/d-" + 500 * i + "-" + (i + 1) + ".png"), frames.get(i), 3);
        }
        Files.writeString(
                folder.resolve("frames.json"),
                "{\"K\": [[290,0,160],[0,290,120],[0,0,1]], \"depthTimestamp\": [0,500,1000], \"depthFrameID\": [1,2,3],"
                        + " \"imageTimestamp\": [0,900,900], \"imageFrameID\": [1,3,3]}");
        Files.writeString(
                folder.resolve(folder.getFileName() + ".txt"), "102,91,44,56,1\n104,92,44,56,2\nNaN,NaN,NaN,NaN,2\n");
        return folder;
    }

    /** One target, with its detections. */
    public static Path mot(Path folder, int length) throws IOException {
        images(folder.resolve("img1"), length);
        for (String file : List.of("gt/gt.txt", "det/det.txt")) {
            String id = file.startsWith("gt") ? ",7," : ",-1,";
            Files.createDirectories(folder.resolve(file).getParent());
            Files.writeString(
                    folder.resolve(file),
                    IntStream.rangeClosed(1, length)
                            .mapToObj(t -> t + id + (101 + 2 * t) + "," + (91 + t) + ",44,56,1,-1,-1,-1\n")
                            .collect(Collectors.joining()));
        }
        return folder;
    }

    public static Path pointing(Path folder) throws IOException {
        for (String name : List.of("person01146+0+0", "person01147+0+15")) {
            colour(folder.resolve(name + ".jpg"), frames(1).get(0));
            Files.writeString(folder.resolve(name + ".txt"), name + ".jpg\n\nFace\n124\n119\n44\n56\n");
        }
        return folder;
    }

    public static Path video(Path file, int length) throws IOException {
        try (VideoWriter writer = new VideoWriter(file, 320, 240, 25)) {
            for (Frame frame : frames(length)) {
                writer.write(frame);
            }
        }
        return file;
    }

    /** Each stored track by its path in the result folder. */
    public static Map<Path, String> tracks(Path results) throws IOException {
        Map<Path, String> tracks = new TreeMap<>();
        if (Files.isDirectory(results.resolve("runs"))) {
            try (Stream<Path> files = Files.walk(results.resolve("runs"))) {
                for (Path file :
                        files.filter(each -> each.endsWith("track.csv")).toList()) {
                    tracks.put(results.relativize(file), Files.readString(file));
                }
            }
        }
        return tracks;
    }

    public static void colour(Path file, Frame frame) throws IOException {
        Natives.loadOpenCv();
        write(file, Images.toBgr(frame));
    }

    private static void depth(Path file, Frame frame, int rotation) throws IOException {
        short[] stored = frame.depth().clone();
        for (int i = 0; i < stored.length; i++) {
            stored[i] = (short) (stored[i] << rotation | (stored[i] & 0xffff) >> 16 - rotation);
        }
        Mat image = new Mat(frame.height(), frame.width(), opencv_core.CV_16UC1);
        new ShortPointer(image.data()).put(stored);
        write(file, image);
    }

    private static void write(Path file, Mat image) throws IOException {
        Files.createDirectories(file.getParent());
        try (image) {
            assertThat(opencv_imgcodecs.imwrite(file.toString(), image)).isTrue();
        }
    }

    /** A path in the real footage. Without that, the test is skipped. */
    public static Path data(String name) {
        String root = System.getProperty("pursuit.data", "");
        assumeTrue(!root.isEmpty(), "no real footage: pass -Dpursuit.data=FOLDER");
        return Path.of(root, name);
    }

    public static Track track(String tracker, Clip clip) {
        try (Run run = new Run(environment(), environment().tracker(tracker), Run.Options.seeded(1))) {
            return run.follow(clip, (frame, estimate) -> {});
        }
    }

    public static RunEnvironment environment() {
        return new RunEnvironment(Plugins.installed(), Progress.SILENT, Scripts::tracker, List.of());
    }

    /** FFmpeg's program and its test source need the same system libraries as a camera. */
    public static void assumeFfmpegDevices() {
        Natives.cameraObstacle().ifPresent(org.junit.jupiter.api.Assumptions::abort);
    }
}
