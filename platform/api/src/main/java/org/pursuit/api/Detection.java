package org.pursuit.api;

/** Something that a detector found. A higher score is surer. */
public record Detection(Box box, double score) {}
