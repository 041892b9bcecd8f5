package org.wendroff.internal.algebraic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** The square roots of the products of some generators, which are coprime and no squares. A key is the number under the root. */
final class Surds extends Basis {
    private static final List<BigInteger> SMALL_PRIMES = Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime)
            .limit(168)
            .toList();

    private final List<BigInteger> generators = new ArrayList<>();

    /** The field of the roots of these positive numbers. Common divisors do the work of a factorisation. */
    Surds(List<Rational> radicands) {
        Deque<BigInteger> open = new ArrayDeque<>();
        for (Rational radicand : radicands) {
            BigInteger whole = radicand.numerator().multiply(radicand.denominator());
            open.add(whole);
            SMALL_PRIMES.stream().filter(p -> whole.mod(p).signum() == 0).forEach(open::add);
        }
        while (!open.isEmpty()) {
            BigInteger next = open.pop();
            Optional<BigInteger> related = generators.stream()
                    .filter(generator -> !Integers.gcd(generator, next).equals(BigInteger.ONE))
                    .findFirst();
            if (related.isPresent()) {
                BigInteger common = Integers.gcd(related.get(), next);
                generators.remove(related.get());
                open.addAll(List.of(common, related.get().divide(common), next.divide(common)));
            } else if (!next.equals(BigInteger.ONE)) {
                Integers.exactRoot(next).ifPresentOrElse(open::push, () -> generators.add(next));
            }
        }
    }

    /** The point (x, y) has the half angle of (1 + x, y), whose length is √(2 + 2x). */
    static Surds ofHalfAngles(List<Real> angles) {
        return new Surds(angles.stream()
                .map(angle -> angle.pointOnCircle()
                        .orElseThrow()
                        .re()
                        .add(Rational.ONE)
                        .scale(1))
                .filter(square -> square.signum() > 0)
                .toList());
    }

    /** The root of a positive number; nothing if it is not in this field. */
    Optional<Combination> root(Rational radicand) {
        BigInteger rest = radicand.numerator().multiply(radicand.denominator());
        BigInteger outside = BigInteger.ONE;
        BigInteger key = BigInteger.ONE;
        for (BigInteger generator : generators) {
            int power = 0;
            for (; rest.mod(generator).signum() == 0; power++) {
                rest = rest.divide(generator);
            }
            outside = outside.multiply(generator.pow(power / 2));
            key = key.multiply(generator.pow(power % 2));
        }
        Combination known = Combination.of(key, Rational.of(outside, radicand.denominator()));
        return Integers.exactRoot(rest).map(root -> known.times(Rational.of(root, BigInteger.ONE)));
    }

    @Override
    BigInteger unit() {
        return BigInteger.ONE;
    }

    @Override
    Combination product(BigInteger a, BigInteger b) {
        BigInteger common = Integers.gcd(a, b);
        return Combination.of(a.divide(common).multiply(b.divide(common)), Rational.of(common, BigInteger.ONE));
    }

    @Override
    Combination reduced(BigInteger key) {
        return Combination.of(key, Rational.ONE);
    }

    /** Each changes the sign of one generator's root. */
    @Override
    List<LinearMap> automorphisms() {
        return Lists.map(
                generators,
                generator -> key ->
                        Combination.of(key, Rational.of(key.mod(generator).signum() == 0 ? -1 : 1)));
    }

    /** A common root cancels. */
    @Override
    double degree(Set<BigInteger> keys) {
        long differing = generators.stream()
                .filter(generator -> keys.stream()
                                .map(key -> key.mod(generator).signum())
                                .distinct()
                                .count()
                        > 1)
                .count();
        return Math.pow(2, Math.min((int) differing, keys.size() - 1));
    }

    @Override
    BigInteger fixedPoint(BigInteger key, int places) {
        return Integers.sqrt(key.shiftLeft(2 * places));
    }

    @Override
    Optional<Complex<Combination>> halfAngle(Real angle) {
        return angle.pointOnCircle().flatMap(z -> {
            Rational run = z.re().add(Rational.ONE);
            return run.signum() == 0
                    ? Optional.of(new Complex<>(Combination.ZERO, reduced(unit())))
                    : root(Rational.ONE.divide(run.scale(1)))
                            .map(inverse -> new Complex<>(run, z.im()).map(inverse::times));
        });
    }

    @Override
    <T> List<Spelling.Term<T>> terms(NumberField<T> field, Algebraic<T> number) {
        return field.coefficients(number).entrySet().stream()
                .map(term -> Spelling.Term.ofRoot(term.getValue(), term.getKey()))
                .toList();
    }

    @Override
    boolean hasRationalPoints() {
        return true;
    }
}
