package org.wendroff.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wendroff.problem.Model;
import org.wendroff.value.Rational;

/** Slow and plain computations in long decimals, against which a backend is measured. */
final class Reference {
    private final MathContext context;

    Reference(int digits) {
        this.context = new MathContext(digits);
    }

    static Rational powerOfTen(int exponent) {
        return Rational.of(BigDecimal.ONE.scaleByPowerOfTen(exponent));
    }

    /** A bound on the relative error of any value from here. Stieltjes' procedure loses the most. */
    Rational error() {
        return powerOfTen(70 - context.getPrecision());
    }

    Rational sqrt(Rational value) {
        return Rational.of(decimal(value).sqrt(context));
    }

    Rational exp(Rational value) {
        int halvings = Math.max(0, value.exponent() + 1);
        BigDecimal power = taylor(value.scale(-halvings), 1, 1, 1, 1);
        for (int i = 0; i < halvings; i++) {
            power = power.multiply(power, context);
        }
        return Rational.of(power);
    }

    Rational cos(Rational angle) {
        return Rational.of(taylor(angle, 1, 0, -1, 0));
    }

    Rational sin(Rational angle) {
        return Rational.of(taylor(angle, 0, 1, 0, -1));
    }

    /** Σ signs[k mod 4] x^k / k!. */
    private BigDecimal taylor(Rational argument, int... signs) {
        BigDecimal x = decimal(argument);
        BigDecimal negligible = x.abs().scaleByPowerOfTen(-context.getPrecision());
        BigDecimal sum = BigDecimal.valueOf(signs[0]);
        BigDecimal term = x;
        for (int k = 1; term.abs().compareTo(negligible) > 0; k++) {
            sum = sum.add(term.multiply(BigDecimal.valueOf(signs[k % 4])), context);
            term = term.multiply(x).divide(BigDecimal.valueOf(k + 1L), context);
        }
        return sum;
    }

    /** The recurrence of a discrete measure, by Stieltjes' procedure. */
    Model.Jacobi stieltjes(List<Rational> nodes, List<Rational> weights) {
        int n = nodes.size();
        List<BigDecimal> x = nodes.stream().map(this::decimal).toList();
        List<BigDecimal> w = weights.stream().map(this::decimal).toList();
        List<BigDecimal> previous = Collections.nCopies(n, BigDecimal.ZERO);
        List<BigDecimal> current = Collections.nCopies(n, BigDecimal.ONE);
        BigDecimal previousNorm = BigDecimal.ONE;
        List<Rational> betas = new ArrayList<>();
        List<Rational> gammas = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            BigDecimal norm = BigDecimal.ZERO;
            BigDecimal moment = BigDecimal.ZERO;
            for (int j = 0; j < n; j++) {
                BigDecimal mass = w.get(j).multiply(current.get(j).pow(2), context);
                norm = norm.add(mass, context);
                moment = moment.add(mass.multiply(x.get(j)), context);
            }
            BigDecimal beta = moment.divide(norm, context);
            BigDecimal gamma = norm.divide(previousNorm, context);
            List<BigDecimal> next = new ArrayList<>();
            for (int j = 0; j < n; j++) {
                BigDecimal shifted = x.get(j).subtract(beta).multiply(current.get(j));
                next.add(shifted.subtract(gamma.multiply(previous.get(j)), context));
            }
            betas.add(Rational.of(beta));
            gammas.add(Rational.of(gamma));
            previous = current;
            current = next;
            previousNorm = norm;
        }
        return new Model.Jacobi(betas, gammas.subList(1, n));
    }

    private BigDecimal decimal(Rational value) {
        return value.toDecimal(context.getPrecision());
    }
}
