package org.wendroff.internal.algebraic;

import java.math.BigInteger;
import java.util.SortedMap;

/**
 * A number of a {@link NumberField}: a combination of its basis over one denominator, in lowest terms.
 *
 * @param numerators by key; none is 0
 */
public record Algebraic<T>(SortedMap<BigInteger, T> numerators, T denominator) {}
