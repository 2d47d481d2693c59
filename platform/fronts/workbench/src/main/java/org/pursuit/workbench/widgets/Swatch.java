package org.pursuit.workbench.widgets;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.Icon;

/** A square of a run's or a target's colour. */
public record Swatch(Color colour) implements Icon {
    private static final int SIDE = 10;

    @Override
    public void paintIcon(Component on, Graphics g, int x, int y) {
        g.setColor(colour);
        g.fillRect(x, y, SIDE, SIDE);
    }

    @Override
    public int getIconWidth() {
        return SIDE;
    }

    @Override
    public int getIconHeight() {
        return SIDE;
    }
}
