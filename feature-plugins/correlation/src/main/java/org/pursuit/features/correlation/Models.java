package org.pursuit.features.correlation;

import org.pursuit.api.Settings;

/** The target's appearances: the first frame's, which never changes, and the latest. */
final class Models {
    static final int LATEST = 0;
    static final int FIRST = 1;
    static final int COUNT = 2;

    private final Learner learner;
    private final Planes first;

    private final Planes spectra;
    private final Fourier fourier;

    Models(Settings settings, Sampler sampler, Planes sample) {
        learner = new Learner(settings, sampler);
        learner.start(sample);
        first = sampler.planes().copy(learner.filter);
        spectra = new Planes(Sampler.SIDE, COUNT);
        fourier = new Fourier(Sampler.SIDE, COUNT);
    }

    void learn(Planes sample, double right, double down) {
        learner.learn(sample, right, down);
    }

    void respond(Planes sample, float[][] responses) {
        spectra.correlate(LATEST, learner.filter, sample);
        spectra.correlate(FIRST, first, sample);
        fourier.inverse(spectra);
        for (int m = 0; m < COUNT; m++) {
            Loops.blend(responses[m], 0, spectra.real()[m], 1f / responses[m].length);
        }
    }
}
