package org.pursuit.media;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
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

    @Override
    public VideoReader open() {
        Natives.cameraObstacle().ifPresent(obstacle -> {
            throw new InputException("camera:" + device + " cannot be opened: " + obstacle);
        });
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        try {
            if (device.equals(TEST)) {
                return open(PATTERN + ":duration=4", "lavfi", Map.of("framerate", "30"));
            }
            if (device.equals(LIVE_TEST)) {
                return open(PATTERN + ",realtime", "lavfi", Map.of("framerate", "30"));
            }
            if (system.startsWith("windows")) {
                return open(device, "vfwcap", Map.of());
            }
            // AVFoundation would ask for 29.97 frames a second, which most cameras refuse.
            return system.startsWith("mac")
                    ? open(device + ":none", "avfoundation", Map.of("framerate", "30"))
                    : open("/dev/video" + device, "video4linux2", Map.of());
        } catch (InputException e) {
            throw new InputException(
                    "camera:" + device
                            + " cannot be opened; check that it is plugged in, free, and that you may use it",
                    e);
        }
    }

    private VideoReader open(String address, String kind, Map<String, String> options) {
        return new VideoReader(name(), address, kind, options, Optional.empty());
    }
}
