package org.pursuit.features.correlation;

import java.util.Arrays;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Settings;

/** Turns the surroundings of a box into the spectra of their channels, faded toward the window's edge. */
final class Sampler {
 final int side;
 final Fourier fourier;

 /** The target's sides, in cells. */
 final double targetColumns;
 final double targetRows;

 private final GradientCells gradients;
 private final ColourCells colours;
 private final float[] fade;

 Sampler(Settings settings, Box target) {
  side = settings.get(CorrelationPlugin.CELLS);
  // A long target is squeezed, so that it has room to move both ways.
  double squeeze = Math.pow(Math.max(1 / 6.0, Math.min(6, target.width() / target.height())), settings.get(CorrelationPlugin.SHAPE) / 2);
  targetColumns = side / settings.get(CorrelationPlugin.WINDOW) * squeeze;
  targetRows = side / settings.get(CorrelationPlugin.WINDOW) / squeeze;
  gradients = new GradientCells(side, side, settings.get(CorrelationPlugin.PIXELS), settings.get(CorrelationPlugin.DIRECTIONS), settings.get(CorrelationPlugin.NOISE).floatValue());
  colours = new ColourCells(side, settings.get(CorrelationPlugin.GREY).floatValue(), settings.get(CorrelationPlugin.HUE).floatValue());
  fourier = new Fourier(side, planeCount());
  fade = new float[side * side];
  for (int cell = 0; cell < fade.length; cell++) {
   fade[cell] = (float) Math.pow(StrictMath.sin(Math.PI * (cell % side + 0.5) / side) * StrictMath.sin(Math.PI * (Math.floorDiv(cell, side) + 0.5) / side), settings.get(CorrelationPlugin.FADE));
  }
 }

 Planes planes() { return new Planes(side, planeCount()); }

 void sample(Frame frame, Box box, Planes into) {
  Box region = Box.centred(box.centreX(), box.centreY(), box.width() * side / targetColumns, box.height() * side / targetRows);
  Arrays.fill(into.channel(2 * planeCount() - 1), 0);
  gradients.describe(frame, region, into::channel);
  colours.describe(frame, region, into, gradients.channels());
  into.multiply(fade);
  fourier.forward(into);
 }

 private int planeCount() { return (gradients.channels() + ColourCells.CHANNELS + 1) / 2; }
}
