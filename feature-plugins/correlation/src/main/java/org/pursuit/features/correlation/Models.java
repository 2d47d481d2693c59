package org.pursuit.features.correlation;

import org.pursuit.api.Settings;

/** The target's appearances: the first frame's, which never changes, a slow one, and the latest. */
final class Models {
 static final int LATEST = 0;
static final int SLOW = 1;
static final int FIRST = 2;
static final int COUNT = 3;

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
  responses = new Planes(sampler.side, COUNT); single = new Fourier(sampler.side, COUNT);
  firstShare = settings.get(CorrelationPlugin.FIRST).floatValue();
  slowShare = settings.get(CorrelationPlugin.SLOW).floatValue();
  slowRate = settings.get(CorrelationPlugin.SLOW_RATE).floatValue();
 }

 void learn(Planes sample, double right, double down, double familiar) { learner.learn(sample, right, down); slow.blend(1 - slowRate * (float) familiar, learner.filter, slowRate * (float) familiar);
  mixed.blend(0, learner.filter, 1 - firstShare - slowShare).blend(1, first, firstShare).blend(1, slow, slowShare);
 }

 void restore(float share) { learner.filter.blend(1 - share, slow, share); }

void respond(Planes sample, float[][] response) {
 responses.correlate(LATEST, mixed, sample);
 responses.correlate(SLOW, slow, sample);
 responses.correlate(FIRST, first, sample);
 single.inverse(responses);
 for (int m = 0; m < COUNT; m++) { Loops.blend(response[m], 0, responses.real()[m], 1f / response[m].length); }
}
}
