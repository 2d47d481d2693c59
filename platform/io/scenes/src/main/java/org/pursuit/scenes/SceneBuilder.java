package org.pursuit.scenes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.pursuit.api.Box;
import org.pursuit.api.Sequence;

/** Sets up a scene: the seed picks its textures and scatters its clutter. */
public final class SceneBuilder {
    public static final double TARGET_MILLIMETRES = 2200;

    private static final int[] TARGET_COLOURS = {0xf2d84b, 0xd9432f, 0x7a1f2b, 0xf08a3c};
    private static final int[] WALL_COLOURS = {0x4c6a78, 0x6f8b7a, 0x8c9aa3};
    private static final int[] OCCLUDER_COLOURS = {0x2f3b52, 0x9db4c0, 0x5c6b3c, 0xc2b8a3};

    private final String name;
    private final long seed;
    private final Random random;
    private final Texture wall;
    private final Texture skin;
    private final List<Sprite> others = new ArrayList<>();

    SceneBuilder(String name, long seed) {
        this.name = name;
        this.seed = seed;
        random = new Random(seed * 31 + name.hashCode());
        wall = new Texture(random.nextLong(), 32, WALL_COLOURS);
        skin = new Texture(random.nextLong(), 16, TARGET_COLOURS);
    }

    Sprite target(IntFunction<Box> place) {
        return Sprite.body(skin, TARGET_MILLIMETRES, place);
    }

    /** Still things of any colour, behind the target. */
    SceneBuilder clutter(int count) {
        for (int i = 0; i < count; i++) {
            Box box = Box.centred(
                    random.nextInt(RenderedScene.WIDTH),
                    random.nextInt(RenderedScene.HEIGHT),
                    15 + random.nextInt(45),
                    15 + random.nextInt(45));
            Texture texture = new Texture(random.nextLong(), 16, random.nextInt(1 << 24), random.nextInt(1 << 24));
            others.add(new Sprite(
                    texture, random.nextBoolean(), frame -> box, constant(3200 + random.nextInt(500)), constant(0)));
        }
        return this;
    }

    /** A body of the target's colours in another pattern, behind it. */
    SceneBuilder lookAlike(IntFunction<Box> place) {
        others.add(Sprite.body(new Texture(random.nextLong(), 16, TARGET_COLOURS), 2900, place));
        return this;
    }

    SceneBuilder occluder(IntFunction<Box> place) {
        others.add(Sprite.board(occluderTexture(random.nextLong()), 1300, place));
        return this;
    }

    Sequence film(int length, boolean withDepth, Sprite target) {
        return new RenderedScene(Scenes.NAME_PREFIX + name, seed, length, withDepth, wall, target, List.copyOf(others));
    }

    /** One frame with no target in view. */
    Sequence empty() {
        return film(1, false, target(frame -> new Box(-9, -9, 1, 1)));
    }

    public static Texture occluderTexture(long seed) {
        return new Texture(seed, 16, OCCLUDER_COLOURS);
    }

    private static IntToDoubleFunction constant(double value) {
        return frame -> value;
    }
}
