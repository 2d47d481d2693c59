package org.pursuit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapsTest {
    /** Each pixel's grey level is its column. */
    private static Frame ramp() {
        byte[] rgb = new byte[3 * 200 * 10];
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = (byte) (i / 3 % 200);
        }
        return new Frame(1, 200, 10, rgb);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 1.7, 2.9, 7})
    void cellsOfARampHoldTheValueAtTheirMiddle(double step) {
        Grid grid = new Grid(20.4, 2, step, 1, 12, 3);
        Plane plane = new Plane().sampleGrey(ramp(), grid);
        for (int column = 0; column < 12; column++) {
            assertThat(255.0 * plane.values()[column])
                    .isCloseTo(grid.imageX(column) - 0.5, within(step > 3 ? 0.5 : 0.1));
        }
    }

    @Test
    void outsideTheImageGreyRepeatsAndBinsHaveNoReading() {
        Grid outside = new Grid(300, 0, 1, 1, 2, 2);
        assertThat(255.0 * new Plane().sampleGrey(ramp(), outside).values()[0]).isCloseTo(199, within(1e-3));
        assertThat(new BinMap(2).sample(ramp(), outside, pixel -> 1).values()[0])
                .isEqualTo(BinMap.NO_READING);
    }

    @Test
    void theGridCoversJustTheParticlesThatAreNotHidden() {
        Particles particles = Particles.of(new Box(10, 20, 40, 80), new Box(30, 20, 40, 80), new Box(500, 500, 40, 80));
        particles.hidden()[2] = true;
        assertThat(Grid.covering(particles, 20)).isEqualTo(new Grid(6, 12, 2, 4, 34, 24));
    }

    @Property(seed = "1")
    void gradientsMatchAtan2(@ForAll Random random, @ForAll boolean signed) {
        double angle = 2 * Math.PI * random.nextDouble();
        Plane plane = new Plane();
        float[] cells = plane.reset(new Grid(0, 0, 1, 1, 3, 3));
        for (int i = 0; i < 9; i++) {
            cells[i] = (float) (i % 3 * Math.cos(angle) + Math.floorDiv(i, 3) * Math.sin(angle));
        }
        Gradients gradients = new Gradients(180, signed).of(plane);
        double degrees = gradients.orientation().values()[4] * (signed ? 2 : 1);
        assertThat(Math.IEEEremainder(degrees - Math.toDegrees(angle), signed ? 360 : 180))
                .isCloseTo(0, within(0.5));
        assertThat(gradients.magnitude().values()[4]).isCloseTo(2, within(1e-5f));
    }
}
