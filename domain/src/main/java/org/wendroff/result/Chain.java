package org.wendroff.result;

/**
 * A chain whose first spring is fixed to a wall and whose last mass is free. Holding mass m + 1 still leaves the first m
 * with the leading spectrum.
 *
 * @param masses M_1 … M_n
 * @param springs K_1 … K_n; K_i joins mass i to the one before it
 * @param <T> the backend's type of number
 */
public record Chain<T>(Values<T> masses, Values<T> springs) {}
