package org.pursuit.experiments.fitting;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.pursuit.filter.Weights;

/** McFadden's conditional logit with a ridge, by Newton's method. With one option in each choice it is logistic regression. */
final class ConditionalLogit {
    private static final int MOST_STEPS = 30;

    /**
     * One choice among some options and "none", whose log odds are 0.
     *
     * @param options each one's terms
     * @param taken the right option, or -1 for none
     */
    record Choice(double[][] options, int taken, double weight) {}

    private ConditionalLogit() {}

    /** Each term has its own ridge, which must be above 0. */
    static double[] fit(List<Choice> choices, double[] ridge, double[] start) {
        double[] fitted = start.clone();
        double loss = loss(choices, ridge, fitted);
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] direction = newton(choices, ridge, fitted);
            double before = loss;
            for (double length = 1; length > 1e-4 && loss >= before; length /= 2) {
                double[] tried = fitted.clone();
                for (int i = 0; i < tried.length; i++) {
                    tried[i] -= length * direction[i];
                }
                double lower = loss(choices, ridge, tried);
                if (lower < loss) {
                    loss = lower;
                    fitted = tried;
                }
            }
            if (before - loss < 1e-4 * loss) {
                break;
            }
        }
        return fitted;
    }

    private static double loss(List<Choice> choices, double[] ridge, double[] coefficients) {
        double loss = 0;
        for (Choice choice : choices) {
            double[] chances = chances(choice, coefficients);
            loss -= choice.weight * Math.log(1e-300 + chances[choice.taken < 0 ? chances.length - 1 : choice.taken]);
        }
        for (int i = 0; i < ridge.length; i++) {
            loss += ridge[i] * coefficients[i] * coefficients[i] / 2;
        }
        return loss;
    }

    private static double[] newton(List<Choice> choices, double[] ridge, double[] coefficients) {
        int size = ridge.length;
        double[] gradient = new double[size];
        double[][] hessian = new double[size][size];
        double[] mean = new double[size];
        for (Choice choice : choices) {
            double[] chances = chances(choice, coefficients);
            Arrays.fill(mean, 0);
            for (int o = 0; o < choice.options.length; o++) {
                add(mean, chances[o], choice.options[o]);
                add(gradient, choice.weight * (chances[o] - (o == choice.taken ? 1 : 0)), choice.options[o]);
                addSquare(hessian, choice.weight * chances[o], choice.options[o]);
            }
            addSquare(hessian, -choice.weight, mean);
        }
        for (int i = 0; i < size; i++) {
            gradient[i] += ridge[i] * coefficients[i];
            hessian[i][i] += ridge[i];
        }
        DMatrixRMaj direction = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solve(new DMatrixRMaj(hessian), new DMatrixRMaj(gradient), direction);
        return direction.data;
    }

    /** Of each option, and last of "none". */
    private static double[] chances(Choice choice, double[] coefficients) {
        double[] chances = new double[choice.options.length + 1];
        for (int o = 0; o < choice.options.length; o++) {
            for (int i = 0; i < coefficients.length; i++) {
                chances[o] += coefficients[i] * choice.options[o][i];
            }
        }
        Weights.normalise(chances);
        return chances;
    }

    private static void addSquare(double[][] sum, double weight, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            add(sum[i], weight * vector[i], vector);
        }
    }

    private static void add(double[] sum, double weight, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            sum[i] += weight * vector[i];
        }
    }
}
