package org.pursuit.scenes.stress;

import java.util.Arrays;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.scenes.Colours;

/** Alterations of the whole image. */
public final class Degradations {
    static final Parameter<Integer> RADIUS =
            Parameter.integer("radius", 4, 1, 200, "Half the side of the blur.").in("pixels");
    static final Parameter<Double> GAIN = Parameter.number("gain", 0.4, 0, 20, "The factor on all brightness.");

    static final Parameter<Integer> EVERY = Parameter.integer(
            "every", 3, 2, 1_000_000_000, "Of each run of this many frames in the span, only the last is kept.");

    private static final byte DARK = 12;

    private Degradations() {}

    static Alteration block(Span span) {
        return new Alteration() {
            @Override
            public Frame apply(Frame frame) {
                if (!span.holds(frame.number())) {
                    return frame;
                }
                byte[] rgb = new byte[frame.rgb().length];
                Arrays.fill(rgb, DARK);
                return frame.hasDepth()
                        ? frame.withRgb(rgb).withDepth(new short[frame.depth().length])
                        : frame.withRgb(rgb);
            }

            @Override
            public double covered(int frame, Box target) {
                return span.holds(frame) ? 1 : 0;
            }
        };
    }

    static Alteration skip(Span span, int every) {
        return new Alteration() {
            @Override
            public Frame apply(Frame frame) {
                return frame;
            }

            @Override
            public boolean keeps(int frame) {
                return !span.holds(frame) || (frame - span.from() + 1) % every == 0;
            }
        };
    }

    static Alteration light(Span span, double gain) {
        return frame -> {
            if (!span.holds(frame.number())) {
                return frame;
            }
            byte[] rgb = new byte[frame.rgb().length];
            for (int i = 0; i < rgb.length; i++) {
                rgb[i] = (byte) Colours.clip((frame.rgb()[i] & 255) * gain);
            }
            return frame.withRgb(rgb);
        };
    }

    public static Alteration blur(Span span, int radius) {
        return frame -> {
            if (!span.holds(frame.number())) {
                return frame;
            }
            byte[] across = new byte[frame.rgb().length];
            byte[] both = new byte[across.length];
            int rowLength = 3 * frame.width();
            for (int line = 0; line < 3 * frame.height(); line++) {
                average(frame.rgb(), across, line / 3 * rowLength + line % 3, 3, frame.width(), radius);
            }
            for (int line = 0; line < rowLength; line++) {
                average(across, both, line, rowLength, frame.height(), radius);
            }
            return frame.withRgb(both);
        };
    }

    /** A running mean along one line, whose ends repeat. */
    private static void average(byte[] in, byte[] out, int start, int stride, int length, int radius) {
        int sum = 0;
        for (int i = -radius; i <= radius; i++) {
            sum += in[start + stride * Math.max(0, Math.min(length - 1, i))] & 255;
        }
        for (int i = 0; i < length; i++) {
            out[start + stride * i] = (byte) (sum / (2 * radius + 1));
            sum += (in[start + stride * Math.min(length - 1, i + radius + 1)] & 255)
                    - (in[start + stride * Math.max(0, i - radius)] & 255);
        }
    }
}
