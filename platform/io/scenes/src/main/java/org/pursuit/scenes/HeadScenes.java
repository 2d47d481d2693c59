package org.pursuit.scenes;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Pose;
import org.pursuit.api.Sequence;

/**
 * The scenes of the two papers on faces and heads. Annotated sources give real heads in place of rendered ones; a further
 * source, after the heads that the scene needs, gives a real backdrop.
 */
final class HeadScenes {
    static final List<String> NAMES = List.of("cross", "talk", "turn", "zoom", "shake", "meeting", "audience");
    private static final Box LARGE = new Box(0, 0, 1024, 768);
    private static final Box SMALL = new Box(0, 0, 640, 480);
    /** So much of a source is played where a head need not keep still. */
    private static final int CUT_FRAMES = 48;

    private final String name;
    private final long seed;
    private final List<Sequence> sources;

    HeadScenes(String name, long seed, List<? extends Sequence> sources) {
        this.name = name;
        this.seed = seed;
        this.sources = List.copyOf(sources);
    }

    Sequence film() {
        return switch (name) {
            case "cross" ->
                film(
                        360,
                        LARGE,
                        List.of(this::tour),
                        List.of(new Box(437, 0, 150, 768), new Box(0, 319, 1024, 130)),
                        frame -> 0);
            case "talk" ->
                film(300, LARGE, List.of(HeadScenes::talk), List.of(), frame -> (int) (5 * pulse(frame, 235, 25)));
            case "turn" -> film(45, SMALL, List.of(this::change), List.of(), frame -> 0);
            case "zoom" ->
                film(
                        160,
                        SMALL,
                        List.of(t -> face(
                                320 + 60 * Math.sin(t / 25.0),
                                260,
                                60 + 70 * pulse(t, 40, 40),
                                360 * ease((t - 85) / 60.0),
                                0,
                                20 * Math.sin((t - 1) / 15.0))),
                        List.of(),
                        frame -> 0);
            case "shake" ->
                film(
                        120,
                        SMALL,
                        List.of(t -> face(
                                320 + 200 * Math.sin((t - 1) / 5.0), 260 + 60 * Math.sin((t - 1) / 3.0), 70, 0, 0, 0)),
                        List.of(),
                        frame -> 0);
            case "meeting" ->
                film(240, SMALL, IntStream.range(0, 4).mapToObj(this::visit).toList(), List.of(), frame -> 0);
            default ->
                film(
                        90,
                        SMALL,
                        IntStream.range(0, (int) Math.max(2, Math.min(30, seed)))
                                .mapToObj(HeadScenes::seat)
                                .toList(),
                        List.of(),
                        frame -> 0);
        };
    }

    /** One rendered head on a path of the caller's. */
    static Sequence following(IntFunction<Box> path, int length, Box image) {
        return new HeadScenes("head", 1, List.of())
                .film(length, image, List.of(frame -> Pose.frontal(path.apply(frame))), List.of(), frame -> 0);
    }

    private Sequence film(int length, Box image, List<IntFunction<Pose>> paths, List<Box> bars, IntUnaryOperator blur) {
        List<HeadScene.Role> roles = IntStream.range(0, paths.size())
                .mapToObj(r -> new HeadScene.Role(
                        () -> sources.isEmpty()
                                ? new HeadModel((name.equals("turn") ? 1 : seed) + r)
                                : new CutHead(sources.get(r % sources.size()), paths.size() == 1 ? 1 : CUT_FRAMES),
                        paths.get(r),
                        sources.isEmpty()))
                .toList();
        String title = Scenes.NAME_PREFIX
                + name
                + (sources.isEmpty() ? "" : "-of-" + sources.get(0).name())
                + (seed == 1 ? "" : "-" + seed);
        return new HeadScene(
                title,
                title + sources.stream().map(Sequence::fingerprint).toList(),
                length,
                () -> backdrop(image, paths.size()),
                image,
                roles,
                bars,
                blur);
    }

    private Frame backdrop(Box image, int heads) {
        Sequence source = sources.size() > heads
                ? sources.get(heads)
                : new SceneBuilder(name, seed).clutter(14).empty();
        try (FrameStream frames = source.open()) {
            Frame picture = Objects.requireNonNull(frames.next());
            int width = (int) image.width();
            byte[] rgb = new byte[3 * (int) image.area()];
            for (int pixel = 0; pixel < image.area(); pixel++) {
                Colours.put(
                        rgb,
                        pixel,
                        Colours.between(
                                picture,
                                (pixel % width + 0.5) * picture.width() / width,
                                (Math.floorDiv(pixel, width) + 0.5) * picture.height() / image.height()));
            }
            return new Frame(1, width, (int) image.height(), rgb);
        }
    }

    /** From the top right round all four quarters and back, lingering in each, so that the second visits can be remembered. */
    private Pose tour(int frame) {
        double[][] stops = {{780, 180}, {250, 170}, {790, 190}, {770, 610}, {240, 600}, {260, 180}, {780, 170}};
        double t = frame - 1;
        int leg = (int) (t / 60);
        double done = ease((t % 60 - 12) / 44);
        double pace = 1 + 0.1 * (seed % 4);
        return face(
                stops[leg][0] + done * (stops[leg + 1][0] - stops[leg][0]) + 25 * Math.sin(t / 9),
                stops[leg][1] + done * (stops[leg + 1][1] - stops[leg][1]) + 15 * Math.sin(t / 7),
                120 + 14 * Math.sin(t / 37),
                38 * Math.sin(pace * t / 17),
                16 * Math.sin(pace * t / 13),
                18 * Math.sin(pace * t / 23));
    }

    /** Between frames 10 and 20 the head turns by the seed in degrees, and moves by its own size for each 20 of them. */
    private Pose change(int frame) {
        double degrees = Math.min(60, seed) * ease((frame - 10) / 10.0);
        return face(170 + 4.5 * degrees, 260, 90, degrees, 0, 0);
    }

    /** The speaker turns right round while crossing the room, comes close, blurs, and turns away again. */
    private static Pose talk(int frame) {
        double t = frame - 1;
        double yaw = 28 * Math.sin(t / 11) + 150 * pulse(t, 75, 32) - 110 * pulse(t, 272, 20);
        return face(
                720 - 420 * ease((t - 45) / 60) + 300 * ease((t - 200) / 80),
                380 + 20 * Math.sin(t / 14),
                115 + 125 * pulse(t, 160, 50),
                yaw,
                14 * Math.sin(t / 16),
                10 * Math.sin(t / 19));
    }

    /** The first head is there from the start. The others enter from either side, pass it and each other, and two leave. */
    private IntFunction<Pose> visit(int role) {
        Random random = new Random(new SplittableRandom(seed * 4 + role).nextLong());
        double y = random.nextDouble(225, 275);
        double size = 50 + 7 * role + random.nextDouble(8);
        double speed = random.nextDouble(3.6, 5);
        double phase = random.nextDouble(6);
        IntToDoubleFunction x = switch (role) {
            case 0 -> t -> 330 + 70 * Math.sin(t / 45.0);
            case 1 -> t -> -40 + speed * t;
            case 2 -> t -> 680 - speed * (t - 25);
            default -> t -> -70 + 560 * ease((t - 90) / 150.0);
        };
        return t -> face(
                x.applyAsDouble(t),
                y + 12 * Math.sin(t / 13.0 + phase),
                size,
                25 * Math.sin(t / 21.0 + phase),
                0,
                8 * Math.sin(t / 17.0 + phase));
    }

    private static IntFunction<Pose> seat(int role) {
        int row = role / 6;
        return t -> face(
                60 + 104 * (role % 6) + 14 * Math.sin(t / 11.0 + role),
                62 + 94 * row + 4 * Math.sin(t / 7.0 + role),
                46,
                15 * Math.sin(t / 19.0 + role),
                0,
                0);
    }

    private static Pose face(double x, double y, double size, double yaw, double pitch, double roll) {
        return new Pose(Box.centred(x, y, size, size), Math.IEEEremainder(yaw, 360), pitch, roll);
    }

    private static double ease(double share) {
        return (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, share)))) / 2;
    }

    /** 1 at a time, falling smoothly to 0 within a reach of it. */
    private static double pulse(double t, double at, double reach) {
        return ease(1 - Math.abs(t - at) / reach);
    }
}
