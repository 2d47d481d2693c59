package org.pursuit.scenes;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Label;
import org.pursuit.api.Sequence;
import org.pursuit.api.Truth;

/** Sprites before a textured wall. Each frame depends on the seed and its number alone. */
record RenderedScene(
        String name, long seed, int length, boolean withDepth, Texture wall, Sprite target, List<Sprite> others)
        implements Sequence {
    static final int WIDTH = 320;
    static final int HEIGHT = 240;

    private static final int WALL_MILLIMETRES = 4500;

    @Override
    public Optional<Truth> truth() {
        Box image = new Box(0, 0, WIDTH, HEIGHT);
        return Optional.of(new Truth(IntStream.rangeClosed(1, length)
                .mapToObj(frame ->
                        Label.visible(target.place().apply(frame)).coveredBy(target.covered(frame, others, image)))
                .toList()));
    }

    @Override
    public String fingerprint() {
        return name + "-" + seed + "-" + length;
    }

    @Override
    public FrameStream open() {
        return openFrom(1);
    }

    @Override
    public FrameStream openFrom(int first) {
        AtomicInteger rendered = new AtomicInteger(first - 1);
        return () -> rendered.get() < length ? render(rendered.incrementAndGet()) : null;
    }

    private Frame render(int number) {
        byte[] rgb = new byte[3 * WIDTH * HEIGHT];
        short[] depth = new short[WIDTH * HEIGHT];
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                Colours.put(rgb, y * WIDTH + x, wall.at(x, y));
                depth[y * WIDTH + x] = (short) (WALL_MILLIMETRES - 3 * y);
            }
        }
        target.paint(number, WIDTH, HEIGHT, rgb, depth);
        others.forEach(other -> other.paint(number, WIDTH, HEIGHT, rgb, depth));
        SplittableRandom random = new SplittableRandom(seed * 1_000_003 + number);
        Sensor.disturbColour(rgb, random);
        Frame frame = new Frame(number, WIDTH, HEIGHT, rgb);
        if (!withDepth) {
            return frame;
        }
        Sensor.disturbDepth(depth, WIDTH, random);
        return frame.withDepth(depth);
    }
}
