package org.wendroff.internal.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.wendroff.port.Field;

/** Polynomials over a field, as their ascending coefficients. The last is not 0, so the zero polynomial has none. */
public record Polynomials<T>(Field<T> field) {
    public record Division<T>(List<T> quotient, List<T> remainder) {}

    public List<T> of(List<T> coefficients) {
        int size = coefficients.size();
        while (size > 0 && field.isZero(coefficients.get(size - 1))) {
            size--;
        }
        return List.copyOf(coefficients.subList(0, size));
    }

    public List<T> one() {
        return List.of(field.one());
    }

    /** x − zero. */
    public List<T> linear(T zero) {
        return List.of(field.negate(zero), field.one());
    }

    /** The monic polynomial with these zeros. */
    public List<T> withZeros(List<T> zeros) {
        return zeros.stream().map(this::linear).reduce(one(), this::multiply);
    }

    public T coefficient(List<T> p, int degree) {
        return degree >= 0 && degree < p.size() ? p.get(degree) : field.zero();
    }

    public List<T> add(List<T> p, List<T> q) {
        return of(Lists.tabulate(Math.max(p.size(), q.size()), k -> field.add(coefficient(p, k), coefficient(q, k))));
    }

    public List<T> subtract(List<T> p, List<T> q) {
        return add(p, Lists.map(q, field::negate));
    }

    public List<T> times(T factor, List<T> p) {
        return of(Lists.map(p, c -> field.multiply(factor, c)));
    }

    public List<T> multiply(List<T> p, List<T> q) {
        List<T> product = Lists.filled(p.size() + q.size(), field.zero());
        for (int i = 0; i < p.size(); i++) {
            for (int j = 0; j < q.size() && !field.isZero(p.get(i)); j++) {
                product.set(i + j, field.add(product.get(i + j), field.multiply(p.get(i), q.get(j))));
            }
        }
        return of(product);
    }

    public Division<T> divide(List<T> p, List<T> divisor) {
        List<T> rest = new ArrayList<>(p);
        List<T> quotient = Lists.filled(Math.max(0, p.size() - divisor.size() + 1), field.zero());
        for (int k = quotient.size() - 1; k >= 0; k--) {
            T factor = field.divide(rest.remove(rest.size() - 1), Lists.last(divisor));
            quotient.set(k, factor);
            for (int j = 0; j < divisor.size() - 1 && !field.isZero(factor); j++) {
                rest.set(k + j, field.subtract(rest.get(k + j), field.multiply(factor, divisor.get(j))));
            }
        }
        return new Division<>(of(quotient), of(rest));
    }

    public List<T> remainder(List<T> p, List<T> divisor) {
        return divide(p, divisor).remainder();
    }

    public List<T> monic(List<T> p) {
        return p.isEmpty() ? p : times(field.divide(field.one(), Lists.last(p)), p);
    }

    public List<T> derivative(List<T> p) {
        return Lists.tabulate(Math.max(0, p.size() - 1), k -> field.multiply(field.from(k + 1L), p.get(k + 1)));
    }

    public T valueAt(List<T> p, T x) {
        return Lists.reversed(p).stream().reduce(field.zero(), (sum, c) -> field.add(field.multiply(sum, x), c));
    }

    /** Monic. */
    public List<T> gcd(List<T> p, List<T> q) {
        while (!q.isEmpty()) {
            List<T> rest = monic(remainder(p, q));
            p = q;
            q = rest;
        }
        return monic(p);
    }

    /** The r of lower degree than the modulus with r q = p modulo it, for a q that is coprime to it. */
    public List<T> quotientModulo(List<T> p, List<T> q, List<T> modulus) {
        List<List<T>> before = List.of(modulus, List.of());
        List<List<T>> now = List.of(remainder(q, modulus), one());
        while (now.get(0).size() > 1) {
            Division<T> step = divide(before.get(0), now.get(0));
            T unit = field.divide(field.one(), Lists.last(step.remainder()));
            List<T> cofactor = subtract(before.get(1), multiply(step.quotient(), now.get(1)));
            before = now;
            now = List.of(times(unit, step.remainder()), times(unit, cofactor));
        }
        return modulus.size() == 1
                ? List.of()
                : remainder(
                        multiply(
                                remainder(p, modulus),
                                times(field.divide(field.one(), now.get(0).get(0)), now.get(1))),
                        modulus);
    }

    /**
     * Euclid's algorithm as the three-term recurrence run backwards: R/P = γ_0 / (x − β_0 − γ_1 / (x − β_1 − …)).
     *
     * @param gamma starts with γ_0, and is as long as beta
     * @param common the monic common factor at which it ended; nothing if a degree fell by more than one
     */
    public record ContinuedFraction<T>(List<T> beta, List<T> gamma, Optional<List<T>> common) {}

    /** That of R over a monic P. The guard hears of each γ, and may refuse it. */
    public ContinuedFraction<T> continuedFraction(List<T> r, List<T> p, Consumer<T> guard) {
        List<T> beta = new ArrayList<>();
        List<T> gamma = new ArrayList<>();
        while (!r.isEmpty() && r.size() == p.size() - 1) {
            guard.accept(Lists.last(r));
            gamma.add(Lists.last(r));
            List<T> lower = monic(r);
            Division<T> step = divide(p, lower);
            beta.add(field.negate(step.quotient().get(0)));
            p = lower;
            r = Lists.map(step.remainder(), field::negate);
        }
        return new ContinuedFraction<>(beta, gamma, r.isEmpty() ? Optional.of(p) : Optional.empty());
    }
}
