package org.wendroff.doubles.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Points;
import org.wendroff.port.kernel.PoleSums;
import org.wendroff.port.kernel.RowMass;
import org.wendroff.port.kernel.SzegoShears;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** The O(n²) loops on primitive arrays. Points are taken in blocks that fit the first cache, and blocks go to threads. */
record DoubleKernels(Parallelism parallelism) implements Kernels<Double> {
    /** Not a power of two: arrays that lie a multiple of 4 KB apart stall each other's loads. */
    static final int BLOCK = 328;

    /** A determinant has fewer arrays, so its block can be longer. */
    private static final int LONG_BLOCK = 654;

    @Override
    public OrderedField<Double> arithmetic() {
        return DoubleArithmetic.INSTANCE;
    }

    @Override
    public List<Scaled<Double>> distanceProducts(Points<Double> points, Points<Double> others) {
        PointArrays at = PointArrays.of(points);
        PointArrays sources = PointArrays.of(others);
        List<ProductBlock.Others> all = ProductBlock.Others.of(sources);
        if (Math.min(at.size(), sources.size()) >= FarField.WORTH_IT) {
            return inTrees("products", at.size(), sources.size(), new ProductTree(at, sources, all)::products);
        }
        return inBlocks(
                "products", at.size(), sources.size(), (from, to) -> new ProductBlock(at.slice(from, to)).over(all));
    }

    @Override
    public List<PoleSums<Double>> poleSums(
            List<Double> poles, List<Double> residues, Points<Double> points, int[] gaps) {
        var layout = new FarField.Layout(
                PointArrays.of(points),
                new PointArrays(DoubleList.toArray(poles), new double[poles.size()]),
                DoubleList.toArray(residues),
                gaps);
        if (gaps.length >= FarField.WORTH_IT) {
            return inTrees(
                    "free points",
                    gaps.length,
                    poles.size(),
                    (from, to) -> FarField.leaves(layout, from, to).stream()
                            .flatMap(leaf -> new PoleBlock(layout, leaf.from, leaf.to).over(leaf).stream())
                            .toList());
        }
        return inBlocks(
                "free points",
                gaps.length,
                poles.size(),
                (from, to) -> new PoleBlock(layout, from, to).over(0, poles.size()));
    }

    @Override
    public JacobiCoefficients<Double> lineSweep(List<Double> nodes, List<Double> weights) {
        return leadingLineSweep(nodes, weights, nodes.size());
    }

    @Override
    public JacobiCoefficients<Double> leadingLineSweep(List<Double> nodes, List<Double> weights, int order) {
        return LineLanes.sweep(parallelism, DoubleList.toArray(nodes), DoubleList.toArray(weights), order);
    }

    @Override
    public VerblunskyCoefficients<Double> circleSweep(List<Complex<Double>> nodes, List<Double> weights, Double tiny) {
        return leadingCircleSweep(nodes, weights, tiny, nodes.size());
    }

    @Override
    public VerblunskyCoefficients<Double> leadingCircleSweep(
            List<Complex<Double>> nodes, List<Double> weights, Double tiny, int order) {
        return CircleLanes.sweep(parallelism, nodes, DoubleList.toArray(weights), tiny, order);
    }

    @Override
    public int[] sturmCounts(JacobiCoefficients<Double> matrix, List<Double> points) {
        double[] beta = DoubleList.toArray(matrix.beta());
        double[] gamma = DoubleList.toArray(matrix.gamma());
        return counts(
                points.size(),
                beta.length,
                (from, to) -> SturmBlock.counts(beta, gamma, DoubleList.toArray(points.subList(from, to))));
    }

    @Override
    public int[] phaseCounts(VerblunskyCoefficients<Double> matrix, List<Complex<Double>> points, Double tiny) {
        double[] re = DoubleList.toArray(matrix.alpha(), Complex::re);
        double[] im = DoubleList.toArray(matrix.alpha(), Complex::im);
        double[] rhoSquared = DoubleList.toArray(matrix.rhoSquared());
        return counts(
                points.size(),
                re.length,
                (from, to) ->
                        new PhaseBlock(points.subList(from, to), tiny).counts(re, im, rhoSquared, matrix.boundary()));
    }

    @Override
    public List<Scaled<Double>> lineDeterminants(JacobiCoefficients<Double> matrix, List<Double> points) {
        return determinants(LineShots.of(matrix, points), points.size(), matrix.order());
    }

    @Override
    public List<Scaled<Double>> circleDeterminants(SzegoShears<Double> matrix, List<Complex<Double>> halves) {
        return determinants(
                CircleShots.of(matrix, halves), halves.size(), matrix.slopes().size() + 1);
    }

    private List<Scaled<Double>> determinants(Shots.Source source, int points, int order) {
        return inParts("counting eigenvalues", points, LONG_BLOCK, order, (from, to) -> {
            int[] block = IntStream.range(from, to).toArray();
            return source.at(block, true).determinants(source.at(block, false));
        });
    }

    @Override
    public List<RowMass<Double>> lineMasses(
            JacobiCoefficients<Double> matrix, List<Double> points, List<Integer> twists, int row) {
        return masses(LineShots.of(matrix, points), points.size(), matrix.order(), twists, row);
    }

    @Override
    public List<RowMass<Double>> circleMasses(
            SzegoShears<Double> matrix, List<Complex<Double>> halves, List<Integer> twists, int row) {
        return masses(
                CircleShots.of(matrix, halves), halves.size(), matrix.slopes().size() + 1, twists, row);
    }

    /** A block runs as far as its furthest twist from either end, so the points are taken in the order of their twists. */
    private List<RowMass<Double>> masses(Shots.Source source, int points, int order, List<Integer> given, int row) {
        List<Integer> twists = given.isEmpty()
                ? inBlocks(
                        "eigenvectors",
                        points,
                        order,
                        (from, to) ->
                                new TwistBlock(source, IntStream.range(from, to).toArray()).twists())
                : given;
        int[] sorted = IntStream.range(0, points)
                .boxed()
                .sorted(Comparator.comparing(twists::get))
                .mapToInt(Integer::intValue)
                .toArray();
        List<RowMass<Double>> inOrder = inBlocks("weights", points, order, (from, to) -> {
            int[] block = Arrays.copyOfRange(sorted, from, to);
            return MassBlock.masses(
                    source, block, Arrays.stream(block).map(twists::get).toArray(), row);
        });
        List<RowMass<Double>> masses = new ArrayList<>(inOrder);
        for (int i = 0; i < points; i++) {
            masses.set(sorted[i], inOrder.get(i));
        }
        return masses;
    }

    private interface Block<R> {
        List<R> run(int from, int to);
    }

    private int[] counts(int points, int order, Block<Integer> block) {
        int[] counts = new int[points];
        Arrays.setAll(counts, inBlocks("counting eigenvalues", points, order, block)::get);
        return counts;
    }

    private <R> List<R> inBlocks(String stage, int points, int stepsEach, Block<R> block) {
        return inParts(stage, points, BLOCK, stepsEach, block);
    }

    /** Each tree starts from all the sources, so there are few. Their number depends on the points alone. */
    private <R> List<R> inTrees(String stage, int points, int stepsEach, Block<R> tree) {
        int trees = Math.min(256, 2 * Integer.highestOneBit((int) Math.sqrt(points) / 32));
        return inParts(stage, points, (points + trees - 1) / trees, stepsEach, tree);
    }

    private <R> List<R> inParts(String stage, int points, int size, int stepsEach, Block<R> part) {
        int parts = (points + size - 1) / size;
        if (parts == 1) {
            parallelism.checkpoint();
            return part.run(0, points);
        }
        List<R> results = new ArrayList<>(points);
        parallelism
                .tabulate(
                        stage,
                        parts,
                        (long) stepsEach * size,
                        b -> part.run(b * size, Math.min(points, (b + 1) * size)))
                .forEach(results::addAll);
        return results;
    }
}
