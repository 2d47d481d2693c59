package org.pursuit.api;

/** A batch of boxes, as one array for each dimension of the state. */
public final class Particles {
    private final float[] centreX;
    private final float[] centreY;
    private final float[] width;
    private final float[] height;
    private final boolean[] hidden;

    public Particles(int count) {
        centreX = new float[count];
        centreY = new float[count];
        width = new float[count];
        height = new float[count];
        hidden = new boolean[count];
    }

    public static Particles of(Box... boxes) {
        Particles particles = new Particles(boxes.length);
        for (int i = 0; i < boxes.length; i++) {
            particles.set(i, boxes[i]);
        }
        return particles;
    }

    public int count() {
        return hidden.length;
    }

    public float[] centreX() {
        return centreX;
    }

    public float[] centreY() {
        return centreY;
    }

    public float[] width() {
        return width;
    }

    public float[] height() {
        return height;
    }

    /** The occlusion flags. Backends skip hidden particles, and the filter ignores their scores. */
    public boolean[] hidden() {
        return hidden;
    }

    public Box box(int index) {
        return Box.centred(centreX[index], centreY[index], width[index], height[index]);
    }

    public void set(int index, Box box) {
        centreX[index] = (float) box.centreX();
        centreY[index] = (float) box.centreY();
        width[index] = (float) box.width();
        height[index] = (float) box.height();
    }

    /** Shifts a particle by pixels, and multiplies its sides. */
    public void move(int index, double dx, double dy, double widthFactor, double heightFactor) {
        centreX[index] += (float) dx;
        centreY[index] += (float) dy;
        width[index] *= (float) widthFactor;
        height[index] *= (float) heightFactor;
    }

    /** The side of a square of the particle's area. */
    public double size(int index) {
        return Math.sqrt(width[index] * height[index]);
    }

    /** Makes one particle a copy of another batch's. */
    public void copy(int index, Particles source, int sourceIndex) {
        centreX[index] = source.centreX[sourceIndex];
        centreY[index] = source.centreY[sourceIndex];
        width[index] = source.width[sourceIndex];
        height[index] = source.height[sourceIndex];
        hidden[index] = source.hidden[sourceIndex];
    }
}
