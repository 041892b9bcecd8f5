package org.wendroff.internal.expression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wendroff.internal.number.GammaProduct;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** The weight function of a classical family, with its recurrence, its mass and its support. */
public final class ClassicalWeight {
    private static final Pattern CALL = Pattern.compile("(?s)([A-Za-z_]++)\\s*+(?:\\((.*)\\)|\\[(.*)])?");
    private static final Rational HALF = Rational.of(1, 2);

    private final Family family;
    private final List<Rational> parameters;

    private ClassicalWeight(Family family, List<Rational> parameters) {
        this.family = family;
        this.parameters = parameters;
    }

    /** Reads a family without its degree, such as {@code legendre} or {@code jacobi(1/2,-1/2)}. */
    public static ClassicalWeight parse(String text) {
        Matcher call = CALL.matcher(text.strip());
        Family family = Optional.of(call)
                .filter(Matcher::matches)
                .flatMap(found -> Family.named(found.group(1).toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> new InvalidInputException("'" + text + "' is none of the families "
                        + Arrays.stream(Family.values()).map(Family::signature).collect(Collectors.joining(", "))));
        String arguments = Objects.requireNonNullElse(call.group(2), Objects.requireNonNullElse(call.group(3), ""));
        List<Rational> given = arguments.isBlank()
                ? List.of()
                : Lists.map(
                        List.of(arguments.split(",", -1)),
                        argument -> Operations.fraction(Parser.evaluate(argument), "a parameter of " + family));
        List<Rational> all = family == Family.LAGUERRE && given.isEmpty() ? List.of(Rational.ZERO) : given;
        if (all.size() != family.parameterCount()) {
            throw new InvalidInputException("'" + text + "' is no weight function; write " + family.signature()
                    + ", and give the number of nodes apart from it");
        }
        // Gegenbauer's polynomials vanish at λ = 0, but their weight is Chebyshev's.
        if (family == Family.GEGENBAUER && all.get(0).signum() == 0) {
            return new ClassicalWeight(Family.CHEBYSHEV_T, List.of());
        }
        if (!family.isOrthogonal(all)) {
            throw new InvalidInputException("'" + text + "' has no finite mass; each parameter must exceed "
                    + (family == Family.GEGENBAUER ? "-1/2" : "-1"));
        }
        return new ClassicalWeight(family, all);
    }

    /** The first β's and γ's, up to a matrix of this order. */
    public JacobiCoefficients<Rational> recurrence(int order) {
        return family.monic(order, parameters);
    }

    /** Whether the weight is an even function. */
    public boolean isEven() {
        return family != Family.LAGUERRE
                && (family != Family.JACOBI || parameters.get(0).equals(parameters.get(1)));
    }

    public Optional<Real> lowerEnd() {
        return family == Family.LAGUERRE
                ? Optional.of(Rational.ZERO)
                : upperEnd().map(one -> Rational.of(-1));
    }

    public Optional<Real> upperEnd() {
        return family == Family.LAGUERRE || family == Family.HERMITE || family == Family.HERMITE_E
                ? Optional.empty()
                : Optional.of(Rational.ONE);
    }

    public GammaProduct mass() {
        return switch (family) {
            case LEGENDRE -> jacobiMass(Rational.ZERO, Rational.ZERO);
            case CHEBYSHEV_T -> jacobiMass(HALF.negate(), HALF.negate());
            case CHEBYSHEV_U -> jacobiMass(HALF, HALF);
            case GEGENBAUER ->
                jacobiMass(parameters.get(0).subtract(HALF), parameters.get(0).subtract(HALF));
            case JACOBI -> jacobiMass(parameters.get(0), parameters.get(1));
            case LAGUERRE ->
                new GammaProduct(Rational.ZERO, List.of(parameters.get(0).add(Rational.ONE)), Rational.ONE);
            case HERMITE -> new GammaProduct(Rational.ZERO, List.of(HALF), Rational.ONE);
            case HERMITE_E -> new GammaProduct(HALF, List.of(HALF), Rational.ONE);
        };
    }

    /** ∫ (1 − x)^a (1 + x)^b dx = 2^(a + b + 1) Γ(a + 1) Γ(b + 1) / Γ(a + b + 2). */
    private static GammaProduct jacobiMass(Rational a, Rational b) {
        Rational power = a.add(b).add(Rational.ONE);
        return new GammaProduct(power, List.of(a.add(Rational.ONE), b.add(Rational.ONE)), power.add(Rational.ONE));
    }
}
