package org.pursuit.system.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Track;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.media.Images;

/** Two textured patches that pass each other on a still ground, in 30 frames of 160 x 120. */
public final class Patches {
    public static final int FRAMES = 30;

    private Patches() {}

    public static Box box(int id, int frame) {
        return id == 1 ? new Box(17 + 3 * frame, 29 + frame, 32, 24) : new Box(112 - 2 * frame, 85, 32, 24);
    }

    public static Frame frame(int number) {
        return picture(number, 160, 120, 0, Map.of(1, box(1, number), 2, box(2, number)));
    }

    /** Each id has a colour of its own. The ground is moved to the left by some pixels. */
    public static Frame picture(int number, int width, int height, int pan, Map<Integer, Box> boxes) {
        byte[] rgb = new byte[3 * width * height];
        for (int pixel = 0; pixel < width * height; pixel++) {
            int x = pixel % width;
            int y = pixel / width;
            int grey = (int) (110
                    + 25 * Math.sin((x + pan) / 9.0 + Math.cos(y / 13.0))
                    + 20 * Math.cos((x + pan) / 23.0 + y / 7.0));
            int colour = grey * 0x010101;
            for (Map.Entry<Integer, Box> each : new TreeMap<>(boxes).entrySet()) {
                Box box = each.getValue();
                if (x >= box.x() && x < box.right() && y >= box.y() && y < box.bottom()) {
                    colour = (((int) (x - box.x()) / 4 + (int) (y - box.y()) / 4) % 2 == 0 ? 240 : 150)
                            << 8 * (each.getKey() % 3);
                }
            }
            rgb[3 * pixel] = (byte) (colour >> 16);
            rgb[3 * pixel + 1] = (byte) (colour >> 8);
            rgb[3 * pixel + 2] = (byte) colour;
        }
        return new Frame(number, width, height, rgb);
    }

    public static Path images(Path folder) throws IOException {
        return images(folder, FRAMES, Patches::frame);
    }

    public static Path images(Path folder, int length, IntFunction<Frame> frames) throws IOException {
        Files.createDirectories(folder);
        for (int number = 1; number <= length; number++) {
            Files.write(folder.resolve(String.format("%04d.png", number)), Images.png(frames.apply(number)));
        }
        return folder;
    }

    /** A line for each patch in each frame, from a pattern with {f}, {f0}, {id}, {x}, {y}, {x1}, {y1}, {r}, {b}, {cx}, {cy} and {name}. */
    public static Path table(Path file, String header, String pattern, IntPredicate frames) throws IOException {
        StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header + "\n");
        for (int frame : IntStream.rangeClosed(1, FRAMES).filter(frames).toArray()) {
            for (int id = 1; id <= 2; id++) {
                text.append(row(pattern, frame, id)).append('\n');
            }
        }
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    public static String row(String pattern, int frame, int id) {
        Box box = box(id, frame);
        String row = pattern.replace("{name}", id == 1 ? "Anna" : "Bert");
        Map<String, Double> values = Map.of(
                "f",
                1.0 * frame,
                "f0",
                frame - 1.0,
                "id",
                1.0 * id,
                "x",
                box.x(),
                "y",
                box.y(),
                "x1",
                box.x() + 1,
                "y1",
                box.y() + 1,
                "r",
                box.right(),
                "b",
                box.bottom(),
                "cx",
                box.centreX() / 160);
        for (Map.Entry<String, Double> value : values.entrySet()) {
            row = row.replace("{" + value.getKey() + "}", TrackFormat.numbers(value.getValue()));
        }
        return row.replace("{cy}", TrackFormat.numbers(box.centreY() / 120));
    }

    public static Track track(Outcome outcome) {
        return TrackFiles.parse(Path.of("output"), outcome.succeeded().out());
    }

    /** The frames in which each patch is held by the track of its id. */
    public static List<Long> held(Track track) {
        return IntStream.of(1, 2)
                .mapToObj(id -> IntStream.rangeClosed(1, track.length())
                        .filter(frame -> track.of(id).at(frame).box().overlap(box(id, frame)) > 0.6)
                        .count())
                .toList();
    }
}
