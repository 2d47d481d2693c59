package org.pursuit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoxTest {
    @Test
    void overlapIsIntersectionOverUnion() {
        assertThat(new Box(0, 0, 4, 4).overlap(new Box(2, 2, 4, 4))).isCloseTo(4 / 28.0, within(1e-12));
    }

    @Test
    void missingAndInsideOutBoxesOverlapNothing() {
        assertThat(Box.NONE.overlap(new Box(0, 0, 4, 4))).isZero();
        assertThat(new Box(4, 4, -4, -4).overlap(new Box(0, 0, 4, 4))).isZero();
    }

    @Property(seed = "1")
    void overlapOfWholePixelsMatchesCountingThem(@ForAll Random random) {
        Box a = new Box(random.nextInt(8), random.nextInt(8), 1 + random.nextInt(8), 1 + random.nextInt(8));
        Box b = new Box(random.nextInt(8), random.nextInt(8), 1 + random.nextInt(8), 1 + random.nextInt(8));
        double both =
                IntStream.range(0, 256).filter(p -> holds(a, p) && holds(b, p)).count();
        double either =
                IntStream.range(0, 256).filter(p -> holds(a, p) || holds(b, p)).count();
        assertThat(a.overlap(b)).isCloseTo(both / either, within(1e-12));
    }

    private static boolean holds(Box box, int pixel) {
        return pixel % 16 >= box.x() && pixel % 16 < box.right() && pixel / 16 >= box.y() && pixel / 16 < box.bottom();
    }
}
