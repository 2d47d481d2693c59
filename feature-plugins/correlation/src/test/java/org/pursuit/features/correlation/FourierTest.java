package org.pursuit.features.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTest {
    private static Planes noise(int side) {
        Random random = new Random(side);
        Planes planes = new Planes(side, 2);
        for (int c = 0; c < 4; c++) {
            for (int cell = 0; cell < side * side; cell++) {
                planes.channel(c)[cell] = (float) random.nextGaussian();
            }
        }
        return planes;
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 12, 36})
    void theTransformIsTheDefiningSumTransposed(int side) {
        Planes image = noise(side);
        Planes spectrum = noise(side);
        new Fourier(side, 2).forward(spectrum);
        for (int k = 0; k < side * side; k++) {
            double[] sum = new double[2];
            for (int cell = 0; cell < side * side; cell++) {
                double angle = -2 * Math.PI * (k / side * (cell % side) + k % side * (cell / side)) / side;
                sum[0] += image.real()[1][cell] * Math.cos(angle) - image.imaginary()[1][cell] * Math.sin(angle);
                sum[1] += image.real()[1][cell] * Math.sin(angle) + image.imaginary()[1][cell] * Math.cos(angle);
            }
            assertThat(new double[] {spectrum.real()[1][k], spectrum.imaginary()[1][k]})
                    .containsExactly(sum, within(1e-3));
        }
    }

    @Test
    void pairedChannelsCorrelateAsTheRealOnesDo() {
        Planes filter = noise(4);
        Planes sample = noise(4);
        sample.channel(0)[7] += 5;
        float[] expected = new float[16];
        for (int shift = 0; shift < 16; shift++) {
            for (int i = 0; i < 4 * 16; i++) {
                expected[shift] += 16
                        * filter.channel(i / 16)[i % 16]
                        * sample.channel(i / 16)[(i % 16 / 4 + shift / 4) % 4 * 4 + (i + shift) % 4];
            }
        }
        new Fourier(4, 2).forward(filter);
        new Fourier(4, 2).forward(sample);
        Planes response = new Planes(4, 1);
        response.correlate(0, filter, sample);
        new Fourier(4, 1).inverse(response);
        assertThat(response.real()[0]).containsExactly(expected, within(0.01f));
    }
}
