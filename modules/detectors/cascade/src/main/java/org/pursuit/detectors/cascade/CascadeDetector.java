package org.pursuit.detectors.cascade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.FileStorage;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point2f;
import org.bytedeco.opencv.opencv_core.RectVector;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.bytedeco.opencv.opencv_core.Size;
import org.bytedeco.opencv.opencv_objdetect.CascadeClassifier;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.detection.Clusters;
import org.pursuit.detection.SizeRange;
import org.pursuit.detection.SizedDetector;
import org.pursuit.media.Images;
import org.pursuit.media.Natives;

/** Runs OpenCV's cascades on a few views of the frame. The view that fires gives the pose. */
final class CascadeDetector extends SizedDetector {
    private static final int WINDOW = 20;
    private static final double LEVEL_RATIO = 1.15;
    /** The mean yaw of the Pointing'04 faces on which the profile cascade fires. */
    private static final double PROFILE_YAW = 45;

    private static final int PATCH = 36;
    private static final double PATCH_FACE = 18;

    private final Plane patch = new Plane();
    private final byte[] patchBytes = new byte[PATCH * PATCH];
    private final Settings settings;
    private final CascadeClassifier frontal = load("haarcascade_frontalface_alt2.xml");
    private final CascadeClassifier profile = load("haarcascade_profileface.xml");

    CascadeDetector(Settings settings) {
        super(settings);
        this.settings = settings;
    }

    @Override
    protected List<Detection> search(Frame frame, SizeRange sizes) {
        double zoom = Math.min(1, WINDOW / sizes.least());
        List<Detection> windows = new ArrayList<>();
        try (PointerScope unused = new PointerScope()) {
            Mat grey = Images.toRgb(frame);
            opencv_imgproc.cvtColor(grey, grey, opencv_imgproc.COLOR_RGB2GRAY);
            opencv_imgproc.resize(grey, grey, new Size(), zoom, zoom, opencv_imgproc.INTER_AREA);
            double most = 1.3 * sizes.most() * zoom;
            windows.addAll(view(grey, 0, 0, most));
            for (int side = -1; side <= 1; side += 2) {
                if (settings.get(Cascade.PROFILES)) {
                    windows.addAll(view(grey, side * PROFILE_YAW, 0, most));
                }
                if (settings.get(Cascade.TILT) > 0) {
                    windows.addAll(view(grey, 0, side * settings.get(Cascade.TILT), most));
                }
            }
        }
        return Clusters.merge(windows).stream()
                .map(find -> {
                    Box box = find.box();
                    return new Detection(
                            find.pose()
                                    .in(new Box(
                                            box.x() / zoom, box.y() / zoom, box.width() / zoom, box.height() / zoom)),
                            Math.rint(Math.exp(find.score())));
                })
                .filter(find -> find.score() >= settings.get(Cascade.NEIGHBOURS)
                        && find.box().sharedArea(frame.bounds()) > 0)
                .toList();
    }

    /** How many windows agree that another detector's find is a face. Only a small patch is searched. */
    int votes(Frame frame, Pose find) {
        double step = find.box().height() / PATCH_FACE;
        Box box = find.box();
        float[] cells = patch.sampleGrey(
                        frame,
                        new Grid(
                                box.centreX() - step * PATCH / 2,
                                box.centreY() - step * PATCH / 2,
                                step,
                                step,
                                PATCH,
                                PATCH))
                .values();
        float brightest = 0.01f;
        for (int cell = 0; cell < patchBytes.length; cell++) {
            brightest = Math.max(brightest, cells[cell]);
        }
        for (int cell = 0; cell < patchBytes.length; cell++) {
            patchBytes[cell] = (byte) (int) (255 * cells[cell] / brightest);
        }
        try (PointerScope unused = new PointerScope()) {
            Mat grey = new Mat(PATCH, PATCH, opencv_core.CV_8UC1);
            grey.data().put(patchBytes);
            int votes = Math.abs(find.yaw()) > 60
                    ? 0
                    : view(grey, 0, find.roll(), PATCH).size();
            return votes > 2 || Math.abs(find.yaw()) < 25
                    ? votes
                    : votes
                            + view(grey, Math.signum(find.yaw()) * PROFILE_YAW, 0, PATCH)
                                    .size();
        }
    }

    /** The profile cascade knows faces that look to the image's left. */
    private List<Detection> view(Mat grey, double yaw, double roll, double most) {
        Mat seen = new Mat();
        Pose image = new Pose(new Box(0, 0, grey.cols(), grey.rows()), 0, 0, roll);
        if (yaw < 0) {
            opencv_core.flip(grey, seen, 1);
        } else {
            Mat turn = opencv_imgproc.getRotationMatrix2D(new Point2f(grey.cols() / 2f, grey.rows() / 2f), -roll, 1);
            opencv_imgproc.warpAffine(
                    grey,
                    seen,
                    turn,
                    grey.size(),
                    opencv_imgproc.INTER_LINEAR,
                    opencv_core.BORDER_REPLICATE,
                    new Scalar());
        }
        RectVector found = new RectVector();
        (yaw == 0 ? frontal : profile)
                .detectMultiScale(seen, found, LEVEL_RATIO, 0, 0, new Size(), new Size((int) most, (int) most));
        // OpenCV's threads give the windows in any order.
        return Stream.of(found.get())
                .map(window -> face(new Box(window.x(), window.y(), window.width(), window.height()), yaw != 0))
                .map(box -> {
                    double[] centre = image.project(
                            (box.centreX() / grey.cols() - 0.5) * (yaw < 0 ? -1 : 1),
                            box.centreY() / grey.rows() - 0.5,
                            0);
                    return new Detection(
                            new Pose(Box.centred(centre[0], centre[1], box.width(), box.height()), yaw, 0, roll), 0);
                })
                .sorted(Comparator.comparing(Detection::toString))
                .toList();
    }

    /** From a cascade's window to the face between brow and chin, as Pointing'04 labels it. */
    private static Box face(Box window, boolean inProfile) {
        return window.shifted(inProfile ? -0.13 * window.width() : 0, 0.07 * window.height())
                .scaled(inProfile ? 0.62 : 0.72);
    }

    private static CascadeClassifier load(String name) {
        CascadeClassifier classifier;
        // From memory, because OpenCV's own file access trips over non-ASCII folders.
        String text = Natives.cascade(name);
        try (FileStorage storage = new FileStorage(text, FileStorage.READ | FileStorage.MEMORY)) {
            classifier = new CascadeClassifier();
            classifier.read(storage.getFirstTopLevelNode());
        }
        return classifier;
    }

    @Override
    public void close() {
        frontal.close();
        profile.close();
    }
}
