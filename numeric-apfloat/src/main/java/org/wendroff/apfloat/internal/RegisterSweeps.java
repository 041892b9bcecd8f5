package org.wendroff.apfloat.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Pipeline;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;

/**
 * The sweep of one node, on the line or on the circle. Each step parts a whole into the shares s and c = 1 − s. Only the
 * smaller needs a division to keep its digits.
 */
final class RegisterSweeps {
    private final Register.Format format;
    private final Register one;
    private final Register s;
    private final Register c;
    private final Register whole;
    private final Register term;

    private RegisterSweeps(Register.Format format) {
        this.format = format;
        this.one = format.of(LimbFloat.of(1));
        this.s = format.zero();
        this.c = format.zero();
        this.whole = format.zero();
        this.term = format.zero();
    }

    static JacobiCoefficients<LimbFloat> line(
            Register.Format format,
            Parallelism parallelism,
            List<LimbFloat> nodes,
            List<LimbFloat> weights,
            int order) {
        Register[] beta = nodes.stream().limit(order).map(format::of).toArray(Register[]::new);
        Register[] g = Stream.generate(format::zero).limit(order).toArray(Register[]::new);
        Pipeline.run(
                parallelism,
                nodes.size(),
                order,
                1,
                (pipeline, node) -> new RegisterSweeps(format)
                        .alongLine(pipeline, node, format.of(nodes.get(node)), format.of(weights.get(node)), beta, g));
        return new JacobiCoefficients<>(
                Arrays.stream(beta).map(Register::value).toList(),
                Arrays.stream(g).skip(1).map(Register::value).toList());
    }

    /** With d = β − λ, the u = s d − c t of the generic sweep is s (d + t) − t, and also d − c (d + t). */
    private void alongLine(Pipeline pipeline, int node, Register lambda, Register p, Register[] beta, Register[] g) {
        Register t = format.zero();
        Register d = format.zero();
        Register u = format.zero();
        c.set(one);
        for (int k = 0; k <= node && k < beta.length; k++) {
            pipeline.pace(node, k);
            boolean isLight = share(p, g[k]);
            u.add(d.subtract(beta[k], lambda), t);
            if (isLight) {
                u.subtract(u.multiply(s, u), t);
            } else {
                u.subtract(d, u.multiply(c, u));
            }
            beta[k].subtract(beta[k], t.subtract(u, t));
            t.set(u);
            p.divide(p.multiply(u, u), s);
        }
    }

    /** The coupling becomes the old c times the whole, and s and c the shares of the two. Returns whether s is the smaller. */
    private boolean share(Register added, Register coupling) {
        whole.add(coupling, added);
        term.multiply(c, whole);
        boolean isLight = added.exponent() <= coupling.exponent();
        Register smaller = isLight ? s.divide(added, whole) : c.divide(coupling, whole);
        (isLight ? c : s).subtract(one, smaller);
        coupling.set(term);
        return isLight;
    }

    static VerblunskyCoefficients<LimbFloat> circle(
            Register.Format format,
            Parallelism parallelism,
            List<Complex<LimbFloat>> nodes,
            Register[] weights,
            Register tiny,
            int order) {
        int n = nodes.size();
        ComplexRegister[] alpha = nodes.stream()
                .limit(order)
                .map(z -> new ComplexRegister(format, z))
                .toArray(ComplexRegister[]::new);
        Register[] rhoSquared = Stream.generate(format::zero).limit(order).toArray(Register[]::new);
        Register[] mass = Stream.generate(format::zero).limit(n + 1L).toArray(Register[]::new);
        for (int j = 0; j < n; j++) {
            mass[j + 1].add(mass[j], weights[j]);
        }
        Pipeline.run(parallelism, n, order, 1, (pipeline, node) -> {
            var sweep = new RegisterSweeps(format);
            sweep.s.divide(weights[node], mass[node + 1]);
            sweep.c.divide(mass[node], mass[node + 1]);
            sweep.roundCircle(pipeline, node, nodes.get(node), alpha, rhoSquared, tiny);
        });
        return new VerblunskyCoefficients<>(
                Arrays.stream(alpha, 0, order - 1).map(ComplexRegister::value).toList(),
                Arrays.stream(rhoSquared, 0, order - 1).map(Register::value).toList(),
                alpha[order - 1].value());
    }

    /** The factor δ + ib turns v by 1 − 2b²/e + 2iδb/e, with e its norm. */
    private void roundCircle(
            Pipeline pipeline,
            int node,
            Complex<LimbFloat> point,
            ComplexRegister[] alpha,
            Register[] rhoSquared,
            Register tiny) {
        var z = new ComplexRegister(format, point);
        var v = new ComplexRegister(format, point);
        var factor = new ComplexRegister(format, point);
        Register threeHalves = format.of(LimbFloat.of(3)).scale(-1);
        Register delta = factor.re;
        Register b = factor.im;
        Register norm = format.zero();
        Register gain = format.zero();
        for (int k = 0; k < node && k < alpha.length; k++) {
            pipeline.pace(node, k);
            ComplexRegister a = alpha[k];
            factor.multiply(a, v);
            norm.multiply(b.add(b, tiny), b);
            if (delta.sign() > 0 && delta.exponent() >= 0) {
                delta.divide(term.add(rhoSquared[k], norm), delta.add(one, delta));
            } else {
                delta.subtract(one, delta);
            }
            norm.add(norm, term.multiply(delta, delta));
            a.re.add(a.re.multiply(c, a.re), term.multiply(s, v.re));
            a.im.subtract(a.im.multiply(c, a.im), term.multiply(s, v.im));
            share(gain.multiply(s, norm), rhoSquared[k]);
            gain.divide(b, norm).scale(1);
            term.multiply(gain, b);
            b.multiply(gain, delta);
            delta.subtract(one, term);
            v.multiply(v, factor).multiply(v, z).normalise(threeHalves);
        }
        if (node < alpha.length) {
            alpha[node].re.set(v.re);
            alpha[node].im.set(v.im).negate();
        }
    }
}
