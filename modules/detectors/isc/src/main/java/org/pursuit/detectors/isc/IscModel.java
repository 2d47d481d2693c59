package org.pursuit.detectors.isc;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pursuit.detection.ModelFiles;

/**
 * What {@code isc} has learned of one kind of object.
 *
 * @param aspect the object's width over its height
 * @param gate the tests that all poses share, which reject most windows
 * @param bias the score that background rarely reaches
 */
record IscModel(double aspect, Chain gate, List<View> views, double bias) {
    private static final int MOST_VIEWS = 100;

    /** One pose class: the mean angles of its examples, and its own tests, which go on from the gate's sum. */
    record View(double yaw, double pitch, double roll, Chain chain) {}

    void write(DataOutputStream out) throws IOException {
        out.writeDouble(aspect);
        out.writeDouble(bias);
        gate.write(out);
        out.writeInt(views.size());
        for (View view : views) {
            out.writeDouble(view.yaw);
            out.writeDouble(view.pitch);
            out.writeDouble(view.roll);
            view.chain.write(out);
        }
    }

    static IscModel read(DataInputStream in) throws IOException {
        double aspect = in.readDouble();
        double bias = in.readDouble();
        Chain gate = Chain.read(in);
        List<View> views = new ArrayList<>();
        for (int left = ModelFiles.readCount(in, MOST_VIEWS); left > 0; left--) {
            views.add(new View(in.readDouble(), in.readDouble(), in.readDouble(), Chain.read(in)));
        }
        return new IscModel(aspect, gate, views, bias);
    }
}
