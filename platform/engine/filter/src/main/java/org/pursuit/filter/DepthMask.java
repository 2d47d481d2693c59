package org.pursuit.filter;

import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Settings;

/** Marks what stands well in front of the target as an occluder, so that histograms judge a box by the part that shows. */
public final class DepthMask {
    static final Parameter<Double> NEARER = Parameter.number(
            "occlusion.mask",
            0.8,
            0,
            1,
            "Pixels nearer than this share of the target's depth are an occluder: histograms leave them out, and learning pauses. 0 is off.");

    /** A hidden target may come nearer, so the limit retreats by this factor in each such frame. */
    private static final double RETREAT = 0.997;

    /** Cover that stays becomes usual at this rate, so that a target behind a table is still learned. */
    private static final double HABITUATION = 0.003;

    private static final double NEW_COVER = 0.12;
    private static final int CELLS_ACROSS = 8;

    private final double share;
    private final Plane core = new Plane();
    private double limit;
    private double usualCover = 1;

    public DepthMask(Settings settings) {
        share = settings.get(OcclusionFlag.ON) ? settings.get(NEARER) : 0;
    }

    public Frame apply(Frame frame) {
        return frame.withOccludersBefore((int) limit);
    }

    /** Whether an occluder has newly come over a box. A model that went on learning would slide off with it. */
    public boolean encroaches(Frame frame, Box box) {
        int covered = 0;
        for (int row = 0; row < CELLS_ACROSS && limit > 0; row++) {
            for (int column = 0; column < CELLS_ACROSS; column++) {
                covered += frame.isOccluder(frame.pixelAt(
                                box.x() + box.width() * column / (CELLS_ACROSS - 1),
                                box.y() + box.height() * row / (CELLS_ACROSS - 1)))
                        ? 1
                        : 0;
            }
        }
        double cover = (double) covered / (CELLS_ACROSS * CELLS_ACROSS);
        usualCover = Math.min(cover, usualCover + HABITUATION);
        return cover > usualCover + NEW_COVER;
    }

    /** The nearest eighth of the box's middle is on the target even when much background shows. */
    public void observe(Frame frame, Estimate estimate) {
        if (!estimate.visible()) {
            limit *= RETREAT;
        } else if (share > 0 && frame.hasDepth()) {
            double[] readings = core.sampleDepth(
                            frame, Grid.covering(Particles.of(estimate.box().scaled(0.5)), CELLS_ACROSS))
                    .sortedReadings();
            if (readings.length > CELLS_ACROSS) {
                // Bounded steps keep a box that has slipped onto the background from masking the target itself.
                double wanted = share * readings[readings.length / 8];
                limit = limit == 0 ? wanted : Math.min(wanted, limit * 1.02);
            }
        }
    }
}
