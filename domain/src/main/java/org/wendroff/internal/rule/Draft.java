package org.wendroff.internal.rule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/**
 * A rule with the digits of a result, before its check.
 *
 * @param derived gives anything else that follows from the matrix
 * @param nodes nothing, if exact arithmetic cannot hold them
 * @param mass likewise
 * @param polynomial that of the nodes, if it is exact
 * @param epsilon the relative spacing of results
 * @param check gives the bound of the check that suits the arithmetic
 */
record Draft<T>(
        Recurrence<T> matrix,
        Derived<T> derived,
        Optional<Nodes<T>> nodes,
        Optional<Scaled<T>> mass,
        Optional<List<Complex<Scaled<T>>>> polynomial,
        Scaled<T> epsilon,
        Function<RuleCheck, BigDecimal> check) {}
