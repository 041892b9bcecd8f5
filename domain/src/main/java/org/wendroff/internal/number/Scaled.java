package org.wendroff.internal.number;

/** The number mantissa · 2^exponent. The exponent is 0 unless the mantissa's type can overflow. */
public record Scaled<T>(T mantissa, long exponent) {}
