package org.pursuit.trackers.baselines;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_video.TrackerMIL;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.media.Natives;

@ServiceProvider(service = TrackerPlugin.class)
public final class Mil implements TrackerPlugin {
    private static final Object C_GENERATOR = new Object();

    @Override
    public String id() {
        return "mil";
    }

    @Override
    public String help() {
        return "OpenCV's multiple-instance boosting on Haar features; slow, of fixed size, and never reports a loss.";
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        Natives.loadOpenCvTrackers();
        Tracker peer = new OpenCvTracker(TrackerMIL.create());
        return new Tracker() {
            /** MIL draws its features from the C library's generator, which the whole process shares. */
            @Override
            public void start(Frame frame, Box target) {
                synchronized (C_GENERATOR) {
                    int seed = context.random().nextInt(Integer.MAX_VALUE);
                    NativeLibrary.getInstance(Platform.isWindows() ? "ucrtbase" : Platform.C_LIBRARY_NAME)
                            .getFunction("srand")
                            .invokeVoid(new Object[] {seed});
                    opencv_core.setRNGSeed(seed);
                    peer.start(frame, target);
                }
            }

            @Override
            public Estimate track(Frame frame) {
                opencv_core.setRNGSeed(context.random().nextInt(Integer.MAX_VALUE));
                return peer.track(frame);
            }

            @Override
            public void close() {
                peer.close();
            }
        };
    }
}
