package org.wendroff.port.kernel;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.SzegoStep;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Complex;

/** The generic loops of the circle. */
record CircleLoops<T>(OrderedField<T> field, Parallelism parallelism) {
    /** At position k, v is the node's z Φ_k / Φ*_k, and s = 1 − c is its share of the mass that degree k sees. */
    VerblunskyCoefficients<T> circleSweep(List<Complex<T>> nodes, List<T> weights, T tiny, int order) {
        var complexes = new Complexes<>(field);
        var szego = new SzegoStep<>(field, tiny);
        List<Complex<T>> alpha = new ArrayList<>(nodes.subList(0, order));
        List<T> rhoSquared = Lists.filled(order, field.zero());
        List<T> mass = new ArrayList<>(List.of(field.zero()));
        weights.forEach(weight -> mass.add(field.add(Lists.last(mass), weight)));
        Pipeline.run(parallelism, nodes.size(), order, 1, (pipeline, node) -> {
            Complex<T> z = nodes.get(node);
            Complex<T> v = z;
            T s = field.divide(weights.get(node), mass.get(node + 1));
            T c = field.divide(mass.get(node), mass.get(node + 1));
            for (int k = 0; k < node && k < order; k++) {
                pipeline.pace(node, k);
                Complex<T> factor = szego.factor(alpha.get(k), rhoSquared.get(k), v);
                T e = complexes.norm(factor);
                T gain = field.multiply(s, e);
                T q = field.add(rhoSquared.get(k), gain);
                T inverse = field.divide(field.one(), q);
                alpha.set(
                        k, complexes.add(complexes.scale(alpha.get(k), c), complexes.scale(complexes.conjugate(v), s)));
                c = field.multiply(rhoSquared.set(k, field.multiply(c, q)), inverse);
                s = field.multiply(gain, inverse);
                v = szego.advance(z, v, szego.rotation(factor, e));
            }
            if (node < order) {
                alpha.set(node, complexes.conjugate(v));
            }
        });
        int last = order - 1;
        return new VerblunskyCoefficients<>(alpha.subList(0, last), rhoSquared.subList(0, last), alpha.get(last));
    }

    int[] phaseCounts(VerblunskyCoefficients<T> matrix, List<Complex<T>> points, T tiny) {
        var complexes = new Complexes<>(field);
        var szego = new SzegoStep<>(field, tiny);
        return parallelism.count(points.size(), matrix.order(), i -> {
            Complex<T> z = points.get(i);
            Complex<T> v = z;
            double zAngle = roughTurns(z);
            double vAngle = zAngle;
            long turns = 0;
            for (int k = 0; k < matrix.alpha().size(); k++) {
                Complex<T> factor =
                        szego.factor(matrix.alpha().get(k), matrix.rhoSquared().get(k), v);
                Complex<T> rotation = szego.rotation(factor, complexes.norm(factor));
                v = szego.advance(z, v, rotation);
                double before = vAngle;
                vAngle = roughTurns(v);
                turns += Math.round(before + zAngle + roughTurns(rotation) - vAngle);
            }
            Complex<T> end = complexes.multiply(matrix.boundary(), v);
            turns += Math.round(vAngle + roughTurns(matrix.boundary()) - roughTurns(end));
            return (int) turns - (field.signum(end.im()) < 0 ? 1 : 0);
        });
    }

    /** The angle of a unit number to within 0.06 turn: enough to tell whether a sum of three wrapped round. */
    private double roughTurns(Complex<T> z) {
        return (field.signum(z.im()) < 0 ? -0.25 : 0.25) * (1 - field.toDouble(z.re()));
    }
}
