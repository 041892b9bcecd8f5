package org.wendroff.internal.algebraic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;

/** A basis over the rationals of a real abelian field that holds the half angles of some points. Each element has a key. */
public abstract sealed class Basis permits Cosines, Surds {
    /** Enough for any problem that can finish. */
    private static final int LARGEST_DENOMINATOR = 100_000;

    /**
     * The field of these angles: all rational multiples of π, or all of rational points.
     *
     * @param label names an angle in a refusal
     */
    public static Basis holding(List<Real> angles, IntFunction<String> label) {
        Optional<Integer> notOfPi = first(angles, angle -> angle.overPi().isEmpty());
        if (notOfPi.isEmpty()) {
            BigInteger denominator = Integers.lcm(
                    Lists.map(angles, angle -> angle.overPi().orElseThrow().denominator()));
            if (denominator.compareTo(BigInteger.valueOf(LARGEST_DENOMINATOR)) > 0) {
                throw refusal("the angles' common denominator over pi passes the limit of " + LARGEST_DENOMINATOR);
            }
            return new Cosines(4 * denominator.intValue());
        }
        first(angles, angle -> angle.overPi().isEmpty() && angle.pointOnCircle().isEmpty())
                .ifPresent(j -> {
                    throw refusal(label.apply(j)
                            + " is neither a rational multiple of pi nor exactly a rational point of the circle");
                });
        first(angles, angle -> angle.pointOnCircle().isEmpty()).ifPresent(j -> {
            throw refusal(label.apply(j) + " is no rational point, and " + label.apply(notOfPi.get())
                    + " no rational multiple of pi");
        });
        return Surds.ofHalfAngles(angles);
    }

    private static Optional<Integer> first(List<Real> angles, Predicate<Real> holds) {
        return IntStream.range(0, angles.size())
                .filter(j -> holds.test(angles.get(j)))
                .boxed()
                .findFirst();
    }

    static InvalidInputException refusal(String cause) {
        return new InvalidInputException(cause + ", so exact arithmetic cannot hold the sines", new Remedy.Rounding());
    }

    /** The key of the number 1. */
    abstract BigInteger unit();

    /** The product of two elements, in keys that {@link #reduced} may yet replace. */
    abstract Combination product(BigInteger a, BigInteger b);

    abstract Combination reduced(BigInteger key);

    /** Automorphisms that together fix only the rationals, those of low order first. */
    abstract List<LinearMap> automorphisms();

    /** At least the degree of the field in which work on numbers with these keys takes place. */
    abstract double degree(Set<BigInteger> keys);

    /** An element times 2^places, to within a few units. */
    abstract BigInteger fixedPoint(BigInteger key, int places);

    /** ±e^(iθ/2); nothing if it is not in this field. */
    abstract Optional<Complex<Combination>> halfAngle(Real angle);

    /** A number as a mathematician would write it: the terms, each with the text of its irrational factor. */
    abstract <T> List<Spelling.Term<T>> terms(NumberField<T> field, Algebraic<T> number);

    /** Whether the points are rational, so that some members are too. */
    abstract boolean hasRationalPoints();
}
