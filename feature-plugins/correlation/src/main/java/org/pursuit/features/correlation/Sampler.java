package org.pursuit.features.correlation;

import java.util.Arrays;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Settings;

/** Turns the surroundings of a box into the spectra of their channels, faded toward the window's edge. */
final class Sampler {
    /** A window's side, in cells. */
    static final int SIDE = 36;

    /** Against the inertia: weaker channels give a filter that is little more than a template, and takes any look-alike. */
    private static final float GAIN = 4;

    private static final int DIRECTIONS = 12;

    final Fourier fourier;

    /** The target's sides, in cells. */
    final double targetColumns;

    final double targetRows;

    private final GradientCells gradients = new GradientCells(SIDE, SIDE, DIRECTIONS);
    private final ColourCells colours;

    private final float[] faded = new float[SIDE * SIDE];
    private final float[] fade = new float[SIDE * SIDE];

    Sampler(Settings settings, Box target) {
        // A long target is squeezed, so that it has room to move both ways.
        double squeeze = StrictMath.pow(Math.max(1 / 6.0, Math.min(6, target.width() / target.height())), 0.35);
        targetColumns = SIDE / settings.get(CorrelationPlugin.WINDOW) * squeeze;
        targetRows = SIDE / settings.get(CorrelationPlugin.WINDOW) / squeeze;
        colours = new ColourCells(SIDE, settings.get(CorrelationPlugin.HUE).floatValue());
        fourier = new Fourier(SIDE, planeCount());
        for (int cell = 0; cell < fade.length; cell++) {
            double sines = StrictMath.sin(Math.PI * (cell % SIDE + 0.5) / SIDE)
                    * StrictMath.sin(Math.PI * (Math.floorDiv(cell, SIDE) + 0.5) / SIDE);
            fade[cell] = (float) (sines * sines);
        }
    }

    Planes planes() {
        return new Planes(SIDE, planeCount());
    }

    void sample(Frame frame, Box box, Planes into) {
        Box region = Box.centred(
                box.centreX(), box.centreY(), box.width() * SIDE / targetColumns, box.height() * SIDE / targetRows);
        Arrays.fill(into.channel(2 * planeCount() - 1), 0);
        gradients.describe(frame, region, into::channel);
        colours.describe(frame, region, into, gradients.channels());
        // What lies outside the image is only its border drawn out, and would hold the filter there.
        for (int cell = 0; cell < faded.length; cell++) {
            double x = region.x() + (cell % SIDE + 0.5) * region.width() / SIDE;
            double y = region.y() + (Math.floorDiv(cell, SIDE) + 0.5) * region.height() / SIDE;
            faded[cell] = x < 0 || y < 0 || x > frame.width() || y > frame.height() ? 0 : GAIN * fade[cell];
        }
        into.multiply(faded);
        fourier.forward(into);
    }

    private int planeCount() {
        return (gradients.channels() + ColourCells.CHANNELS + 1) / 2;
    }
}
