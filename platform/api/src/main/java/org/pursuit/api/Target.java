package org.pursuit.api;

/** One of the targets in a frame. Its id lasts, and is never given to another. */
public record Target(int id, Estimate estimate) {}
