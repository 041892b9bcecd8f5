package org.wendroff.value;

/** What may choose a member of the family: an exact number or, in symbolic arithmetic, a symbol. */
public sealed interface Scalar permits Real, Symbol {}
