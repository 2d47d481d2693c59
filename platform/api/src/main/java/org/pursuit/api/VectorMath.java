package org.pursuit.api;

/** Arithmetic on stretches of arrays. Each stretch is given by its array and its first index. */
public interface VectorMath {
    float squaredDistance(float[] a, int aFrom, float[] b, int bFrom, int length);

    float dot(float[] a, int aFrom, float[] b, int bFrom, int length);

    /** Sets {@code target} to {@code keep * target + add * source}. */
    void blend(float[] target, int targetFrom, float keep, float[] source, int sourceFrom, float add, int length);
}
