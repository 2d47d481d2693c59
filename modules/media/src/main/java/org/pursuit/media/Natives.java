package org.pursuit.media;

/** Loads OpenCV and FFmpeg on first use, quietly. */
public final class Natives {
    private static final String LOAD_LIBRARIES = "org.bytedeco.javacpp.loadlibraries";

    private static boolean openCv;
    private static boolean tracking;
    private static boolean ffmpeg;

    private Natives() {}

    public static synchronized void loadOpenCv() {
        if (!openCv) {
            load("OpenCV", org.bytedeco.opencv.global.opencv_imgcodecs.class);
            openCv = true;
        }
    }

    /**
     * JavaCPP would load OpenCV's windowing library along with the trackers. They do not use it, and it needs GTK 2,
     * which servers lack. So its class is initialised first, with loading switched off.
     */
    public static synchronized void loadOpenCvTrackers() {
        if (!tracking) {
            loadOpenCv();
            System.setProperty(LOAD_LIBRARIES, "false");
            try {
                Class.forName("org.bytedeco.opencv.global.opencv_highgui");
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("the JavaCV module is incomplete", e);
            } finally {
                System.clearProperty(LOAD_LIBRARIES);
            }
            load("OpenCV's trackers", org.bytedeco.opencv.global.opencv_tracking.class);
            tracking = true;
        }
    }

    public static synchronized void loadFfmpeg() {
        if (!ffmpeg) {
            load("FFmpeg", org.bytedeco.ffmpeg.global.avformat.class);
            org.bytedeco.ffmpeg.global.avutil.av_log_set_level(org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET);
            load("FFmpeg", org.bytedeco.javacv.FFmpegFrameGrabber.class);
            ffmpeg = true;
        }
    }

    public static String openCvVersion() {
        loadOpenCvTrackers();
        return org.bytedeco.opencv.global.opencv_core.getVersionString().getString();
    }

    public static String ffmpegVersion() {
        loadFfmpeg();
        return org.bytedeco.ffmpeg.global.avutil.av_version_info().getString();
    }

    private static void load(String library, Class<?> bindings) {
        try {
            Class.forName(bindings.getName(), true, bindings.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            throw new IllegalStateException("cannot load " + library + ": " + e.getMessage(), e);
        }
    }
}
