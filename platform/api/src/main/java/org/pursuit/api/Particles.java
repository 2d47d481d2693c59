package org.pursuit.api;

/** A batch of states, as one array for each dimension of the state. */
public final class Particles {
    private final float[] centreX;
    private final float[] centreY;
    private final float[] width;
    private final float[] height;
    private final float[] yaw;
    private final float[] pitch;
    private final float[] roll;
    private final boolean[] hidden;
    private final StateKind kind;

    public Particles(int count) {
        this(count, StateKind.BOX);
    }

    public Particles(int count, StateKind kind) {
        this.kind = kind;
        yaw = new float[count];
        pitch = new float[count];
        roll = new float[count];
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

    public static Particles of(Pose state) {
        Particles particle = new Particles(1, StateKind.POSE);
        particle.set(0, state);
        return particle;
    }

    public StateKind kind() {
        return kind;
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

    /** Degrees, as in {@link Pose}. An angle that this kind of state lacks is 0. */
    public float[] yaw() {
        return yaw;
    }

    public float[] pitch() {
        return pitch;
    }

    public float[] roll() {
        return roll;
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

    /** A particle's whole state. The angles that this kind lacks are unknown. */
    public Pose pose(int index) {
        return switch (kind) {
            case BOX -> Pose.NONE.in(box(index));
            case ELLIPSE -> Pose.ellipse(box(index), roll[index]);
            case POSE -> new Pose(box(index), yaw[index], pitch[index], roll[index]);
        };
    }

    /** Adds to those angles that this kind of state has. */
    public void turn(int index, double byYaw, double byPitch, double byRoll) {
        if (kind == StateKind.POSE) {
            yaw[index] += (float) byYaw;
            pitch[index] += (float) byPitch;
        }
        if (kind != StateKind.BOX) {
            roll[index] += (float) byRoll;
        }
    }

    /** Takes the box, and those angles that both the pose and this kind of state have. */
    public void set(int index, Pose state) {
        set(index, state.box());
        if (kind == StateKind.POSE && state.isSpatial()) {
            yaw[index] = (float) state.yaw();
            pitch[index] = (float) state.pitch();
        }
        if (kind != StateKind.BOX && !Double.isNaN(state.roll())) {
            roll[index] = (float) state.roll();
        }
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
        yaw[index] = source.yaw[sourceIndex];
        pitch[index] = source.pitch[sourceIndex];
        roll[index] = source.roll[sourceIndex];
        hidden[index] = source.hidden[sourceIndex];
    }
}
