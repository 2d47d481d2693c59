package org.pursuit.features.correlation;

import org.pursuit.api.Settings;

/** The target's appearances: the first frame's, which never changes, a slow one, and the latest. */
final class Models {
 private final Learner learner;
 private final Planes first;
 private final Planes slow;
 private final Planes mixed;
 private final Planes responses;
 private final Fourier single;
 private final float firstShare;
 private final float slowShare;
 private final float slowRate;

 Models(Settings settings, Sampler sampler, Planes sample) {
  learner = new Learner(settings, sampler);
  learner.start(sample);
  first = sampler.planes().copy(learner.filter);
  slow = sampler.planes().copy(first);
  mixed = sampler.planes().copy(first);
  responses = new Planes(sampler.side, 1);
  single = new Fourier(sampler.side, 1);
  firstShare = settings.get(CorrelationPlugin.FIRST).floatValue();
  slowShare = settings.get(CorrelationPlugin.SLOW).floatValue();
  slowRate = settings.get(CorrelationPlugin.SLOW_RATE).floatValue();
 }

 void learn(Planes sample, double right, double down) {
  learner.learn(sample, right, down);
  slow.blend(1 - slowRate, learner.filter, slowRate);
  mixed.blend(0, learner.filter, 1 - firstShare - slowShare).blend(1, first, firstShare).blend(1, slow, slowShare);
 }

 void respond(Planes sample, float[] response) {
  responses.correlate(0, mixed, sample);
  single.inverse(responses);
  Loops.blend(response, 0, responses.real()[0], 1f / response.length);
 }
}
