package org.wendroff.internal.geometry.line;

import java.util.Optional;
import org.wendroff.internal.expression.ClassicalWeight;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.rule.CoefficientSource;
import org.wendroff.internal.rule.ExactRun;
import org.wendroff.internal.rule.RoundedRun;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.problem.Model;
import org.wendroff.rule.Measure;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** A family or a Jacobi matrix, whose coefficients are fractions. */
final class LineSource extends CoefficientSource {
    private final JacobiCoefficients<Rational> coefficients;
    private final Optional<ClassicalWeight> weight;

    private LineSource(LineRule rule, JacobiCoefficients<Rational> coefficients, Optional<ClassicalWeight> weight) {
        super(rule);
        this.coefficients = coefficients;
        this.weight = weight;
    }

    static LineSource of(LineRule rule) {
        int order = rule.order();
        if (rule.problem().measure() instanceof Measure.Classical classical) {
            ClassicalWeight weight = ClassicalWeight.parse(classical.family());
            return new LineSource(rule, weight.recurrence(order), Optional.of(weight));
        }
        Model.Jacobi matrix =
                JacobiRecurrence.entriesOf(((Measure.Matrix) rule.problem().measure()).model());
        points(rule, matrix.gamma());
        return new LineSource(
                rule,
                new JacobiCoefficients<>(
                        matrix.beta().subList(0, order), matrix.gamma().subList(0, order - 1)),
                Optional.empty());
    }

    @Override
    public <S> Recurrence<S> matrix(RoundedRun<S> run) {
        return JacobiRecurrence.of(coefficients.map(run.numbers()::from));
    }

    @Override
    public <S> Recurrence<S> exactMatrix(ExactRun<S> run) {
        return JacobiRecurrence.of(coefficients.map(run.numbers()::from));
    }

    @Override
    public <S> Scaled<S> mass(RoundedRun<S> run) {
        return rationalMass()
                .map(run.numbers()::from)
                .orElseGet(() -> RuleContext.converted(
                        run.numbers(),
                        weight.orElseThrow().mass().value(run.numbers().digits())));
    }

    @Override
    public <S> Optional<Scaled<S>> exactMass(ExactRun<S> run) {
        return rationalMass().map(run.numbers()::from);
    }

    private Optional<Rational> rationalMass() {
        return weight.map(family -> family.mass().rational()).orElse(Optional.of(Rational.ONE));
    }

    /** Diagonal entries may agree in so many digits that only the off-diagonal ones part the eigenvalues. */
    @Override
    public int lostDigits() {
        int largest = coefficients.beta().stream()
                .filter(beta -> beta.signum() != 0)
                .mapToInt(Rational::exponent)
                .max()
                .orElse(Integer.MIN_VALUE / 2);
        int strongest = coefficients.gamma().stream()
                .mapToInt(gamma -> gamma.exponent() / 2)
                .max()
                .orElse(largest);
        return Math.max(0, largest - strongest) * 3 / 10;
    }

    @Override
    public boolean isEven() {
        return weight.filter(ClassicalWeight::isEven).isPresent();
    }

    @Override
    public Optional<Real> lowerEnd() {
        return weight.flatMap(ClassicalWeight::lowerEnd);
    }

    @Override
    public Optional<Real> upperEnd() {
        return weight.flatMap(ClassicalWeight::upperEnd);
    }
}
