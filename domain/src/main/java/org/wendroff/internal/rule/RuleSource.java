package org.wendroff.internal.rule;

import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.rule.Measure;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** A measure, as the construction and the check of one rule use it. */
public interface RuleSource {
    /** The source of the geometry's problem. A measure with too few points gets its verdict here. */
    static RuleSource of(RuleGeometry geometry, Parallelism parallelism) {
        Measure measure = geometry.problem().measure();
        if (measure instanceof Measure.Discrete table) {
            return geometry.table(table, parallelism);
        }
        return measure instanceof Measure.Moments moments
                ? new MomentSource(geometry, moments)
                : geometry.coefficients();
    }

    /** The measure's matrix, of the geometry's order. */
    <S> Recurrence<S> matrix(RoundedRun<S> run);

    <S> Recurrence<S> exactMatrix(ExactRun<S> run);

    default <S> Scaled<S> mass(RoundedRun<S> run) {
        return run.wide().one();
    }

    /** Nothing, if it is irrational. */
    default <S> Optional<Scaled<S>> exactMass(ExactRun<S> run) {
        return Optional.of(run.wide().one());
    }

    /** How far a finished rule of mass 1, from which this matrix was rebuilt, is from integrating as the measure does. */
    <S> Scaled<S> miss(RoundedContext<S> context, Nodes<S> rule, Recurrence<S> rebuilt);

    /** Whether the rule of this matrix integrates exactly as the measure does. */
    <S> boolean isMetBy(ExactRun<S> context, Recurrence<S> matrix);

    /** The steps of a sweep over the measure, if it needs one. */
    default long steps() {
        return 0;
    }

    /** The same measure, swept in this arithmetic about its centre, if its distance from 0 would cost that arithmetic digits. */
    default Optional<RuleSource> centred(RoundedContext<?> quick) {
        return Optional.empty();
    }

    /** The digits that cancellation in the data may cost, which two runs could lose alike. */
    default int lostDigits() {
        return 0;
    }

    /** Whether the measure is known to be its own mirror image. */
    default boolean isEven() {
        return false;
    }

    default Optional<Real> lowerEnd() {
        return Optional.empty();
    }

    default Optional<Real> upperEnd() {
        return Optional.empty();
    }
}
