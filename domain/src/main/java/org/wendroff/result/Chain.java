package org.wendroff.result;

/**
 * A chain with the ends that its problem states. Holding mass m + 1 still leaves the first m with the leading spectrum.
 *
 * @param masses M_1 … M_n
 * @param springs those that exist, from end to end; with a wall first, K_i joins mass i to what is before it
 * @param <T> the backend's type of number
 */
public record Chain<T>(Values<T> masses, Values<T> springs) {}
