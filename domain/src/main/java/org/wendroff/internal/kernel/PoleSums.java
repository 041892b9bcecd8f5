package org.wendroff.internal.kernel;

/**
 * What the poles beyond the two ends of its gap contribute at a point s to Σ t_i / |s − x_i|. A slope is the derivative's
 * magnitude times the distance from s to the gap's end on that side, which keeps it below the sum.
 */
public record PoleSums<T>(T left, T leftSlope, T right, T rightSlope) {}
