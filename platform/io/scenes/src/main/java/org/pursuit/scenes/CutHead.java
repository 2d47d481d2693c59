package org.pursuit.scenes;

import java.util.ArrayList;
import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.FaceShape;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Pose;
import org.pursuit.api.Sequence;
import org.pursuit.api.Truth;

/** A real head, cut from labelled footage along an ellipse, and played forward and back. */
final class CutHead implements HeadSource {

    private final List<Frame> frames = new ArrayList<>();
    private final List<Box> faces = new ArrayList<>();

    /** Takes up to so many of the first frames. */
    CutHead(Sequence source, int most) {
        Truth truth = source.truth()
                .filter(labels -> labels.at(1).isVisible())
                .orElseThrow(() -> new InputException(
                        source.name() + " has no first box, so no head can be cut from it; give annotated footage"));
        try (FrameStream stream = source.open()) {
            for (Frame frame = stream.next();
                    frame != null
                            && frame.number() <= most
                            && truth.at(frame.number()).isVisible();
                    frame = stream.next()) {
                Label label = truth.at(frame.number());
                Box box = label.box();
                // Boxes with no pose, as in OTB, take in the forehead.
                double side = label.pose().isKnown() ? box.height() : 0.8 * box.size();
                frames.add(frame);
                faces.add(Box.centred(box.centreX(), box.centreY() + (box.height() - side) / 4, side, side));
            }
        }
    }

    @Override
    public void paint(int frame, Pose face, Frame canvas) {
        int index = frames.size() - 1 - Math.abs((frame - 1) % (2 * frames.size() - 1) - (frames.size() - 1));
        Box from = faces.get(index);
        Box cut = FaceShape.head(Pose.frontal(from)).box();
        Box reach = face.box().scaled(2.8);
        double zoom = from.width() / face.box().width();
        float[] turn = face.rotation();
        for (int y = (int) Math.max(0, reach.y()); y < Math.min(canvas.height(), reach.bottom()); y++) {
            for (int x = (int) Math.max(0, reach.x()); x < Math.min(canvas.width(), reach.right()); x++) {
                double dx = (x + 0.5 - face.box().centreX()) * zoom;
                double dy = (y + 0.5 - face.box().centreY()) * zoom;
                double u = from.centreX() + turn[0] * dx + turn[3] * dy;
                double v = from.centreY() + turn[1] * dx + turn[4] * dy;
                double across = 2 * (u - cut.centreX()) / cut.width();
                double down = 2 * (v - cut.centreY()) / cut.height();
                double opacity = Math.min(1, 10 * (1.05 - across * across - down * down));
                if (opacity > 0) {
                    Colours.put(
                            canvas.rgb(),
                            y * canvas.width() + x,
                            Colours.mixed(canvas.colourAt(x, y), Colours.between(frames.get(index), u, v), opacity));
                }
            }
        }
    }
}
