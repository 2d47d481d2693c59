package org.pursuit.api;

/**
 * A tracker's answer for one frame.
 *
 * @param box the target, or the best guess while it is hidden
 * @param confidence from 0 to 1
 */
public record Estimate(Box box, boolean visible, double confidence) {}
