package org.pursuit.features.correlation;

import org.pursuit.api.Settings;

/** The target's appearances: the first frame's, which never changes, a slow one, and the latest. */
final class Models {
    static final int LATEST = 0;
    static final int SLOW = 1;
    static final int FIRST = 2;
    static final int COUNT = 3;
    private static final float SLOW_RATE = 0.02f;

    private final Learner learner;
    private final Planes first;
    private final Planes slow;

    /** The latest filter, steadied by a little of the slow one. */
    private final Planes steadied;

    private final Planes spectra;
    private final Fourier fourier;
    private final float oldModels;

    Models(Settings settings, Sampler sampler, Planes sample) {
        learner = new Learner(settings, sampler);
        learner.start(sample);
        first = sampler.planes().copy(learner.filter);
        slow = sampler.planes().copy(first);
        steadied = sampler.planes().copy(first);
        spectra = new Planes(Sampler.SIDE, COUNT);
        fourier = new Fourier(Sampler.SIDE, COUNT);
        oldModels = settings.get(CorrelationPlugin.OLD_MODELS).floatValue();
    }

    void learn(Planes sample, double right, double down, double trust) {
        learner.learn(sample, right, down);
        float rate = SLOW_RATE * (float) trust;
        slow.blend(1 - rate, learner.filter, rate);
        steadied.blend(0, learner.filter, 1 - oldModels / 7).blend(1, slow, oldModels / 7);
    }

    /** After a leap, the latest filter is suspect: it may have been learning an occluder. */
    void restore() {
        learner.filter.blend(1 - 0.7f * oldModels, slow, 0.7f * oldModels);
    }

    /** Takes back a share of all that has been learned since the first frame. */
    void revert(float share) {
        learner.filter.blend(1 - share, first, share);
        slow.blend(1 - share, first, share);
        steadied.copy(learner.filter);
    }

    void respond(Planes sample, float[][] responses) {
        spectra.correlate(LATEST, steadied, sample);
        spectra.correlate(SLOW, slow, sample);
        spectra.correlate(FIRST, first, sample);
        fourier.inverse(spectra);
        for (int m = 0; m < COUNT; m++) {
            Loops.blend(responses[m], 0, spectra.real()[m], 1f / responses[m].length);
        }
    }
}
