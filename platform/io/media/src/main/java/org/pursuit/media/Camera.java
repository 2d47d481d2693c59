package org.pursuit.media;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Predicate;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;

/**
 * A camera's live frames. Each pass shows what it sees then.
 *
 * @param device its number from 0; "test" for four seconds of FFmpeg's test pattern; or "test-live" for that pattern without end, at a camera's pace
 */
public record Camera(String device) implements Sequence {
    private static final String TEST = "test";
    private static final String LIVE_TEST = "test-live";
    private static final String PATTERN = "testsrc2=size=320x240:rate=30";

    public Camera {
        if (!device.matches("\\d{1,3}|" + TEST + "|" + LIVE_TEST)) {
            throw new InputException("camera:" + device + " names no camera; give its number, as in camera:0");
        }
    }

    @Override
    public String name() {
        return "camera-" + device;
    }

    @Override
    public int length() {
        return 0;
    }

    @Override
    public String fingerprint() {
        return UUID.randomUUID().toString();
    }

    /** Writes an MP4 for as long as a listener, who sees each frame, says true. */
    public void record(Path file, Predicate<Frame> goOn) throws IOException {
        try (VideoReader frames = open()) {
            Frame frame = requireNonNull(frames.next());
            try (VideoWriter writer = new VideoWriter(
                    file,
                    frame.width(),
                    frame.height(),
                    frames.framesPerSecond() > 0 ? frames.framesPerSecond() : framesPerSecond())) {
                for (; frame != null; frame = goOn.test(frame) ? frames.next() : null) {
                    writer.write(frame);
                }
            }
        }
    }

    @Override
    public VideoReader open() {
        Natives.cameraObstacle().ifPresent(obstacle -> {
            throw new InputException("camera:" + device + " cannot be opened: " + obstacle);
        });
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        try {
            if (device.equals(TEST)) {
                return new VideoReader(name(), PATTERN + ":duration=4", "lavfi");
            }
            if (device.equals(LIVE_TEST)) {
                return new VideoReader(name(), PATTERN + ",realtime", "lavfi");
            }
            if (system.startsWith("windows")) {
                return new VideoReader(name(), device, "vfwcap");
            }
            return system.startsWith("mac")
                    ? new VideoReader(name(), device + ":none", "avfoundation")
                    : new VideoReader(name(), "/dev/video" + device, "video4linux2");
        } catch (InputException e) {
            throw new InputException(
                    "camera:" + device
                            + " cannot be opened; check that it is plugged in, free, and that you may use it",
                    e);
        }
    }
}
