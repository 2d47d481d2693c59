package org.pursuit.workbench.widgets;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.stream.Stream;
import javax.swing.Icon;

/** The icons. They are lines on a grid of 16, so they are sharp at any scale and take the theme's colour. */
public enum ToolIcon implements Icon {
    RUN("F 4 2 14 8 4 14"),
    STOP("F 3 3 13 3 13 13 3 13"),
    PLAY("F 5 3 13 8 5 13"),
    PAUSE("F 4 3 7 3 7 13 4 13; F 9 3 12 3 12 13 9 13"),
    BACK("L 10 3 5 8 10 13"),
    FORWARD("L 6 3 11 8 6 13"),
    FIRST("L 4 3 4 13; L 12 3 7 8 12 13"),
    LAST("L 12 3 12 13; L 4 3 9 8 4 13"),
    ADD("L 8 3 8 13; L 3 8 13 8"),
    REMOVE("L 4 4 12 12; L 12 4 4 12"),
    COPY("L 6 6 14 6 14 14 6 14 6 6; L 3 11 2 11 2 2 11 2 11 3"),
    OPEN("L 2 13 2 3 6 3 8 5 14 5 14 13 2 13"),
    SAVE("L 8 2 8 10; L 5 7 8 10 11 7; L 2 11 2 14 14 14 14 11"),
    CAMERA("L 1 4 10 4 10 12 1 12 1 4; L 10 8 15 5 15 11 10 8"),
    GRID("L 2 3 14 3 14 13 2 13 2 3; L 8 3 8 13; L 2 8 14 8"),
    DEPTH("L 8 2 14 6 8 10 2 6 8 2; L 2 10 8 14 14 10"),
    FIT("L 2 6 2 2 6 2; L 10 2 14 2 14 6; L 14 10 14 14 10 14; L 6 14 2 14 2 10"),
    LABEL("L 2 14 3 10 11 2 14 5 6 13 2 14"),
    UNDO("L 6 2 2 6 6 10; L 2 6 11 6 14 9 14 13"),
    REDO("L 10 2 14 6 10 10; L 14 6 5 6 2 9 2 13"),
    CODE("L 5 4 1 8 5 12; L 11 4 15 8 11 12"),
    PROMPT("L 2 4 6 8 2 12; L 8 12 14 12");

    private static final int SIDE = 16;
    private final String strokes;

    ToolIcon(String strokes) {
        this.strokes = strokes;
    }

    @Override
    public void paintIcon(Component on, Graphics graphics, int x, int y) {
        Graphics2D g = ThemeColours.smooth(graphics);
        g.translate(x, y);
        g.scale((double) getIconWidth() / SIDE, (double) getIconWidth() / SIDE);
        g.setColor(
                !on.isEnabled()
                        ? ThemeColours.line()
                        : this == RUN ? new Color(0x2f9e5b) : this == STOP ? new Color(0xd9534f) : ThemeColours.text());
        g.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (String stroke : strokes.split("; ", -1)) {
            Path2D path = ThemeColours.path(Stream.of(stroke.split(" ", -1))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray());
            if (stroke.startsWith("F")) {
                g.fill(path);
            } else {
                g.draw(path);
            }
        }
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return Widgets.scaled(SIDE);
    }

    @Override
    public int getIconHeight() {
        return Widgets.scaled(SIDE);
    }
}
