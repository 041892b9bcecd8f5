package org.wendroff.internal.choice;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.member.CircuitWeights;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.route.ClosedFormSize;
import org.wendroff.internal.route.Route;
import org.wendroff.problem.Member;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;
import org.wendroff.value.Scalar;
import org.wendroff.value.Scaled;

/** A coefficient for each extreme ray of the cone. */
record CoefficientsChoice(Member.CircuitCoefficients given) implements DirectChoice {

    @Override
    public <T> MemberForms<T> forms(Route<T> route, Conversions<T> conversions) {
        Chart<T> chart = conversions.chart;
        List<? extends Scalar> coefficients = given.values();
        requireOneEach(chart.spectra.cone.circuitCount());
        route.admit(chart.spectra, degree -> ClosedFormSize.ofCoefficients(chart.spectra.n(), coefficients, degree));
        List<Scaled<T>> weights =
                new CircuitWeights<>(chart).sum((index, circuit) -> chart.context.from(coefficients.get(index)));
        for (int j = 0; j < weights.size(); j++) {
            if (chart.wide.isZero(weights.get(j))) {
                throw new InvalidInputException(
                        "no circuit with a positive coefficient covers node %d, at %s, so its weight would be 0"
                                .formatted(j + 1, chart.spectra.label(j)));
            }
        }
        conversions.requireSymmetry(weights, false);
        return conversions.ofWeights(weights);
    }

    private void requireOneEach(BigInteger circuits) {
        List<? extends Scalar> coefficients = given.values();
        if (!circuits.equals(BigInteger.valueOf(coefficients.size()))) {
            throw new InvalidInputException("there are %s circuits, so as many coefficients are needed, not %d"
                    .formatted(Decimals.format(new BigDecimal(circuits, new MathContext(15))), coefficients.size()));
        }
        for (int i = 0; i < coefficients.size(); i++) {
            if (coefficients.get(i) instanceof Real value && value.signum() < 0) {
                throw new InvalidInputException("the coefficient of circuit " + (i + 1) + " is " + value.toLiteral()
                        + ", but cannot be negative");
            }
        }
    }
}
