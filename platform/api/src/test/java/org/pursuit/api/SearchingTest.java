package org.pursuit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SearchingTest {
    @Test
    void coverageGoesToTheLargestGroupThatIsLeft() {
        Box here = new Box(0, 0, 10, 10);
        Particles particles =
                Particles.of(here, here, here, here, here.shifted(100, 0), here.shifted(102, 0), here.shifted(0, 200));
        Coverage coverage = new Coverage(1);
        coverage.add(here);
        assertThat(coverage.next(particles, 0)).contains(here.shifted(101, 0));
        assertThat(coverage.next(particles, 0.5)).isEmpty();
        coverage.add(here.shifted(101, 0));
        assertThat(coverage.next(particles, 0)).contains(here.shifted(0, 200));
    }

    @Test
    void theCamerasMoveIsFoundToAFractionOfAPixel() {
        CameraMotion camera = new CameraMotion();
        camera.measure(waves(0, 0), waves(17.5, -6), new Box(0, 0, 200, 160), new Box(90, 70, 20, 20));
        assertThat(camera.right()).isCloseTo(17.5, within(0.3));
        assertThat(camera.down()).isCloseTo(-6, within(0.3));
    }

    private static Frame waves(double right, double down) {
        byte[] rgb = new byte[3 * 200 * 160];
        for (int i = 0; i < rgb.length; i++) {
            double x = i / 3 % 200 - right;
            double y = i / 3 / 200 - down;
            rgb[i] = (byte) (128 + 50 * Math.sin(x / 19 + y / 41) + 50 * Math.sin(y / 13 - x * x / 9000));
        }
        return new Frame(1, 200, 160, rgb);
    }
}
