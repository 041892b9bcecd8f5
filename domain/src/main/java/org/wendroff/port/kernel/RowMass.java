package org.wendroff.port.kernel;

import org.wendroff.value.Scaled;

/**
 * One entry of an approximate eigenvector, which is made of the solutions of the recurrence from the first row and from the last.
 *
 * @param mass the entry's share of the vector's squared length; not a positive number if it was lost to overflow or underflow
 * @param twist the row in which the two solutions are joined
 * @param determinant the determinant at the point, as the two solutions give it in that row
 * @param <T> the type of the numbers
 */
public record RowMass<T>(Scaled<T> mass, int twist, Scaled<T> determinant) {}
