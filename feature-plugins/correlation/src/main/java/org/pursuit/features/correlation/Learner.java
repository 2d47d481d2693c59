package org.pursuit.features.correlation;

import org.pursuit.api.Settings;

/**
 * Trains a correlation filter that is confined to the target, with every shifted patch of the window as background, and held
 * near its last self: Li et al.'s spatial-temporal regularisation (STRCF), by two rounds of ADMM.
 */
final class Learner {
    private static final int FIRST_ROUNDS = 4;
    private static final int SIDE = Sampler.SIDE;
    private static final int CELLS = SIDE * SIDE;

    /** In target sides: the filter's extent, and the width of the wanted peak. */
    private static final double SUPPORT = 1.0;

    private static final double SHARPNESS = 0.08;

    final Planes filter;
    private final Sampler sampler;

    private final float inertia;
    private final float[][] aimed = new float[2][CELLS];
    private final float[][] turns = new float[4][SIDE];
    private final float[] support;
    private final Planes wanted;
    private final Planes error;
    private final Planes power;
    private final Planes solution;
    private final Planes confined;

    Learner(Settings settings, Sampler sampler) {
        this.sampler = sampler;

        inertia = settings.get(CorrelationPlugin.INERTIA).floatValue();

        filter = sampler.planes();
        solution = sampler.planes();
        confined = sampler.planes();
        wanted = new Planes(SIDE, 1);
        error = new Planes(SIDE, 1);
        power = new Planes(SIDE, 1);
        support = new float[CELLS];
        double reach = SUPPORT / 2;
        double sigma = SHARPNESS * Math.sqrt(sampler.targetColumns * sampler.targetRows);
        for (int cell = 0; cell < CELLS; cell++) {
            int row = cell / SIDE;
            int column = cell % SIDE;
            support[cell] = (float) (share(reach * sampler.targetColumns - Math.abs(column + 0.5 - SIDE / 2.0))
                    * share(reach * sampler.targetRows - Math.abs(row + 0.5 - SIDE / 2.0))
                    / CELLS);
            wanted.real()[0][cell] = (float) StrictMath.exp(
                    -(Math.pow(Math.min(row, SIDE - row), 2) + Math.pow(Math.min(column, SIDE - column), 2))
                            / (2 * sigma * sigma));
        }
        new Fourier(SIDE, 1).forward(wanted);
    }

    void start(Planes sample) {
        power.correlate(0, sample, sample);
        for (int round = 0; round < FIRST_ROUNDS; round++) {
            learn(sample, 0, 0, 2f, round == 0 ? 0.3f : 2f);
        }
    }

    /** The target lies some cells off the window's middle. */
    void learn(Planes sample, double right, double down) {
        power.correlate(0, sample, sample);
        learn(sample, right, down, inertia, 1);
    }

    private void learn(Planes sample, double right, double down, float mu, float gamma) {
        aim(right, down);
        solution.blend(0, filter, mu / (mu + gamma));
        fit(solution, sample, mu + gamma);
        sampler.fourier.inverse(confined.copy(solution));
        confined.multiply(support);
        sampler.fourier.forward(confined);
        // The second round has ten times the penalty, and the first one's multiplier.
        float total = mu + 10 * gamma;
        filter.blend(mu / total, confined, 11 * gamma / total).blend(1, solution, -gamma / total);
        fit(filter, sample, total);
    }

    /** Shifts the wanted response onto the target. */
    private void aim(double right, double down) {

        for (int k = 0; k < SIDE; k++) {
            double frequency = -2 * Math.PI * (k < SIDE / 2 ? k : k - SIDE) / SIDE;
            turns[0][k] = (float) StrictMath.cos(frequency * right);
            turns[1][k] = k == SIDE / 2 ? 0 : (float) StrictMath.sin(frequency * right);
            turns[2][k] = (float) StrictMath.cos(frequency * down);
            turns[3][k] = k == SIDE / 2 ? 0 : (float) StrictMath.sin(frequency * down);
        }
        for (int u = 0, cell = 0; u < SIDE; u++) {
            for (int v = 0; v < SIDE; v++, cell++) {
                aimed[0][cell] = wanted.real()[0][cell] * (turns[0][u] * turns[2][v] - turns[1][u] * turns[3][v]);
                aimed[1][cell] = wanted.real()[0][cell] * (turns[0][u] * turns[3][v] + turns[1][u] * turns[2][v]);
            }
        }
    }

    /** Moves a filter toward the wanted response, against a stiffness. Each frequency has its closed form, by Sherman and Morrison. */
    private void fit(Planes guess, Planes sample, float stiffness) {
        error.correlate(0, guess, sample);
        float[] re = error.real()[0];
        float[] im = error.imaginary()[0];
        float[] energy = power.real()[0];
        for (int cell = 0; cell < CELLS; cell++) {
            float gain = 1 / (energy[cell] + CELLS * stiffness);
            re[cell] = (aimed[0][cell] - re[cell]) * gain;
            im[cell] = (im[cell] - aimed[1][cell]) * gain;
        }
        guess.addProduct(sample, error);
    }

    /** How much of a cell is inside, given how far its middle is. */
    private static double share(double inside) {
        return Math.max(0, Math.min(1, inside + 0.5));
    }
}
