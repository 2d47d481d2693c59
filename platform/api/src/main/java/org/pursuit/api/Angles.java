package org.pursuit.api;

/** Sines and cosines of degrees to a float's precision, several times as fast as the JDK's. */
final class Angles {
    private Angles() {}

    static float sin(double degrees) {
        double halfTurns = Math.rint(degrees * (1 / 180.0));
        double x = (degrees - 180 * halfTurns) * (Math.PI / 180);
        double s = x * x;
        // Taylor's series, within a quarter turn of 0.
        double sine = x
                * (1
                        - s
                                * (1 / 6.0
                                        - s
                                                * (1 / 120.0
                                                        - s
                                                                * (1 / 5040.0
                                                                        - s
                                                                                * (1 / 362880.0
                                                                                        - s
                                                                                                * (1 / 39916800.0
                                                                                                        - s
                                                                                                                * (1
                                                                                                                        / 6227020800.0)))))));
        return (float) (sine * (1 - 2 * (((int) halfTurns) & 1)));
    }

    static float cos(double degrees) {
        return sin(degrees + 90);
    }
}
