package org.pursuit.features.siamese;

import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;

/** A network that compares a template with a search crop, and answers with maps of score and box. */
interface SiameseNetwork extends AutoCloseable {
    /**
     * One cell of the maps.
     *
     * @param box what the published tracker would report for it, in the image's pixels
     * @param regressed the network's own box
     * @param score the network's own, in 0..1
     * @param rank the published tracker takes the cell where this is highest
     */
    record Cell(Box box, Box regressed, double score, double rank) {}

    /** Takes the template. */
    void start(Frame frame, Box target);

    /** The cells of a search crop round a box. */
    List<Cell> search(Frame frame, Box around);

    @Override
    void close();
}
