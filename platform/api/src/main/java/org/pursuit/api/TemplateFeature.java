package org.pursuit.api;

/**
 * A feature that compares a descriptor with a template, which follows the target by a leaky memory. A subclass only
 * makes the maps.
 */
public abstract class TemplateFeature implements Feature {
    private final Backend backend;
    private final Distance distance;
    private final float learningRate;
    private final Particles estimated = new Particles(1);
    private final boolean scoresPlainly = inheritsScore(getClass());
    private float[] template = new float[0];
    private float[] observed = new float[0];

    protected TemplateFeature(Context context, Distance distance, double learningRate) {
        this.backend = context.backend();
        this.distance = distance;
        this.learningRate = (float) learningRate;
    }

    /** The usual declaration of the learning rate. */
    public static Parameter<Double> learningRate(double defaultValue) {
        return Parameter.number(
                "learning-rate", defaultValue, 0, 1, "The share of the template that each frame replaces.");
    }

    /** Makes the maps under these particles, and says how to read a box from them. */
    protected abstract Descriptor prepare(Frame frame, Particles particles);

    /** Whether an estimate at this distance from the template may change it. */
    protected boolean learnsAt(float estimateDistance) {
        return true;
    }

    @Override
    public void start(Frame frame, Box target) {
        template = describe(frame, target);
        observed = new float[template.length];
    }

    @Override
    public float[] describe(Frame frame, Box box) {
        estimated.set(0, box);
        Descriptor descriptor = prepare(frame, estimated);
        float[] vector = new float[descriptor.length()];
        backend.describe(descriptor, estimated, vector);
        return vector;
    }

    @Override
    public void score(Frame frame, Particles particles, float[] distances) {
        backend.compare(prepare(frame, particles), particles, template, distance, distances);
    }

    @Override
    public void submit(Frame frame, Particles particles, float[] distances) {
        if (scoresPlainly) {
            backend.queued().compare(prepare(frame, particles), particles, template, distance, distances);
        } else {
            score(frame, particles, distances);
        }
    }

    @Override
    public void update(Frame frame, Box estimate) {
        if (learningRate == 0) {
            return;
        }
        estimated.set(0, estimate);
        Descriptor descriptor = prepare(frame, estimated);
        backend.compare(descriptor, estimated, template, distance, observed);
        if (learnsAt(observed[0])) {
            backend.describe(descriptor, estimated, observed);
            // A box with no readings says nothing about the target.
            if (backend.vectors().dot(observed, 0, observed, 0, observed.length) > 0) {
                backend.vectors().blend(template, 0, 1 - learningRate, observed, 0, learningRate, template.length);
            }
        }
    }

    /** A subclass with a score of its own may read the distances at once. */
    private static boolean inheritsScore(Class<?> type) {
        try {
            return type.getMethod("score", Frame.class, Particles.class, float[].class)
                            .getDeclaringClass()
                    == TemplateFeature.class;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
