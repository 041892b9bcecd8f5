package org.wendroff.internal.algebraic;

import java.math.BigInteger;

/** A linear map, by what it makes of each element of a basis. */
interface LinearMap {
    Combination of(BigInteger key);
}
