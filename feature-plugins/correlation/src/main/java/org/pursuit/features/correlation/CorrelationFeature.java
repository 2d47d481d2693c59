package org.pursuit.features.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;

/** Opens a few windows over the particles, and reads each particle's score from their responses. */
final class CorrelationFeature implements Feature {
 private final Settings settings;
 private final Context context;
 private final List<Response> windows = new ArrayList<>();
 private final List<Detection> peaks = new ArrayList<>();
 private Sampler sampler;
 private Models models;
 private ScaleFilter scales;
 private ScaleFilter shapes;
 private @Nullable Frame searched;
 private Box last = Box.NONE;
 private int lastFrame;
private Box held = Box.NONE;
 private double usual;
private double usualSlow;
private double usualFirst;
private final double[] quality = new double[16];

private double familiarity(Response window) { return Math.max(window.heights[Models.SLOW] / usualSlow, window.heights[Models.FIRST] / usualFirst); }

private double quality(Response window) {
 double trust = settings.get(CorrelationPlugin.TRUST);
 double cap = settings.get(CorrelationPlugin.CAP);
 return (trust * Math.min(cap, window.heights[0] / usual) + (1 - trust) * Math.min(1.2, familiarity(window))) / (1 + settings.get(CorrelationPlugin.SIZE_FAR) * Math.abs(Math.log(window.box().size() / last.size())));
}
 private int learned;

 CorrelationFeature(Settings settings, Context context) { this.settings = settings; this.context = context; }

 @Override public void start(Frame frame, Box target) {
  sampler = new Sampler(settings, target);
  for (int w = 0; w < settings.get(CorrelationPlugin.WINDOWS); w++) { windows.add(new Response(sampler)); }
  sampler.sample(frame, target, windows.get(0).sample);
  models = new Models(settings, sampler, windows.get(0).sample);
  scales = new ScaleFilter(settings, target, context.backend().vectors(), 1);
  scales.learn(frame, target, true);
  shapes = new ScaleFilter(settings, target, context.backend().vectors(), -1);
  shapes.learn(frame, target, true);
  windows.get(0).open(frame, target, models);
  usual = Math.max(0.02, settings.get(CorrelationPlugin.START) * windows.get(0).peak().score());
  usualSlow = usual; usualFirst = usual; last = target; held = target;
  lastFrame = frame.number();
 }

 @Override public List<Detection> peaks(Frame frame, Particles particles) {
  if (frame == searched) { return peaks; }
  searched = frame;
  peaks.clear();
  List<Box> opened = new ArrayList<>();
  int best = 0;
  for (Optional<Box> place = Optional.of(held); place.isPresent(); ) {
   Response window = windows.get(opened.size());
   window.open(frame, place.get(), models);
   opened.add(place.get());
   peaks.add(window.peak());
   best = quality(window) > quality(windows.get(best)) ? peaks.size() - 1 : best;
   place = opened.size() == windows.size() ? Optional.empty() : Coverage.next(particles, opened, quality(windows.get(best)) > settings.get(CorrelationPlugin.ENOUGH) ? 0.08 : 0.01);
  }
  Response window = windows.get(best);
  if (window.peak().box().centreDistance(window.box()) > settings.get(CorrelationPlugin.RECENTRE) * window.box().size()) { window.open(frame, window.peak().box(), models); }
  Box box = window.peak().box();
  box = scales.resized(box, settings.get(CorrelationPlugin.SCALE_GAIN) * scales.measure(frame, box));
  if (settings.get(CorrelationPlugin.SHAPE_GAIN) > 0) { box = shapes.resized(box, settings.get(CorrelationPlugin.SHAPE_GAIN) * shapes.measure(frame, box)); }
  peaks.set(best, new Detection(box, window.peak().score()));
if (peaks.get(0).score() > 0.35 * usual) { held = peaks.get(0).box(); }
  for (int w = 0; w < peaks.size(); w++) { quality[w] = quality(windows.get(w)) / Math.max(1e-4, windows.get(w).peak().score()); }
return peaks; } @Override public void score(Frame frame, Particles particles, float[] distances) {
  peaks(frame, particles);
  double far = settings.get(CorrelationPlugin.FAR);
  double reach = last.size() * (1 + settings.get(CorrelationPlugin.SPREAD) * (frame.number() - lastFrame - 1));
  for (int i = 0; i < particles.count(); i++) {
   double most = 0;
   for (int w = 0; w < peaks.size() && !particles.hidden()[i]; w++) {
    double growth = particles.width()[i] / peaks.get(w).box().width() + particles.height()[i] / peaks.get(w).box().height() - 2;
    most = Math.max(most, quality[w] * windows.get(w).responseAt(particles.centreX()[i], particles.centreY()[i]) / (1 + settings.get(CorrelationPlugin.SIZE_COST) * Math.abs(growth)));
   }
   double dx = (particles.centreX()[i] - last.centreX()) / reach;
   double dy = (particles.centreY()[i] - last.centreY()) / reach;
   distances[i] = (float) (1 - most * (1 - far + far / (1 + (dx * dx + dy * dy) / 2)));
  }
 }

 @Override public double likeness(float distance) { return Math.max(0, Math.min(1, 1 - distance)); }

 @Override public void update(Frame frame, Box estimate) {
  Response nearest = windows.get(0);
  for (int w = 1; w < peaks.size(); w++) { nearest = windows.get(w).box().centreDistance(estimate) < nearest.box().centreDistance(estimate) ? windows.get(w) : nearest; }
  usual += Math.max(settings.get(CorrelationPlugin.USUAL_RATE), 1.0 / (++learned + 2)) * (Math.max(0.02, nearest.responseAt(estimate.centreX(), estimate.centreY())) - usual);
  double familiar = Math.max(settings.get(CorrelationPlugin.HEAL), Math.min(1, (familiarity(nearest) - settings.get(CorrelationPlugin.GATE)) / 0.3));
usualSlow += familiar * Math.max(settings.get(CorrelationPlugin.STABLE_RATE), 1.0 / (learned + 2)) * (Math.max(0.02, nearest.heights[Models.SLOW]) - usualSlow);
usualFirst = Math.max(usualSlow, learned < 10 ? 0 : usualFirst);
if (nearest != windows.get(0) && estimate.overlap(held) < 0.1) { models.restore(settings.get(CorrelationPlugin.RESTORE).floatValue()); }
if (frame != searched || nearest.box().centreDistance(estimate) > settings.get(CorrelationPlugin.RESAMPLE) * estimate.size()) { nearest.open(frame, estimate, models); }
  models.learn(nearest.sample, nearest.right(estimate.centreX()), nearest.down(estimate.centreY()), familiar);
  scales.learn(frame, estimate, false);
  if (settings.get(CorrelationPlugin.SHAPE_GAIN) > 0) { shapes.learn(frame, estimate, false); }
  last = estimate; held = estimate;
  lastFrame = frame.number();
 }
}
