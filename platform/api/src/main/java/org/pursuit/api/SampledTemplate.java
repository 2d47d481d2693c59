package org.pursuit.api;

import java.util.List;

/**
 * A box's bilinear samples on an even lattice, row by row. Several planes give their samples end to end.
 *
 * @param planes planes on one grid
 * @param normalised whether the vector is brought to mean 0 and length 1, which removes brightness and contrast
 */
public record SampledTemplate(List<Plane> planes, int samplesAcross, boolean normalised) implements Descriptor {
    @Override
    public int length() {
        return planes.size() * samplesAcross * samplesAcross;
    }
}
