package org.wendroff.port.kernel;

/**
 * What the poles beyond the two ends of its gap contribute to a secular function at a point s. Let d be the distance from
 * s to the gap's end on one side; the factor d keeps a slope below its sum.
 *
 * @param left Σ t_i / |s − x_i| over the poles left of the gap's left end
 * @param leftSlope Σ t_i d / |s − x_i|² over the same poles
 * @param right the first sum, over the poles right of the gap's right end
 * @param rightSlope the second sum, over those
 * @param <T> the type of the numbers
 */
public record PoleSums<T>(T left, T leftSlope, T right, T rightSlope) {}
