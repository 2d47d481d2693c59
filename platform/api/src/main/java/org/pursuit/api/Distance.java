package org.pursuit.api;

/** How far a descriptor {@code q} is from the reference {@code p}. */
public enum Distance {
    /** The sum of {@code |p - q|}. */
    L1,
    /** The root of the sum of {@code (p - q)^2}. */
    L2,
    /** 1 less the sum of {@code 2 p q / (p + q)}: half the chi-square of two histograms, and 1 if either is empty. */
    CHI_SQUARE,
    /** The root of 1 less the sum of {@code sqrt(p q)}. */
    BHATTACHARYYA,
    /** The sum of {@code p log((p + 0.001) / (q + 0.001))}; the constant keeps empty bins finite. */
    KULLBACK_LEIBLER
}
