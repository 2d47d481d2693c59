package org.pursuit.media;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgcodecs;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;
import org.pursuit.api.Box;
import org.pursuit.api.Mask;

/** An image that says which object owns each pixel: by a palette's numbers, by greys or colours, or by its alpha. Soft edges go to the nearer side. */
public final class MaskImage {

    /** DAVIS's number for pixels that belong to no object, and the key of a lone white one. */
    private static final int LAST = 255;

    /** Greys up to this are objects' numbers, since nobody would paint with them. */
    private static final int DARK = 48;

    /** Colours that differ by less are one, with the noise of a JPEG. */
    private static final int NOISE = 40;

    private static final int MOST_COLOURS = 256;

    private final int width;
    private final int height;

    /** An object's number or colour, and 0 for none. */
    private final int[] keys;

    private MaskImage(int width, int height, int[] keys) {
        this.width = width;
        this.height = height;
        this.keys = keys;
    }

    public static MaskImage read(Path file) {
        int width;
        int height;
        int[] colours;
        try (PointerScope unused = new PointerScope()) {
            Mat stored = Images.decode(file, opencv_imgcodecs.IMREAD_UNCHANGED);
            width = stored.cols();
            height = stored.rows();
            colours = colours(stored);
        }
        int[] palette = IndexedPng.palette(file);
        boolean numbered =
                palette.length > 1 && palette[0] == 0 && !IntStream.of(palette).allMatch(MaskImage::isGrey);
        int most = IntStream.of(colours).map(colour -> colour >>> 24).max().orElse(0);
        boolean cutOut = IntStream.of(colours).anyMatch(colour -> colour >>> 24 < most);
        // Black may be an object's colour where the background is transparent.
        Arrays.setAll(
                colours,
                i -> !cutOut || numbered
                        ? colours[i] & 0xffffff
                        : 2 * (colours[i] >>> 24) <= most
                                ? 0
                                : (colours[i] & 0xffffff) | 0x808080 * (distance(colours[i], 0) < NOISE ? 1 : 0));
        return new MaskImage(width, height, numbered ? numbers(colours, palette) : flattened(colours, width, cutOut));
    }

    public Box bounds() {
        return new Box(0, 0, width, height);
    }

    /** Each object's mask on an image of some size, by a key that is the same in all images of a set, in the order of their ids. */
    public Map<Integer, Mask> objects(Box image) {
        Map<Integer, int[]> extents =
                new TreeMap<>(Comparator.comparingInt(MaskImage::number).thenComparingInt(key -> key));
        for (int pixel = 0; pixel < keys.length; pixel++) {
            if (keys[pixel] != 0
                    && (pixel == 0
                            || keys[pixel - 1] != keys[pixel]
                            || pixel + 1 == keys.length
                            || keys[pixel + 1] != keys[pixel])) {
                int row = pixel / width;
                extents.computeIfAbsent(keys[pixel], key -> new int[] {row, row})[1] = row;
            }
        }
        Map<Integer, Mask> objects = new LinkedHashMap<>();
        extents.forEach((key, rows) -> {
            Mask mask =
                    Mask.of(new Box(0, rows[0], width, rows[1] - rows[0] + 1), (x, y) -> keys[y * width + x] == key);
            objects.put(key, image.equals(bounds()) ? mask : mask.carried(bounds(), image));
        });
        return objects;
    }

    /** Ids for the keys of a first image: their own numbers if they have any, and otherwise 1, 2 and so on. */
    public static Map<Integer, Integer> ids(Collection<Integer> keys) {
        boolean own = keys.stream()
                        .map(MaskImage::number)
                        .filter(number -> number < LAST)
                        .distinct()
                        .count()
                == keys.size();
        Map<Integer, Integer> ids = new LinkedHashMap<>();
        keys.forEach(key -> ids.put(key, own ? number(key) : ids.size() + 1));
        return ids;
    }

    private static int number(int key) {
        return key < LAST
                ? key
                : IntStream.range(1, LAST)
                        .filter(number -> IndexedPng.colour(number) == (key & 0xffffff))
                        .findFirst()
                        .orElse(LAST);
    }

    private static int[] numbers(int[] colours, int[] palette) {
        Map<Integer, Integer> numbers = new HashMap<>();
        IntStream.range(0, palette.length)
                .forEach(number -> numbers.putIfAbsent(palette[number], number == LAST ? 0 : number));
        return mapped(colours, colour -> numbers.getOrDefault(colour, 0));
    }

    /** A colour that fills areas is an object's. Any other is of an edge, and goes to the nearest of those. */
    private static int[] flattened(int[] colours, int width, boolean cutOut) {
        if (areNumbers(colours)) {
            return mapped(colours, colour -> (colour & 255) % LAST);
        }
        Map<Integer, int[]> counts = new HashMap<>();
        for (int i = 0; i < colours.length; i++) {
            if (colours[i] != 0) {
                int[] count = counts.computeIfAbsent(colours[i], colour -> new int[2]);
                count[0]++;
                count[1] += isAmongItsLike(colours, i, width) ? 1 : 0;
            }
        }
        if (cutOut && counts.size() > MOST_COLOURS) {
            return mapped(colours, colour -> colour == 0 ? 0 : LAST);
        }
        List<Integer> solid = solid(counts);
        return mapped(colours, colour -> {
            int nearest = Collections.min(
                    cutOut && colour != 0 ? solid.subList(1, solid.size()) : solid,
                    Comparator.comparingInt(each -> distance(each, colour)));
            return nearest == 0 || nearest == IndexedPng.colour(LAST)
                    ? 0
                    : distance(nearest, 0xffffff) < NOISE ? LAST : nearest | 1 << 24;
        });
    }

    /** Dark greys, perhaps with a little white for the pixels of no object. */
    private static boolean areNumbers(int[] colours) {
        return IntStream.of(colours)
                        .allMatch(colour -> isGrey(colour) && ((colour & 255) <= DARK || colour == 0xffffff))
                && 2
                                * IntStream.of(colours)
                                        .filter(colour -> colour == 0xffffff)
                                        .count()
                        < IntStream.of(colours).filter(colour -> colour != 0).count();
    }

    private static boolean isAmongItsLike(int[] colours, int i, int width) {
        return i >= width
                && i + width < colours.length
                && colours[i - 1] == colours[i]
                && colours[i + 1] == colours[i]
                && colours[i - width] == colours[i]
                && colours[i + width] == colours[i];
    }

    /** Black comes first. The counts are each colour's pixels, and those of them that lie among their like. */
    private static List<Integer> solid(Map<Integer, int[]> counts) {
        List<Integer> solid = new ArrayList<>(List.of(0));
        counts.entrySet().stream()
                .filter(each ->
                        5 * each.getValue()[1] >= each.getValue()[0] || each.getKey() == IndexedPng.colour(LAST))
                .sorted(Comparator.<Map.Entry<Integer, int[]>>comparingInt(each -> -each.getValue()[0])
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .forEach(colour -> {
                    if (solid.stream().allMatch(known -> distance(known, colour) >= NOISE)) {
                        solid.add(colour);
                    }
                });
        if (solid.size() == 1) {
            counts.keySet().stream()
                    .max(Comparator.comparingInt(colour -> distance(colour, 0)))
                    .ifPresent(solid::add);
        }
        return solid;
    }

    private static int[] mapped(int[] colours, IntUnaryOperator change) {
        Map<Integer, Integer> known = new HashMap<>();
        int[] keys = new int[colours.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = i > 0 && colours[i] == colours[i - 1]
                    ? keys[i - 1]
                    : known.computeIfAbsent(colours[i], change::applyAsInt);
        }
        return keys;
    }

    /** Alpha, red, green and blue. Deep values are numbers if they are small, and otherwise shades. */
    private static int[] colours(Mat stored) {
        Mat bytes = new Mat();
        double[] most = new double[1];
        opencv_core.minMaxLoc(stored.reshape(1), (double[]) null, most, null, null, new Mat());
        stored.convertTo(bytes, opencv_core.CV_8U, most[0] > LAST ? LAST / most[0] : 1, 0);
        if (bytes.channels() < 4) {
            opencv_imgproc.cvtColor(
                    bytes,
                    bytes,
                    bytes.channels() == 1 ? opencv_imgproc.COLOR_GRAY2BGRA : opencv_imgproc.COLOR_BGR2BGRA);
        }
        int[] colours = new int[(int) bytes.total()];
        bytes.data()
                .capacity(4L * colours.length)
                .asBuffer()
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer()
                .get(colours);
        return colours;
    }

    private static boolean isGrey(int colour) {
        return colour == (colour & 255) * 0x010101;
    }

    private static int distance(int one, int other) {
        int red = (one >> 16 & 255) - (other >> 16 & 255);
        int green = (one >> 8 & 255) - (other >> 8 & 255);
        int blue = (one & 255) - (other & 255);
        return (int) Math.sqrt(red * red + green * green + blue * blue);
    }
}
