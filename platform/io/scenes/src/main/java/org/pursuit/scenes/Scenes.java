package org.pursuit.scenes;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;

/** The built-in scenes. Their names start with "rendered-", so that no table passes them off as real footage. */
public final class Scenes {
    public static final String NAME_PREFIX = "rendered-";

    /** Colour only. */
    public static final List<String> PLAIN = List.of("clutter", "look-alikes", "pillar", "approach");

    /** Colour and depth: the five kinds of occlusion of the OAPFT paper. */
    public static final List<String> WITH_DEPTH = List.of("complex", "persistent", "full", "partial", "self");

    public static final List<String> ALL =
            Stream.of(PLAIN, WITH_DEPTH, HeadScenes.NAMES).flatMap(List::stream).toList();

    private static final int LENGTH = 90;

    private Scenes() {}

    public static Sequence named(String name, long seed) {
        return named(name, seed, List.of());
    }

    /** The sources give the scenes of heads their real pictures. */
    public static Sequence named(String name, long seed, List<? extends Sequence> sources) {
        if (HeadScenes.NAMES.contains(name)) {
            return new HeadScenes(name, seed, sources).film();
        }
        if (!sources.isEmpty()) {
            throw InputException.unknown("scene of heads", name, HeadScenes.NAMES);
        }
        SceneBuilder stage = new SceneBuilder(name, seed);
        return switch (name) {
            case "clutter" -> stage.clutter(24).film(LENGTH, false, stage.target(Scenes::loop));
            case "look-alikes" ->
                stage.clutter(4)
                        .lookAlike(t -> body(290 - 2.8 * t, 110))
                        .lookAlike(t -> body(160, 20 + 2.2 * t))
                        .film(LENGTH, false, stage.target(t -> body(40 + 2.6 * t, 120 + 12 * Math.sin(t / 9.0))));
            case "pillar" ->
                stage.clutter(8)
                        .occluder(t -> new Box(125, 0, 70, 240))
                        .film(LENGTH, false, stage.target(t -> body(40 + 2.7 * t, 130)));
            case "approach" ->
                stage.clutter(10)
                        .film(
                                LENGTH,
                                false,
                                stage.target(t -> body(110 + t, 100 + 0.4 * t).scaled(0.8 + t / 110.0)));
            case "complex" ->
                stage.clutter(8)
                        .lookAlike(t -> body(270, 60))
                        .occluder(t -> new Box(130, 0, 85, 240))
                        .film(LENGTH, true, turningBack(stage));
            case "persistent" ->
                stage.clutter(8)
                        .lookAlike(t -> body(60, 170))
                        .occluder(t ->
                                Box.centred(170, 120 + 14 * (Math.max(0, 25 - t) + Math.max(0, t - 65)), 110, 120))
                        .film(LENGTH, true, stage.target(t -> body(150 + 0.4 * t, 120 + 8 * Math.sin(t / 10.0))));
            case "full" ->
                stage.clutter(8)
                        .lookAlike(t -> body(280 - t, 50))
                        .occluder(t -> Box.centred(420 - 6 * t, 130, 120, 170))
                        .film(LENGTH, true, stage.target(t -> body(90 + 1.5 * t, 135)));
            case "partial" ->
                stage.clutter(8)
                        .lookAlike(t -> body(250 - 2 * t, 60))
                        .occluder(t -> new Box(110, 135, 110, 105))
                        .film(LENGTH, true, stage.target(t -> body(50 + 2.5 * t, 132)));
            case "self" -> stage.clutter(8).lookAlike(t -> body(50, 60 + t)).film(LENGTH, true, spinning(stage));
            default -> throw InputException.unknown("scene", name, ALL);
        };
    }

    /** One target on a path of the caller's, before a plain wall of 320 x 240 pixels. */
    public static Sequence following(IntFunction<Box> path, int length, boolean withDepth, long seed) {
        SceneBuilder stage = new SceneBuilder("path", seed);
        return stage.film(length, withDepth, stage.target(path));
    }

    /** The same with a rendered head, whose face is on the path. */
    public static Sequence headFollowing(IntFunction<Box> path, int length) {
        return HeadScenes.following(path, length, new Box(0, 0, RenderedScene.WIDTH, RenderedScene.HEIGHT));
    }

    private static Box body(double x, double y) {
        return Box.centred(x, y, 44, 56);
    }

    private static Box loop(int t) {
        return body(160 + 100 * Math.sin(t / 16.0), 120 + 60 * Math.sin(t / 9.0));
    }

    /** While hidden it turns, comes nearer and reverses, so that it reappears changed and where it went in. */
    private static Sprite turningBack(SceneBuilder stage) {
        IntToDoubleFunction change = t -> Math.max(0, Math.min(1, (t - 36) / 18.0));
        Sprite target = stage.target(t -> body(175 - 2.8 * Math.abs(t - 45), 110 + 30 * change.applyAsDouble(t))
                .scaled(1 + 0.12 * change.applyAsDouble(t)));
        return new Sprite(
                target.texture(),
                true,
                target.place(),
                t -> SceneBuilder.TARGET_MILLIMETRES / (1 + 0.12 * change.applyAsDouble(t)),
                t -> 0.2 * change.applyAsDouble(t));
    }

    /** It turns right round, so that its own back hides the side that was shown. */
    private static Sprite spinning(SceneBuilder stage) {
        Sprite target = stage.target(t -> body(120 + 1.4 * t, 120 + 30 * Math.sin(t / 14.0)));
        return new Sprite(target.texture(), true, target.place(), target.millimetres(), t -> (double) t / LENGTH);
    }
}
