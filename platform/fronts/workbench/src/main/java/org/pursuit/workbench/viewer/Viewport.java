package org.pursuit.workbench.viewer;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import org.pursuit.api.Box;

/** Which part of the frame shows. All panels of a grid share it. */
public final class Viewport {
    public static final double STEP = 1.25;
    private static final double MOST_ZOOM = 64;

    private double zoom = 1;

    /** The point in the panel's middle, in shares of the frame's sides. */
    private double middleX = 0.5;

    private double middleY = 0.5;

    /** From the frame's pixels to the screen's. */
    AffineTransform onto(Rectangle panel, Box frame) {
        double scale = zoom * Math.min(panel.width / frame.width(), panel.height / frame.height());
        return new AffineTransform(
                scale,
                0,
                0,
                scale,
                panel.getCenterX() - scale * middleX * frame.width(),
                panel.getCenterY() - scale * middleY * frame.height());
    }

    /** The frame's point under one on the screen. */
    Point2D under(Point point, Rectangle panel, Box frame) {
        AffineTransform onto = onto(panel, frame);
        return new Point2D.Double(
                (point.x - onto.getTranslateX()) / onto.getScaleX(),
                (point.y - onto.getTranslateY()) / onto.getScaleY());
    }

    /** Moves the frame until one of its points is under one on the screen. */
    void pin(Point2D inFrame, Point point, Rectangle panel, Box frame) {
        Point2D now = under(point, panel, frame);
        middleX = Math.max(0, Math.min(1, middleX + (inFrame.getX() - now.getX()) / frame.width()));
        middleY = Math.max(0, Math.min(1, middleY + (inFrame.getY() - now.getY()) / frame.height()));
    }

    void zoom(double factor) {
        zoom = Math.max(0.5, Math.min(MOST_ZOOM, zoom * factor));
    }

    void fit() {
        zoom = 1;
        middleX = 0.5;
        middleY = 0.5;
    }
}
