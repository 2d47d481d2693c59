package org.pursuit.experiments.measuring;

import java.util.ArrayList;
import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.CameraMotion;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.ReadAhead;

/** How far the background has shifted since the first frame. Zoom and rotation are not measured, and errors add up. */
public record CameraPath(List<Point> shifts) {
    public static final CameraPath STILL = new CameraPath(List.of());

    /** The targets of a track are left out of the background. */
    public static CameraPath of(Clip clip, Track track, Progress progress) {
        clip.requireSecondPass("taking out the camera's motion", "");
        CameraMotion motion = new CameraMotion();
        List<Point> shifts = new ArrayList<>(List.of(new Point(0, 0)));
        progress.begin("Measuring the camera", track.length());
        try (FrameStream frames = new ReadAhead(clip)) {
            for (Frame before = frames.next(), now = frames.next();
                    before != null && now != null && now.number() <= track.length();
                    before = now, now = frames.next()) {
                motion.measure(
                        before,
                        now,
                        now.bounds(),
                        track.at(before.number()).targets().stream()
                                .map(target -> target.estimate().box())
                                .filter(Box::isProper)
                                .toList());
                Point last = shifts.get(shifts.size() - 1);
                shifts.add(new Point(last.x() + motion.right(), last.y() + motion.down()));
                progress.advance(1);
            }
        } finally {
            progress.end();
        }
        return new CameraPath(shifts);
    }

    public Point at(int frame) {
        return shifts.isEmpty() ? new Point(0, 0) : shifts.get(Math.min(frame, shifts.size()) - 1);
    }
}
