package org.pursuit.features.correlation;

import org.pursuit.api.Box;
import org.pursuit.api.Frame;

/** Each cell's brightness, and how near its colour is to each of a few hues, less their means over the window. */
final class ColourCells {
    static final int CHANNELS = 5;

    private final int side;
    private final float hueWeight;

    ColourCells(int side, float hueWeight) {
        this.side = side;
        this.hueWeight = hueWeight;
    }

    void describe(Frame frame, Box region, Planes planes, int first) {
        float[] grey = planes.channel(first);
        float[] red = planes.channel(first + 1);
        float[] green = planes.channel(first + 2);
        float[] yellow = planes.channel(first + 3);
        float[] blue = planes.channel(first + 4);
        byte[] rgb = frame.rgb();
        int[] xs = taps(region.x(), region.width(), frame.width(), 3);
        int[] ys = taps(region.y(), region.height(), frame.height(), 3 * frame.width());
        for (int cell = 0, row = 0; row < side; row++) {
            for (int column = 0; column < side; column++, cell++) {
                int a = ys[2 * row] + xs[2 * column];
                int b = ys[2 * row] + xs[2 * column + 1];
                int c = ys[2 * row + 1] + xs[2 * column];
                int d = ys[2 * row + 1] + xs[2 * column + 1];
                float r = sum(rgb, a, b, c, d);
                float g = sum(rgb, a + 1, b + 1, c + 1, d + 1);
                float l = sum(rgb, a + 2, b + 2, c + 2, d + 2);
                float brightness = r + g + l;
                float warm = (r - g) / (brightness + 300);
                float sunny = ((r + g) / 2 - l) / (brightness + 300);
                float scale = hueWeight / (0.08f + Math.abs(warm) + Math.abs(sunny)) / 2;
                grey[cell] = brightness / 3060;
                red[cell] = (Math.abs(warm) + warm) * scale;
                green[cell] = (Math.abs(warm) - warm) * scale;
                yellow[cell] = (Math.abs(sunny) + sunny) * scale;
                blue[cell] = (Math.abs(sunny) - sunny) * scale;
            }
        }
        for (int c = first; c < first + CHANNELS; c++) {
            centre(planes.channel(c));
        }
    }

    private int[] taps(double from, double span, int limit, int stride) {
        int[] taps = new int[2 * side];
        for (int i = 0; i < taps.length; i++) {
            taps[i] = stride * Math.max(0, Math.min(limit - 1, (int) (from + (i + 0.5) * span / taps.length)));
        }
        return taps;
    }

    private static int sum(byte[] rgb, int a, int b, int c, int d) {
        return (rgb[a] & 255) + (rgb[b] & 255) + (rgb[c] & 255) + (rgb[d] & 255);
    }

    private static void centre(float[] values) {
        float sum = 0;
        for (float value : values) {
            sum += value;
        }
        float mean = sum / values.length;
        for (int i = 0; i < values.length; i++) {
            values[i] -= mean;
        }
    }
}
