package org.wendroff.doubles.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.value.Scaled;

/**
 * The products of distances for many points. The product at the centre of each cluster is taken in full. From there to
 * another of its points, the near factors change as they are computed to, and the logarithm of the far ones by the
 * integral of their {@link FarField}.
 */
final class ProductTree {
    /** A logarithm errs by about ε times its size. Clusters where it would pass this are multiplied out. */
    private static final double LONGEST_LOGARITHM = 400;

    private final FarField.Layout layout;
    private final List<ProductBlock.Others> all;

    ProductTree(PointArrays points, PointArrays others, List<ProductBlock.Others> all) {
        double[] ones = new double[others.size()];
        Arrays.fill(ones, 1);
        this.layout = new FarField.Layout(points, others, ones, new int[0]);
        this.all = all;
    }

    /** The products at the points in a range. */
    List<Scaled<Double>> products(int from, int to) {
        List<FarField> leaves = FarField.leaves(layout, from, to);
        int[] direct = leaves.stream()
                .flatMapToInt(leaf -> isSmooth(leaf) ? IntStream.of(leaf.centre) : IntStream.range(leaf.from, leaf.to))
                .toArray();
        List<Scaled<Double>> known = new ArrayList<>();
        for (int i = 0; i < direct.length; i += DoubleKernels.BLOCK) {
            int[] block = Arrays.copyOfRange(direct, i, Math.min(direct.length, i + DoubleKernels.BLOCK));
            known.addAll(new ProductBlock(layout.points().select(block)).over(all));
        }
        List<Scaled<Double>> products = new ArrayList<>(to - from);
        int next = 0;
        for (FarField leaf : leaves) {
            int count = isSmooth(leaf) ? 1 : leaf.to - leaf.from;
            products.addAll(isSmooth(leaf) ? fromCentre(leaf, known.get(next)) : known.subList(next, next + count));
            next += count;
        }
        return products;
    }

    private boolean isSmooth(FarField leaf) {
        return leaf.radius * (leaf.right[0] - leaf.left[0]) <= LONGEST_LOGARITHM
                && 2 * (leaf.nearTo - leaf.nearFrom) < layout.sources().size();
    }

    private List<Scaled<Double>> fromCentre(FarField leaf, Scaled<Double> atCentre) {
        List<Scaled<Double>> near = new ProductBlock(layout.points().slice(leaf.from, leaf.to))
                .over(List.of(new ProductBlock.Others(layout.sources().slice(leaf.nearFrom, leaf.nearTo), true)));
        Scaled<Double> nearCentre = near.get(leaf.centre - leaf.from);
        double far = atCentre.mantissa() / nearCentre.mantissa();
        long farExponent = atCentre.exponent() - nearCentre.exponent();
        double[] logarithms = leaf.values(k -> k == 0 ? 0 : -leaf.radius * (leaf.left[k - 1] + leaf.right[k - 1]) / k);
        List<Scaled<Double>> products = new ArrayList<>(logarithms.length);
        for (int i = 0; i < logarithms.length; i++) {
            products.add(Exponents.scaled(
                    near.get(i).mantissa() * far * StrictMath.exp(logarithms[i]),
                    near.get(i).exponent() + farExponent));
        }
        return products;
    }
}
