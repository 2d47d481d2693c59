package org.pursuit.reports;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point;
import org.bytedeco.opencv.opencv_core.Rect;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.bytedeco.opencv.opencv_core.Size;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Playback;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.Results;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.media.Images;
import org.pursuit.media.Natives;
import org.pursuit.media.VideoWriter;

/** A video with one panel for each track, side by side. */
public final class AnnotatedVideo {
    private static final int LEAST_PANEL_WIDTH = 320;
    private static final int MOST_WIDTH = 3840;
    private static final int MOST_HEIGHT = 2160;
    private static final int MOST_COLUMNS = 3;
    private static final int FRACTION_BITS = 4;

    private AnnotatedVideo() {}

    /** Fails now, not after a long run, if the video could not be written. */
    public static void check(Path file) {
        if (!Folders.name(file).toLowerCase(Locale.ROOT).endsWith(".mp4")) {
            throw new InputException(file + ": videos are written as MP4; end the name with .mp4");
        }
        AtomicFiles.checkWritable(file);
    }

    /** The first seed of each tracker that finished on a sequence. */
    public static void write(
            Path file, Results results, Results.Subject sequence, List<String> trackers, Progress progress) {
        Map<String, Track> tracks = new LinkedHashMap<>();
        trackers.forEach(tracker -> results.finished(tracker, sequence).stream()
                .findFirst()
                .ifPresent(run -> tracks.put(tracker, run.track())));
        write(
                file,
                sequence.clip()
                        .orElseThrow(() -> new InputException(
                                "the footage of " + sequence.name() + " is no longer where it was; put it back")),
                tracks,
                1,
                progress);
    }

    public static void write(Path file, Clip clip, Map<String, Track> tracks, int from, Progress progress) {
        check(file);
        int length = tracks.values().stream()
                .mapToInt(Track::length)
                .min()
                .orElseThrow(() ->
                        new InputException("no run on " + clip.name() + " has finished, so there is nothing to show"));
        Truth truth = clip.truth().orElse(Truth.NONE);
        Natives.loadOpenCv();
        progress.begin("Rendering", length - from + 1L);
        AtomicFiles.write(file, temporary -> {
            try (FrameStream frames = Playback.between(clip, from, length)) {
                Frame first = draw(Objects.requireNonNull(frames.next()), truth, tracks);
                try (VideoWriter writer =
                        new VideoWriter(temporary, first.width(), first.height(), clip.framesPerSecond())) {
                    writer.write(first);
                    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                        writer.write(draw(frame, truth, tracks));
                        progress.advance(1);
                    }
                }
            }
        });
        progress.end();
    }

    private static Frame draw(Frame frame, Truth truth, Map<String, Track> tracks) {
        int columns = tracks.size() == 4 ? 2 : Math.min(MOST_COLUMNS, tracks.size());
        int rows = (tracks.size() + columns - 1) / columns;
        double fitting = Math.min(
                (double) MOST_WIDTH / (columns * frame.width()), (double) MOST_HEIGHT / (rows * frame.height()));
        double zoom = Math.min(fitting, Math.max(1, (double) LEAST_PANEL_WIDTH / frame.width()));
        int width = (int) Math.round(frame.width() * zoom);
        int height = (int) Math.round(frame.height() * zoom);
        try (PointerScope unused = new PointerScope()) {
            Mat picture = Images.toRgb(frame);
            opencv_imgproc.resize(picture, picture, new Size(width, height));
            Mat canvas = new Mat(rows * height, columns * width, picture.type(), new Scalar(0.0));
            int index = 0;
            for (Map.Entry<String, Track> track : tracks.entrySet()) {
                Mat panel = new Mat(canvas, new Rect(index % columns * width, index / columns * height, width, height));
                picture.copyTo(panel);
                Estimate estimate = track.getValue().at(frame.number());
                Stream.of(
                                Polyline.of(truth, frame.number()),
                                Polyline.trails(track.getValue(), frame.number(), index),
                                Polyline.of(estimate, index))
                        .flatMap(List::stream)
                        .toList()
                        .forEach(mark -> trace(panel, mark, zoom));
                String state = estimate.crowd() != null
                        ? estimate.targets().size() + " targets"
                        : estimate.visible()
                                ? String.format(Locale.ROOT, "confidence %.2f", estimate.confidence())
                                : "hidden";
                caption(panel, track.getKey() + "  #" + frame.number() + "  " + state);
                index++;
            }
            return Images.toFrame(canvas, frame.number());
        }
    }

    private static void trace(Mat panel, Polyline mark, double zoom) {
        int bold = Math.max(2, panel.cols() / 300);
        Scalar colour = new Scalar(mark.colour() >> 16, mark.colour() >> 8 & 255, mark.colour() & 255, 0);
        int[] at = Arrays.stream(mark.points())
                .mapToInt(value -> (int) Math.round(value * zoom * (1 << FRACTION_BITS)))
                .toArray();
        for (int i = 2; i < at.length; i += 2) {
            opencv_imgproc.line(
                    panel,
                    new Point(at[i - 2], at[i - 1]),
                    new Point(at[i], at[i + 1]),
                    colour,
                    mark.bold() ? bold : 1,
                    opencv_imgproc.LINE_AA,
                    FRACTION_BITS);
        }
        if (!mark.name().isEmpty()) {
            tag(panel, mark, zoom, colour);
        }
    }

    /** The id in white on the target's colour, above its box and inside the picture. */
    private static void tag(Mat panel, Polyline mark, double zoom, Scalar colour) {
        double size = Math.max(0.5, panel.cols() / 1500.0);
        int stroke = (int) Math.round(2.4 * size);
        Size text = opencv_imgproc.getTextSize(
                ascii(mark.name()), opencv_imgproc.FONT_HERSHEY_SIMPLEX, size, stroke, new int[1]);
        int margin = (int) Math.ceil(4 * size);
        Box box = Box.around(mark.points());
        int x = (int) Math.max(0, Math.min(panel.cols() - text.width() - 2.0 * margin, box.x() * zoom));
        int y = (int) Math.max(0, Math.min(panel.rows(), box.y() * zoom) - text.height() - 2 * margin);
        opencv_imgproc.rectangle(
                panel,
                new Rect(x, y, text.width() + 2 * margin, text.height() + 2 * margin),
                colour,
                opencv_imgproc.FILLED,
                opencv_imgproc.LINE_8,
                0);
        opencv_imgproc.putText(
                panel,
                ascii(mark.name()),
                new Point(x + margin, y + margin + text.height()),
                opencv_imgproc.FONT_HERSHEY_SIMPLEX,
                size,
                new Scalar(255, 255, 255, 0),
                stroke,
                opencv_imgproc.LINE_AA,
                false);
    }

    /** OpenCV's built-in font needs none from the system, and has only ASCII. */
    private static String ascii(String text) {
        return text.replaceAll("[^ -~]", "?");
    }

    private static void caption(Mat panel, String text) {
        double size = Math.max(0.45, panel.cols() / 1300.0);
        int bar = (int) (42 * size);
        Mat band = new Mat(panel, new Rect(0, 0, panel.cols(), Math.min(bar, panel.rows())));
        band.convertTo(band, -1, 0.35, 0);
        opencv_imgproc.putText(
                panel,
                ascii(text),
                new Point(bar / 4, bar * 3 / 4),
                opencv_imgproc.FONT_HERSHEY_SIMPLEX,
                size,
                new Scalar(255, 255, 255, 0),
                Math.max(1, (int) (2 * size)),
                opencv_imgproc.LINE_AA,
                false);
    }
}
