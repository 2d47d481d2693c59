package org.pursuit.features.correlation;

import java.util.Arrays;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Settings;
import org.pursuit.api.VectorMath;

/** A correlation filter along the sizes of a box, after Danelljan et al.'s DSST. */
final class ScaleFilter {
 private static final float REGULARISER = 0.01f;
 private static final int DIRECTIONS = 8;

 private final int count;
 private final double step;
 private final double stretch;
 private final float rate;
 private final GradientCells cells;
 private final VectorMath vectors;
 private final int cellCount;
 private final int length;
 private final float[][] channels;
 private final float[] samples;
 private final float[] model;
 private final float[] power;
 private final float[] wanted;
 private final float[] spectrum;
 private final float[] cosines;
 private final float[] sines;
 private final int frequencies;
 private final double margin;

 /** With a stretch of 1 the height grows with the width, and with -1 it shrinks. */
 ScaleFilter(Settings settings, Box target, VectorMath vectors, double stretch) {
  this.vectors = vectors;
  this.stretch = stretch;
  count = settings.get(CorrelationPlugin.SCALES);
  step = Math.log(settings.get(CorrelationPlugin.SCALE_STEP));
  rate = settings.get(CorrelationPlugin.SCALE_RATE).floatValue();
  margin = settings.get(CorrelationPlugin.SCALE_MARGIN);
  double shape = Math.sqrt(Math.max(0.25, Math.min(4, target.width() / target.height())));
  int columns = (int) Math.round(settings.get(CorrelationPlugin.SCALE_CELLS) * shape);
  int rows = (int) Math.round(settings.get(CorrelationPlugin.SCALE_CELLS) / shape);
  cells = new GradientCells(columns, rows, settings.get(CorrelationPlugin.SCALE_PIXELS), DIRECTIONS, settings.get(CorrelationPlugin.NOISE).floatValue());
  cellCount = columns * rows;
  length = cells.channels() * cellCount;
  channels = new float[cells.channels()][cellCount];
  frequencies = count / 2 + 1;
  samples = new float[length];
  spectrum = new float[2 * frequencies * length];
  model = new float[spectrum.length];
  power = new float[frequencies];
  wanted = new float[frequencies];
  cosines = new float[count];
  sines = new float[count];
  double sigma = settings.get(CorrelationPlugin.SCALE_SIGMA);
  for (int k = 0; k < count; k++) {
   cosines[k] = (float) Math.cos(2 * Math.PI * k / count);
   sines[k] = (float) -Math.sin(2 * Math.PI * k / count);
   for (int f = 0; f < frequencies; f++) { wanted[f] += (float) (Math.exp(-Math.pow((k - count / 2) / sigma, 2) / 2) * Math.cos(2 * Math.PI * f * (k - count / 2) / count)); }
  }
 }

 Box resized(Box box, double logGrowth) { return Box.centred(box.centreX(), box.centreY(), box.width() * Math.exp(logGrowth), box.height() * Math.exp(stretch * logGrowth)); }

 /** The log of the growth that fits best. */
 double measure(Frame frame, Box box) {
  sample(frame, box);
  double[] re = new double[frequencies];
  double[] im = new double[frequencies];
  for (int f = 0; f < frequencies; f++) {
   int real = 2 * f * length;
   double gain = wanted[f] / (power[f] + REGULARISER);
   re[f] = gain * vectors.dot(model, real, spectrum, real, 2 * length);
   im[f] = gain * (vectors.dot(model, real, spectrum, real + length, length) - vectors.dot(model, real + length, spectrum, real, length));
  }
  double best = 0;
  double highest = response(re, im, 0);
  for (double shift = -count / 3.0; shift <= count / 3.0; shift += 0.25) {
   double height = response(re, im, shift);
   if (height > highest) { highest = height; best = shift; }
  }
  return step * (best + 0.25 * Response.vertex(response(re, im, best - 0.25), highest, response(re, im, best + 0.25)));
 }

 void learn(Frame frame, Box box, boolean first) {
  sample(frame, box);
  float share = first ? 1 : rate;
  vectors.blend(model, 0, 1 - share, spectrum, 0, share, model.length);
  for (int f = 0; f < frequencies; f++) { power[f] += share * (vectors.dot(spectrum, 2 * f * length, spectrum, 2 * f * length, 2 * length) - power[f]); }
 }

 private double response(double[] re, double[] im, double shift) {
  double sum = re[0] / 2;
  for (int f = 1; f < frequencies; f++) { sum += re[f] * Math.cos(2 * Math.PI * f * shift / count) - im[f] * Math.sin(2 * Math.PI * f * shift / count); }
  return sum;
 }

 private void sample(Frame frame, Box box) {
  Arrays.fill(spectrum, 0);
  for (int k = 0; k < count; k++) {
   cells.describe(frame, resized(box.scaled(margin), step * (k - count / 2)), c -> channels[c]);
   for (int c = 0; c < channels.length; c++) { System.arraycopy(channels[c], 0, samples, c * cellCount, cellCount); }
   float fade = (float) Math.pow(Math.sin(Math.PI * (k + 1) / (count + 1)), 2);
   for (int f = 0; f < frequencies; f++) {
    vectors.blend(spectrum, 2 * f * length, 1, samples, 0, fade * cosines[f * k % count], length);
    vectors.blend(spectrum, (2 * f + 1) * length, 1, samples, 0, fade * sines[f * k % count], length);
   }
  }
 }
}
