package org.pursuit.media;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.opencv.global.opencv_core;

/** Loads OpenCV and FFmpeg on first use, quietly. */
public final class Natives {
    private static final String LOAD_LIBRARIES = "org.bytedeco.javacpp.loadlibraries";

    private static final Map<Class<?>, String> FAILURES = new ConcurrentHashMap<>();

    private static boolean openCv;
    private static boolean windowsSkipped;
    private static boolean ffmpeg;

    private Natives() {}

    /** Starts loading what some footage will need, on another core. A failure shows again at the first real use. */
    public static void loadAhead(boolean images) {
        Runnable load = images ? Natives::loadOpenCv : Natives::loadFfmpeg;
        Thread thread = new Thread(new FutureTask<>(load, true), "pursuit-natives");
        thread.setDaemon(true);
        thread.start();
    }

    public static synchronized void loadOpenCv() {
        if (!openCv) {
            load("OpenCV", org.bytedeco.opencv.global.opencv_imgcodecs.class);
            openCv = true;
        }
    }

    /**
     * JavaCPP would load OpenCV's windowing library along with the trackers and cascades. They do not use it, and it needs
     * GTK 2, which servers lack. So its class is initialised first, with loading switched off.
     */
    private static synchronized void loadWithoutWindows(String library, Class<?> bindings) {
        if (!windowsSkipped) {
            loadOpenCv();
            System.setProperty(LOAD_LIBRARIES, "false");
            try {
                Class.forName("org.bytedeco.opencv.global.opencv_highgui");
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("the JavaCV module is incomplete", e);
            } finally {
                System.clearProperty(LOAD_LIBRARIES);
            }
            windowsSkipped = true;
        }
        load(library, bindings);
    }

    public static void loadOpenCvFlow() {
        loadWithoutWindows("OpenCV's optical flow", org.bytedeco.opencv.global.opencv_video.class);
    }

    public static void loadOpenCvTrackers() {
        loadWithoutWindows("OpenCV's trackers", org.bytedeco.opencv.global.opencv_tracking.class);
    }

    /** Loads OpenCV's cascade detector, and gives the text of one of the Haar cascades that its jar carries. */
    public static String cascade(String name) {
        loadWithoutWindows("OpenCV's cascades", org.bytedeco.opencv.global.opencv_objdetect.class);
        String resource = "org/bytedeco/opencv/" + Loader.getPlatform() + "/share/opencv4/haarcascades/" + name;
        try (InputStream text = ClassLoader.getSystemResourceAsStream(resource)) {
            return new String(Objects.requireNonNull(text, resource).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static synchronized void loadFfmpeg() {
        if (!ffmpeg) {
            load("FFmpeg", org.bytedeco.ffmpeg.global.avformat.class);
            org.bytedeco.ffmpeg.global.avutil.av_log_set_level(org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET);
            load("FFmpeg", org.bytedeco.ffmpeg.global.swscale.class);
            ffmpeg = true;
        }
    }

    /** Why cameras cannot be used, if so. FFmpeg's device library is linked to sound libraries that servers lack. */
    public static Optional<String> cameraObstacle() {
        loadFfmpeg();
        try {
            load("FFmpeg's devices", org.bytedeco.ffmpeg.global.avdevice.class);
            org.bytedeco.ffmpeg.global.avdevice.avdevice_register_all();
            return Optional.empty();
        } catch (IllegalStateException missing) {
            return Optional.of("FFmpeg's camera support lacks a system library; on Debian, install "
                    + "libpulse0 libasound2 libxcb-shm0");
        }
    }

    public static String openCvVersion() {
        loadOpenCvTrackers();
        return opencv_core.getVersionString().getString().replace("\0", "");
    }

    public static String ffmpegVersion() {
        loadFfmpeg();
        return org.bytedeco.ffmpeg.global.avutil.av_version_info().getString();
    }

    private static void load(String library, Class<?> bindings) {
        try {
            Class.forName(bindings.getName(), true, bindings.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            // Only the first attempt, which may have been made ahead, names the cause.
            throw new IllegalStateException(
                    "cannot load " + library + ": "
                            + FAILURES.computeIfAbsent(bindings, key -> String.valueOf(e.getMessage())),
                    e);
        }
    }
}
