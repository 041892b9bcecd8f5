package org.wendroff.value;

/**
 * The number mantissa · 2^exponent, which may lie far beyond the range of its type.
 *
 * @param mantissa a number of moderate size
 * @param exponent always 0 for a type that cannot overflow
 * @param <T> the type of the mantissa
 */
public record Scaled<T>(T mantissa, long exponent) {}
