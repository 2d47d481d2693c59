package org.pursuit.api;

import java.util.List;

/**
 * A box's bilinear samples on an even lattice, row by row. Several planes give their samples end to end.
 *
 * @param planes planes on one grid
 * @param normalised whether the vector is brought to mean 0 and length 1, which removes brightness and contrast
 */
public record SampledTemplate(List<Plane> planes, int samplesAcross, boolean normalised) implements Descriptor {
    /** The spread of a patch that is only sensor noise. Normalising adds it to each sample's, so that flat patches stay short. */
    public static final float NOISE = 0.004f;

    /** The lattice as all x, then all y. A particle's box spans -0.5..0.5 . */
    public float[] positions() {
        int count = samplesAcross * samplesAcross;
        float[] positions = new float[2 * count];
        for (int i = 0; i < count; i++) {
            positions[i] = (i % samplesAcross + 0.5f) / samplesAcross - 0.5f;
            positions[count + i] = (Math.floorDiv(i, samplesAcross) + 0.5f) / samplesAcross - 0.5f;
        }
        return positions;
    }

    @Override
    public int length() {
        return planes.size() * samplesAcross * samplesAcross;
    }
}
