package org.wendroff.examples.doubledouble;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Pipeline;

/** The line sweep on registers. The other loops keep their generic bodies. */
record DoubleDoubleKernels(OrderedField<DD> arithmetic, Parallelism parallelism) implements Kernels<DD> {
    /** Each node adds a row, and chases the bulge it makes along the coefficients so far; g_0 is the mass and g_k is γ_k. */
    @Override
    public JacobiCoefficients<DD> lineSweep(List<DD> nodes, List<DD> weights) {
        Register[] beta = nodes.stream().map(Register::new).toArray(Register[]::new);
        Register[] g = nodes.stream().map(node -> new Register(DD.ZERO)).toArray(Register[]::new);
        // The pipeline shares the sweeps among threads, reports their progress and stops them when cancelled.
        Pipeline.run(parallelism, nodes.size(), 1, (pipeline, node) -> {
            var bulge = new Bulge(nodes.get(node), weights.get(node));
            for (int k = 0; k <= node; k++) {
                pipeline.pace(node, k);
                bulge.pass(beta[k], g[k]);
            }
        });
        return new JacobiCoefficients<>(values(beta), values(g).subList(1, g.length));
    }

    private static List<DD> values(Register[] registers) {
        return Arrays.stream(registers).map(Register::value).toList();
    }

    /** What one node carries from row to row, in the letters of Gragg and Harrod's update. */
    private static final class Bulge {
        private final Register node;
        private final Register p;
        private final Register c = new Register(DD.ONE);
        private final Register t = new Register(DD.ZERO);
        private final Register r = new Register(DD.ZERO);
        private final Register s = new Register(DD.ZERO);
        private final Register u = new Register(DD.ZERO);
        private final Register work = new Register(DD.ZERO);

        Bulge(DD node, DD weight) {
            this.node = new Register(node);
            this.p = new Register(weight);
        }

        void pass(Register beta, Register g) {
            // r = g + p;  g′ = c r;  c = g / r;  s = p / r
            r.setSum(g, p);
            work.setProduct(c, r);
            c.setQuotient(g, r);
            s.setQuotient(p, r);
            g.set(work);
            // u = s (β − node) − c t
            u.setDifference(beta, node);
            u.setProduct(s, u);
            work.setProduct(c, t);
            u.setDifference(u, work);
            // β′ = β − (u − t);  t = u;  p = u² / s
            work.setDifference(u, t);
            beta.setDifference(beta, work);
            t.set(u);
            p.setQuotient(u, s);
            p.setProduct(u, p);
        }
    }
}
