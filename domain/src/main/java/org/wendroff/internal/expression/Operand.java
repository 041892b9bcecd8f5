package org.wendroff.internal.expression;

/** What an expression, or a part of one, stands for. */
public sealed interface Operand permits Value, Product {}
