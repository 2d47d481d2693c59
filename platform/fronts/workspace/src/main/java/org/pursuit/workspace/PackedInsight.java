package org.pursuit.workspace;

import java.util.List;
import org.pursuit.api.Detection;
import org.pursuit.api.Insight;
import org.pursuit.api.Particles;
import org.pursuit.api.StateKind;

/** A frame's {@link Insight}, packed so that thousands can be kept. Of very many particles it keeps an even sample. */
public final class PackedInsight {
    private static final int MOST_PARTICLES = 3000;

    private final Particles particles;
    private final float[] weights;
    private final String[] origins;
    private final List<String> features;
    private final float[] distances;
    private final List<Detection> detections;
    private final List<Insight.Memory> memory;

    PackedInsight(Insight insight) {
        List<Insight.Particle> all = insight.particles();
        int count = Math.min(all.size(), MOST_PARTICLES);
        particles = new Particles(count, StateKind.POSE);
        weights = new float[count];
        origins = new String[count];
        features = all.stream()
                .filter(each -> !each.hidden())
                .findFirst()
                .map(each -> List.copyOf(each.distances().keySet()))
                .orElse(List.of());
        distances = new float[count * features.size()];
        for (int i = 0; i < count; i++) {
            Insight.Particle particle = all.get((int) ((long) i * all.size() / count));
            particles.set(i, particle.state());
            particles.hidden()[i] = particle.hidden();
            weights[i] = (float) particle.weight();
            origins[i] = particle.origin();
            for (int f = 0; f < features.size(); f++) {
                distances[i * features.size() + f] = particle.distances()
                        .getOrDefault(features.get(f), Double.NaN)
                        .floatValue();
            }
        }
        detections = insight.detections();
        memory = insight.memory();
    }

    public Particles particles() {
        return particles;
    }

    public double weight(int particle) {
        return weights[particle];
    }

    public String origin(int particle) {
        return origins[particle];
    }

    public List<String> features() {
        return features;
    }

    /** NaN for a flagged particle. */
    public double distance(int particle, int feature) {
        return distances[particle * features.size() + feature];
    }

    public List<Detection> detections() {
        return detections;
    }

    public List<Insight.Memory> memory() {
        return memory;
    }
}
