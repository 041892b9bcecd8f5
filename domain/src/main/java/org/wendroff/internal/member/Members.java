package org.wendroff.internal.member;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.problem.Member;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scalar;
import org.wendroff.value.Scaled;
import org.wendroff.value.Symbol;

/** Checks a user's choice of member against the problem, and turns it into a {@link MemberForms}. */
public final class Members<T> {
    private static final int PAPER_CIRCUITS = 100_000;

    private final Chart<T> chart;
    private final InterlacedSpectra layout;
    private final NumericContext<T> context;
    private final ExtendedRangeArithmetic<T> wide;
    private final boolean enumerates;

    /** With {@code enumerates}, weights come from the sum over all circuits, as in the paper. */
    public Members(Chart<T> chart, boolean enumerates) {
        this.chart = chart;
        this.layout = chart.layout;
        this.context = chart.context;
        this.wide = chart.wide;
        this.enumerates = enumerates;
    }

    /** Samples and fits have been turned into parameters by now. */
    public MemberForms<T> select(Member member) {
        BigInteger count = enumerates ? layout.cone.circuitCount() : BigInteger.ZERO;
        if (context.isLimited() && count.compareTo(BigInteger.valueOf(PAPER_CIRCUITS)) > 0) {
            throw new InvalidInputException("--method paper lists every circuit, and there are more than its limit of "
                    + PAPER_CIRCUITS + "; use the default method, or lift the limit with --no-limits");
        }
        if (member instanceof Member.Parameters given) {
            return parameters(given.values());
        }
        if (member instanceof Member.CircuitCoefficients given) {
            return combination(given.values());
        }
        if (member instanceof Member.Weights given) {
            List<Real> weights = layout.inNodeOrder(given.values(), "weights");
            Membership.objection(chart, weights, Membership.tolerance(context)).ifPresent(reason -> {
                throw new InvalidInputException(reason);
            });
            return MemberForms.ofWeights(chart, Lists.map(weights, context::from));
        }
        if (member instanceof Member.Trailing given) {
            return enumerated(MemberForms.ofCoordinates(chart, TrailingPoints.coordinates(chart, given.values())));
        }
        if (member instanceof Member.Default) {
            return byDefault();
        }
        throw new InvalidInputException(
                "the solver knows no member of the kind " + member.getClass().getName());
    }

    private MemberForms<T> byDefault() {
        if (!context.isSymbolic()) {
            return enumerated(MemberForms.ofParameters(chart, Collections.nCopies(layout.n(), wide.one())));
        }
        if (enumerates) {
            return combination(Lists.<Scalar>tabulate(
                    layout.cone.circuitCount().intValueExact(), i -> i == 0 ? Rational.ONE : new Symbol("s" + i)));
        }
        List<Scalar> t = new ArrayList<>(Lists.tabulate(layout.n(), j -> new Symbol("t" + (j + 1))));
        layout.cone.bands().forEach(band -> t.set(band.start(), Rational.ONE));
        return parameters(layout.inGivenOrder(t));
    }

    private MemberForms<T> parameters(List<? extends Scalar> given) {
        List<Scalar> t = layout.inNodeOrder(given, "parameters");
        for (int j = 0; j < t.size(); j++) {
            if (t.get(j) instanceof Real value && value.signum() <= 0) {
                throw new InvalidInputException("the parameter of the node " + layout.label(j) + " is "
                        + value.toLiteral() + ", but must be positive");
            }
        }
        SymbolicLimit.forParameters(context, layout.cone, t);
        return enumerated(MemberForms.ofParameters(chart, Lists.map(t, context::from)));
    }

    /** A circuit's coefficient is the product of its nodes' parameters. A shared point's unit vector takes its weight. */
    private MemberForms<T> enumerated(MemberForms<T> selection) {
        if (!enumerates) {
            return selection;
        }
        List<Scaled<T>> t = selection.parameters().get();
        int bandCircuits = layout.cone.circuitCount().intValueExact()
                - layout.cone.shared().size();
        return selection.withWeights(new CircuitWeights<>(chart)
                .sum((index, circuit) -> index < bandCircuits
                        ? wide.product(Lists.map(circuit.support(), t::get))
                        : new Conversions<>(chart)
                                .factoredWeight(circuit.support().get(0), t)));
    }

    private MemberForms<T> combination(List<? extends Scalar> coefficients) {
        BigInteger count = layout.cone.circuitCount();
        if (!count.equals(BigInteger.valueOf(coefficients.size()))) {
            throw new InvalidInputException("there are %s circuits, so as many coefficients are needed, not %d"
                    .formatted(Decimals.format(new BigDecimal(count, new MathContext(15))), coefficients.size()));
        }
        for (int i = 0; i < coefficients.size(); i++) {
            if (coefficients.get(i) instanceof Real value && value.signum() < 0) {
                throw new InvalidInputException("the coefficient of circuit " + (i + 1) + " is " + value.toLiteral()
                        + ", but cannot be negative");
            }
        }
        SymbolicLimit.forCoefficients(context, layout.n(), coefficients);
        List<Scaled<T>> weights =
                new CircuitWeights<>(chart).sum((index, circuit) -> context.from(coefficients.get(index)));
        for (int j = 0; j < weights.size(); j++) {
            if (wide.isZero(weights.get(j))) {
                throw new InvalidInputException(
                        "no circuit with a positive coefficient covers node %d, at %s, so its weight would be 0"
                                .formatted(j + 1, layout.label(j)));
            }
        }
        return MemberForms.ofWeights(chart, weights);
    }
}
