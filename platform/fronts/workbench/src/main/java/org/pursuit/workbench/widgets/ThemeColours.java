package org.pursuit.workbench.widgets;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import javax.swing.UIManager;
import org.pursuit.reports.Palette;

/** Colours that suit the theme, and the scale for weights, likeness and depth. */
public final class ThemeColours {
    /** Dark blue through green to yellow: it rises in brightness, so colour-blind readers can follow it. */
    private static final int[] RAMP = {0x30206a, 0x2c6fb0, 0x22a884, 0x9bd93c, 0xfff03a};

    private ThemeColours() {}

    public static boolean isDark() {
        return UIManager.getBoolean("laf.dark");
    }

    public static Color line() {
        return UIManager.getColor("Component.borderColor");
    }

    public static Color text() {
        return UIManager.getColor("Label.foreground");
    }

    public static Color quiet() {
        return new Color(isDark() ? 0xa0a4a8 : 0x62666a);
    }

    public static Color paper() {
        return UIManager.getColor("Table.background");
    }

    public static Color alarm() {
        return new Color(isDark() ? 0x7a2e2e : 0xffd2cc);
    }

    public static Color link() {
        return UIManager.getColor("Component.linkColor");
    }

    public static Color series(int number) {
        return new Color(Palette.colour(number));
    }

    public static Color target(int id) {
        return series(id - 1);
    }

    /** The colour of a share, as 0xRRGGBB. */
    public static int ramp(double share) {
        double place = Math.max(0, Math.min(0.9999, share)) * (RAMP.length - 1);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = RAMP[(int) place] >> shift & 255;
            colour |= (int) (from + place % 1 * ((RAMP[(int) place + 1] >> shift & 255) - from)) << shift;
        }
        return colour;
    }

    /** A copy that draws smooth lines and text, which the caller disposes of. */
    public static Graphics2D smooth(Graphics graphics) {
        Graphics2D smooth = (Graphics2D) graphics.create();
        smooth.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        smooth.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        smooth.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return smooth;
    }

    /** The line through x, y, x, y and so on. */
    public static Path2D path(double... points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }
}
