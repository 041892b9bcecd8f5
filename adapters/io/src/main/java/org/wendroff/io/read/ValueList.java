package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.wendroff.expression.Expression;
import org.wendroff.expression.Polynomial;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scalar;
import org.wendroff.value.Symbol;
import org.wendroff.value.Unit;

/** The literals of one list, each of which knows where it came from. */
public final class ValueList {
    private static final Pattern SYMBOL =
            Pattern.compile("(?!(?i:pi|nan|inf|infinity)$)[A-Za-z][A-Za-z0-9]*+(?:_\\d++)?");

    private final String origin;
    private final List<String> literals;
    private final IntFunction<String> places;
    private final Optional<StatedUnit> unit;

    /**
     * Refuses a list that is empty or too long.
     *
     * @param name what a complaint about the whole list names
     * @param origin the part of its file that the list is, such as a column
     */
    ValueList(
            String name, String origin, List<String> literals, IntFunction<String> places, Optional<StatedUnit> unit) {
        if (literals.isEmpty()) {
            throw Messages.at(name, "there are no values");
        }
        if (literals.size() > Limits.values()) {
            throw Messages.at(name, "the values pass the limit of " + Limits.values());
        }
        this.origin = origin;
        this.literals = List.copyOf(literals);
        this.places = places;
        this.unit = unit;
    }

    String origin() {
        return origin;
    }

    /** The values from one index up to another, unless that leaves none. */
    Optional<ValueList> part(int from, int to) {
        List<String> kept = literals.subList(from, Math.min(to, literals.size()));
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of(new ValueList(origin, origin, kept, i -> places.apply(from + i), unit));
    }

    Optional<StatedUnit> statedUnit() {
        return unit;
    }

    /** Returns the values in our own grammar, in the order given. */
    public List<String> literals() {
        return literals;
    }

    static boolean isSymbol(String text) {
        return SYMBOL.matcher(text).matches();
    }

    /** Returns whether some value has an imaginary part. */
    public boolean hasPoint() {
        return polynomial().isEmpty()
                && map(literal -> Formulas.isValue(literal)
                                ? Expression.parse(literal).isComplex()
                                : literal.endsWith("i") && Point.parse(literal).isPresent())
                        .contains(true);
    }

    /** The polynomial, if the list is one. */
    Optional<Polynomial> polynomial() {
        return literals.size() == 1 && Formulas.isPolynomial(literals.get(0))
                ? map(literal -> Expression.parse(literal).polynomial()).get(0)
                : Optional.empty();
    }

    /** Whether the values are all real, and cannot be points because they are not all 1 or −1. */
    boolean holdsAngles() {
        return polynomial().isEmpty()
                && !hasPoint()
                && map(literal -> real(literal) instanceof Rational
                                && Point.of(literal).isOnCircle())
                        .contains(false);
    }

    /** The values as real numbers. An imaginary part must be zero, as a general eigensolver may print it. */
    List<Real> reals() {
        return map(ValueList::real);
    }

    /** The values as real numbers that the unit can take. */
    List<Real> reals(Unit unit) {
        if (polynomial().isPresent()) {
            return zeros();
        }
        return map(literal -> {
            Real value = real(literal);
            if (unit != Unit.RADIANS && (value.signum() <= 0 || !(value instanceof Rational))) {
                unit.toEigenvalue(value);
            }
            return value;
        });
    }

    List<Rational> rationals() {
        return map(literal -> {
            if (real(literal) instanceof Rational value) {
                return value;
            }
            throw new InvalidInputException(Messages.quote(literal) + " is not rational");
        });
    }

    List<Scalar> scalars() {
        return map(literal -> isSymbol(literal) ? new Symbol(literal) : real(literal));
    }

    /** The angles of the values, taken as points on the unit circle. */
    List<Real> angles() {
        return polynomial().isPresent()
                ? zeros()
                : map(literal -> Formulas.isValue(literal)
                        ? Expression.parse(literal).angle()
                        : Point.of(literal).angle());
    }

    private List<Real> zeros() {
        return polynomial()
                .flatMap(Polynomial::zeros)
                .orElseThrow(() -> error(0, "some of its zeros can be no eigenvalues"));
    }

    <T> List<T> map(Function<String, T> reader) {
        List<T> values = new ArrayList<>(literals.size());
        try {
            for (String literal : literals) {
                values.add(reader.apply(literal));
            }
        } catch (InvalidInputException e) {
            throw error(values.size(), String.valueOf(e.getMessage()));
        }
        return values;
    }

    InvalidInputException error(int index, String cause) {
        return Messages.at(places.apply(index), cause);
    }

    private static Real real(String literal) {
        if (Formulas.isMeant(literal)) {
            return Expression.parse(literal).real();
        }
        if (Numerals.isBracketed(literal)) {
            throw new InvalidInputException(Messages.quote(literal)
                    + " may be negative, as in accounts; write it with a sign or without the parentheses");
        }
        Optional<Point> point = literal.endsWith("i") ? Point.parse(literal) : Optional.empty();
        if (point.isEmpty()) {
            return Real.parse(literal);
        }
        if (Real.parse(point.get().im()).signum() != 0) {
            throw new InvalidInputException(Messages.quote(literal)
                    + " is not real; only the points of a problem with --circle may be complex");
        }
        return Real.parse(point.get().re());
    }
}
