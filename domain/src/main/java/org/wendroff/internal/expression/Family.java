package org.wendroff.internal.expression;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** The classical orthogonal polynomials, normalised as in the DLMF. */
enum Family {
    LEGENDRE(0, "legendrep"),
    CHEBYSHEV_T(0, "chebyshevt"),
    CHEBYSHEV_U(0, "chebyshevu"),
    GEGENBAUER(1, "gegenbauerc"),
    JACOBI(2, "jacobip"),
    LAGUERRE(1, "laguerrel"),
    HERMITE(0, "hermiteh"),
    HERMITE_E(0, "hermite_prob");

    private static final Polynomials<Rational> REAL = new Polynomials<>(RationalField.INSTANCE);
    private static final int PARAMETER_BITS = 1000;

    private final int parameters;
    /** Its name in Wolfram or in SymPy. */
    private final String alias;

    /** p_{k+1} = (a x + b) p_k − c p_{k−1}. */
    private record Step(Rational a, Rational b, Rational c) {
        Step over(Rational divisor) {
            return new Step(a.divide(divisor), b.divide(divisor), c.divide(divisor));
        }
    }

    Family(int parameters, String alias) {
        this.parameters = parameters;
        this.alias = alias;
    }

    static Optional<Family> named(String name) {
        return Arrays.stream(values())
                .filter(family -> family.toString().equals(name) || family.alias.equals(name))
                .findFirst();
    }

    /** The arguments are the degree and the parameters, and perhaps x. Laguerre's parameter may be left out. */
    Product of(List<Operand> arguments) {
        List<Rational> given = Lists.map(
                isX(Lists.last(arguments)) ? arguments.subList(0, arguments.size() - 1) : arguments,
                argument -> Operations.fraction(argument, "an argument of " + this));
        List<Rational> all = this == LAGUERRE && given.size() == 1 ? List.of(given.get(0), Rational.ZERO) : given;
        if (all.size() != 1 + parameters
                || all.get(0).signum() < 0
                || !all.get(0).denominator().equals(BigInteger.ONE)) {
            throw new InvalidInputException(this + " takes a whole degree"
                    + List.of("", " and one parameter", " and two parameters").get(parameters));
        }
        ExpressionLimits.requireDegree((long) all.get(0).doubleValue());
        int n = all.get(0).numerator().intValue();
        List<Rational> p = all.subList(1, all.size());
        int bits = Gaussian.bits(Lists.map(p, Gaussian.FIELD::from));
        ExpressionLimits.requireWork(100.0 * n, Math.max(bits, PARAMETER_BITS));
        Supplier<List<Complex<Rational>>> coefficients = new Lazy<>(() -> {
            ExpressionLimits.requireWork(Math.pow(n, 2) / 16, (double) n * (bits + 2));
            return Lists.map(this == JACOBI ? jacobi(n, p.get(0), p.get(1)) : expand(n, p), Gaussian.FIELD::from);
        });
        if (n > 0 && isOrthogonal(p)) {
            return new Product('x', List.of(new Factor(n, coefficients, Optional.of(monic(n, p)))));
        }
        ExpressionLimits.requireExpandable(n);
        return Product.of('x', coefficients.get());
    }

    private static boolean isX(Operand operand) {
        return operand instanceof Product product
                && product.variable() == 'x'
                && product.degree() == 1
                && product.coefficients().equals(Gaussian.POLYNOMIALS.linear(Gaussian.FIELD.zero()));
    }

    int parameterCount() {
        return parameters;
    }

    /** The name of its weight function, with a letter for each parameter. */
    String signature() {
        return this
                + (this == GEGENBAUER ? "(lambda)" : List.of("", "(a)", "(a,b)").get(parameters));
    }

    boolean isOrthogonal(List<Rational> p) {
        Rational least = this == GEGENBAUER ? Rational.of(-1, 2) : Rational.of(-1);
        return p.stream().allMatch(value -> value.compareTo(least) > 0)
                && !(this == GEGENBAUER && p.get(0).signum() == 0);
    }

    private Step step(int k, List<Rational> p) {
        Rational n = Rational.of(k);
        Rational zero = Rational.ZERO;
        return switch (this) {
            case LEGENDRE -> new Step(Rational.of(2L * k + 1), zero, n).over(Rational.of(k + 1L));
            case CHEBYSHEV_T -> new Step(Rational.of(k == 0 ? 1 : 2), zero, Rational.ONE);
            case CHEBYSHEV_U -> new Step(Rational.of(2), zero, Rational.ONE);
            case GEGENBAUER ->
                new Step(n.add(p.get(0)).scale(1), zero, p.get(0).scale(1).add(Rational.of(k - 1L)))
                        .over(Rational.of(k + 1L));
            case JACOBI -> jacobiStep(n, p.get(0), p.get(1));
            case LAGUERRE ->
                new Step(Rational.of(-1), p.get(0).add(Rational.of(2L * k + 1)), n.add(p.get(0)))
                        .over(Rational.of(k + 1L));
            case HERMITE -> new Step(Rational.of(2), zero, n.scale(1));
            case HERMITE_E -> new Step(Rational.ONE, zero, n);
        };
    }

    private static Step jacobiStep(Rational k, Rational a, Rational b) {
        Rational s = k.scale(1).add(a).add(b);
        Rational s1 = s.add(Rational.ONE);
        Rational s2 = s1.add(Rational.ONE);
        if (k.signum() == 0) {
            return new Step(s2, a.subtract(b), Rational.ZERO).over(Rational.of(2));
        }
        return new Step(
                        s.multiply(s1).multiply(s2),
                        a.add(b).multiply(a.subtract(b)).multiply(s1),
                        k.add(a).multiply(k.add(b)).multiply(s2).scale(1))
                .over(k.add(Rational.ONE).multiply(s1.subtract(k)).multiply(s).scale(1));
    }

    JacobiCoefficients<Rational> monic(int n, List<Rational> p) {
        List<Step> steps = Lists.tabulate(n, k -> step(k, p));
        return new JacobiCoefficients<>(
                Lists.map(steps, step -> step.b().divide(step.a()).negate()),
                Lists.zip(
                        steps.subList(1, n),
                        steps,
                        (step, before) -> step.c().divide(step.a().multiply(before.a()))));
    }

    private List<Rational> expand(int n, List<Rational> p) {
        List<Rational> before = List.of();
        List<Rational> now = REAL.one();
        for (int k = 0; k < n; k++) {
            Step step = step(k, p);
            List<Rational> next =
                    REAL.subtract(REAL.multiply(List.of(step.b(), step.a()), now), REAL.times(step.c(), before));
            before = now;
            now = next;
        }
        return now;
    }

    /** Σ C(n + a + b + l, l) C(n + a, n − l) ((x − 1)/2)^l, which unlike the recurrence holds for all parameters. */
    private static List<Rational> jacobi(int n, Rational a, Rational b) {
        List<Rational> sum = List.of();
        for (int l = n; l >= 0; l--) {
            Rational c = binomial(a.add(b).add(Rational.of((long) n + l)), l)
                    .multiply(binomial(a.add(Rational.of(n)), n - l));
            sum = REAL.add(REAL.multiply(List.of(Rational.of(-1, 2), Rational.of(1, 2)), sum), List.of(c));
        }
        return sum;
    }

    private static Rational binomial(Rational top, int count) {
        return RationalField.INSTANCE.product(
                Lists.tabulate(count, j -> top.subtract(Rational.of(j)).divide(Rational.of(j + 1L))));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
