package org.pursuit.workbench.widgets;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/** Pursuit's icon: particles that close in on a framed target. */
public record ApplicationIcon(int side) implements Icon {
    public static Image image(int side) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        new ApplicationIcon(side).paintIcon(null, image.getGraphics(), 0, 0);
        return image;
    }

    @Override
    public void paintIcon(@Nullable Component on, Graphics graphics, int x, int y) {
        Graphics2D g = ThemeColours.smooth(graphics);
        g.translate(x, y);
        g.scale(side / 32.0, side / 32.0);
        g.setColor(new Color(0x16324f));
        g.fill(new RoundRectangle2D.Double(0, 0, 32, 32, 12, 12));
        double[][] dots = {{5.5, 26.5, 1.1}, {9, 23.5, 1.5}, {13.3, 19.3, 1.9}, {20, 12, 3.8}};
        for (double[] dot : dots) {
            g.setColor(new Color(ThemeColours.ramp(dot[0] / 20)));
            g.fill(new Ellipse2D.Double(dot[0] - dot[2], dot[1] - dot[2], 2 * dot[2], 2 * dot[2]));
        }
        g.setColor(Color.WHITE);
        g.setStroke(new BasicStroke(1.7f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        List.of(
                        ThemeColours.path(13, 9, 13, 5, 17, 5),
                        ThemeColours.path(23, 5, 27, 5, 27, 9),
                        ThemeColours.path(27, 15, 27, 19, 23, 19))
                .forEach(g::draw);
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return side;
    }

    @Override
    public int getIconHeight() {
        return side;
    }
}
