package org.wendroff.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.wendroff.internal.context.SymbolicContext;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.value.Rational;
import org.wendroff.value.Scalar;
import org.wendroff.value.Symbol;

/** Exact work whose member may hold symbols. */
final class SymbolicRoute<T> extends ExactRoute<T> {

    SymbolicRoute(String backendName, Options options, SymbolicContext<T> context) {
        super(backendName, options, context);
    }

    @Override
    public void validate(Problem problem, Geometry geometry) {
        super.validate(problem, geometry);
        if (problem.leading().size() > 1) {
            throw SeveralBlocks.refusal("symbolic arithmetic");
        }
    }

    /** The whole family: a symbol for each parameter, or in the paper's method for each circuit, but for the first. */
    @Override
    public Member defaultMember(InterlacedSpectra spectra) {
        if (options.method() == Method.PAPER && !spectra.isSymmetric()) {
            return new Member.CircuitCoefficients(Lists.<Scalar>tabulate(
                    spectra.cone.circuitCount().intValueExact(), i -> i == 0 ? Rational.ONE : new Symbol("s" + i)));
        }
        List<Scalar> t = new ArrayList<>(Lists.tabulate(spectra.n(), j -> new Symbol("t" + (j + 1))));
        spectra.cone.bands().forEach(band -> t.set(band.start(), Rational.ONE));
        return new Member.Parameters(spectra.inGivenOrder(spectra.symmetry().mirrored(t)));
    }

    @Override
    public void admit(InterlacedSpectra spectra, IntFunction<ClosedFormSize> estimate) {
        ClosedFormSize size = estimate.apply(1);
        options.limits().requireClosedForms(size.n(), size.symbols(), size.squaredTerms());
    }
}
