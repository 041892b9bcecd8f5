package org.wendroff.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.port.OrderedField;
import org.wendroff.port.Progress;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Points;
import org.wendroff.port.kernel.RowMass;
import org.wendroff.port.kernel.SzegoShears;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** Calls of each loop on n seeded points. The lists can be changed, so that a loop which does so is found out. */
final class LoopCalls<T> {
    /** The epsilons that a product or a sum of one sign may be off by, relative to itself. */
    private static final Rational PLAIN_ERROR = Rational.of(400);

    /** A coefficient moves by about ε over the spacing of the nodes. A sweep may be off by so many times that. */
    private static final int SWEEP_ERROR = 40;

    /** A factor that gives a double as many digits as the arithmetic has. */
    private static final Rational FILLER = Rational.of(1_000_000, 1_000_003);

    private static final List<Double> ARCS = List.of(2 * Math.PI, 1e-3);

    /** One call, whose arguments can be read before and after. */
    record Call<T>(String data, Supplier<Stream<T>> arguments, Function<Kernels<T>, List<Reading>> run) {
        List<Reading> on(Kernels<T> kernels) {
            return run.apply(kernels);
        }
    }

    /** One number of a result. */
    record Reading(Rational value, Rational allowedEpsilons) {}

    private final OrderedField<T> field;
    private final int n;
    private final Random random;
    private final Kernels<T> generic;

    /** The bits of precision, and the powers of two that graded data may span. */
    private final int bits;

    private final int range;

    LoopCalls(OrderedField<T> field, int n) {
        this.field = field;
        this.n = n;
        this.random = new Random(n);
        this.generic = Kernels.generic(field, new Parallelism(1, Progress.NONE));
        this.bits = field instanceof RealArithmetic<T> real ? (int) -real.exponent(real.epsilon()) : 60;
        this.range = field instanceof RealArithmetic<T> real ? Math.min(216, real.maxExponent() / 4) : 60;
    }

    List<Call<T>> distanceProducts() {
        List<T> graded = graded(range);
        Points<T> points = new Points<>(graded, list(n, j -> times(graded.get(j), 1e-3 * random.nextDouble())));
        Points<T> close = new Points<>(graded, list(n, j -> times(graded.get(j), Math.scalb(1.0, -range / 2))));
        Points<T> none = points.slice(0, 0);
        return List.of(
                products("graded points and even others", points, Points.at(field, even())),
                products("graded points and themselves", points, points),
                products("graded points and their bases", points, Points.at(field, graded)),
                products("offsets too small to change their bases", close, Points.at(field, graded)),
                products("no others", points, none),
                products("no points", none, points));
    }

    private Call<T> products(String data, Points<T> points, Points<T> others) {
        return new Call<>(
                data,
                () -> all(List.of(points.base(), points.offset(), others.base(), others.offset())),
                kernels -> kernels.distanceProducts(points, others).stream()
                        .map(product -> relative(exact(product), PLAIN_ERROR))
                        .toList());
    }

    /** A single pole has no gap. */
    List<Call<T>> poleSums() {
        return n == 1 ? List.of() : List.of(sums("even poles", even()), sums("graded poles", graded(range)));
    }

    /** Some gaps are left out. In the others, the points are based on either end by turns. */
    private Call<T> sums(String data, List<T> poles) {
        List<T> residues = weights(4);
        int[] gaps = IntStream.range(0, n - 1).filter(j -> j % 11 != 5).toArray();
        List<T> base = list(gaps.length, i -> poles.get(gaps[i] + i % 2));
        var points = new Points<>(
                base, list(gaps.length, i -> times(field.subtract(poles.get(gaps[i] + 1 - i % 2), base.get(i)), 0.3)));
        return new Call<>(
                data,
                () -> all(List.of(poles, residues, base, points.offset(), list(gaps.length, i -> field.from(gaps[i])))),
                kernels -> kernels.poleSums(poles, residues, points, gaps).stream()
                        .flatMap(sums -> Stream.of(sums.left(), sums.leftSlope(), sums.right(), sums.rightSlope()))
                        .map(sum -> relative(field.toRational(sum), PLAIN_ERROR))
                        .toList());
    }

    List<Call<T>> lineSweeps() {
        List<T> even = even();
        List<T> outwards = list(n, j -> even.get(j % 2 == 0 ? (n - 1) / 2 - j / 2 : (n + 1) / 2 + j / 2));
        return List.of(
                lineSweep("ascending nodes", even, weights(1)),
                lineSweep("descending nodes", list(n, j -> even.get(n - 1 - j)), weights(1)),
                lineSweep("nodes added at either end by turns", outwards, weights(1)),
                lineSweep("graded nodes and weights", graded(range / 4), graded(range / 4)));
    }

    private Call<T> lineSweep(String data, List<T> nodes, List<T> weights) {
        return new Call<>(data, () -> all(List.of(nodes, weights)), kernels -> {
            JacobiCoefficients<T> matrix = kernels.lineSweep(nodes, weights);
            return coefficients(matrix.beta().stream(), matrix.gamma(), 2);
        });
    }

    List<Call<T>> leadingLineSweeps() {
        List<T> nodes = even();
        List<T> weights = weights(1);
        return leading(() -> all(List.of(nodes, weights)), (kernels, order) -> {
            JacobiCoefficients<T> block = kernels.leadingLineSweep(nodes, weights, order);
            return coefficients(block.beta().stream(), block.gamma(), 2);
        });
    }

    List<Call<T>> leadingCircleSweeps() {
        List<Complex<T>> nodes = onCircle(ascending(-3, 3));
        List<T> weights = weights(1);
        return leading(() -> Stream.concat(parts(nodes), weights.stream()), (kernels, order) -> {
            VerblunskyCoefficients<T> block = kernels.leadingCircleSweep(nodes, weights, tiny(), order);
            return coefficients(
                    Stream.concat(parts(block.alpha()), parts(List.of(block.boundary()))), block.rhoSquared(), 6);
        });
    }

    /** A sweep that is cut off in the middle, and after the first row. */
    private List<Call<T>> leading(Supplier<Stream<T>> arguments, BiFunction<Kernels<T>, Integer, List<Reading>> sweep) {
        return Stream.of(n / 2 + 1, 1)
                .map(order -> new Call<T>("the order " + order, arguments, kernels -> sweep.apply(kernels, order)))
                .toList();
    }

    List<Call<T>> circleSweeps() {
        return ARCS.stream().map(this::circleSweep).toList();
    }

    private Call<T> circleSweep(double arc) {
        List<Complex<T>> nodes = onCircle(ascending(-arc / 2, arc / 2));
        List<T> weights = arc < 1 ? weights(1) : graded(range / 4);
        return new Call<>("an arc of " + arc, () -> Stream.concat(parts(nodes), weights.stream()), kernels -> {
            VerblunskyCoefficients<T> matrix = kernels.circleSweep(nodes, weights, tiny());
            return coefficients(
                    Stream.concat(parts(matrix.alpha()), parts(List.of(matrix.boundary()))), matrix.rhoSquared(), arc);
        });
    }

    /** Entries are judged beside 1, and couplings beside themselves. */
    private List<Reading> coefficients(Stream<T> entries, List<T> couplings, double width) {
        Rational allowed = Rational.of(SWEEP_ERROR * n / width);
        return Stream.concat(
                        entries.map(entry -> new Reading(field.toRational(entry), allowed)),
                        couplings.stream().map(coupling -> relative(field.toRational(coupling), allowed)))
                .toList();
    }

    List<Call<T>> sturmCounts() {
        return List.of(sturmCounts("even eigenvalues", even()), sturmCounts("graded eigenvalues", graded(bits / 3)));
    }

    /** The probes lie below, between and above the eigenvalues, in no order. */
    private Call<T> sturmCounts(String data, List<T> nodes) {
        JacobiCoefficients<T> matrix = generic.lineSweep(nodes, weights(4));
        List<T> probes = list(n - 1, j -> times(field.add(nodes.get(j), nodes.get(j + 1)), 0.5));
        probes.add(field.from(n % 2 == 0 ? -2 : 2));
        Collections.shuffle(probes, random);
        return new Call<>(
                data,
                () -> all(List.of(matrix.beta(), matrix.gamma(), probes)),
                kernels -> counts(kernels.sturmCounts(matrix, probes)));
    }

    List<Call<T>> phaseCounts() {
        return ARCS.stream().map(this::phaseCounts).toList();
    }

    private Call<T> phaseCounts(double arc) {
        VerblunskyCoefficients<T> matrix =
                generic.circleSweep(onCircle(ascending(-arc / 2, arc / 2)), weights(1), tiny());
        List<Complex<T>> probes = onCircle(list(n, j -> arc * ((j + 0.1) / n - 0.5)));
        Collections.shuffle(probes, random);
        return new Call<>(
                "an arc of " + arc,
                () -> Stream.of(parts(matrix.alpha()), matrix.rhoSquared().stream(), parts(probes))
                        .flatMap(Function.identity()),
                kernels -> counts(kernels.phaseCounts(matrix, probes, tiny())));
    }

    /** The probes lie between the eigenvalues, where a determinant is as sensitive as their distances from it. */
    List<Call<T>> lineDeterminants() {
        List<T> nodes = even();
        JacobiCoefficients<T> matrix = generic.lineSweep(nodes, weights(4));
        List<T> probes = list(n - 1, j -> times(field.add(nodes.get(j), nodes.get(j + 1)), 0.5));
        probes.add(field.from(2));
        Collections.shuffle(probes, random);
        var weak = new JacobiCoefficients<>(
                nodes, list(n - 1, k -> number(Math.scalb(1.0, -20 - random.nextInt(2 * range)))));
        return List.of(
                lineDeterminants("even eigenvalues", matrix, probes), lineDeterminants("weak couplings", weak, probes));
    }

    private Call<T> lineDeterminants(String data, JacobiCoefficients<T> matrix, List<T> probes) {
        return new Call<>(
                data,
                () -> all(List.of(matrix.beta(), matrix.gamma(), probes)),
                kernels -> sensitive(kernels.lineDeterminants(matrix, probes).stream(), 2));
    }

    List<Call<T>> circleDeterminants() {
        return ARCS.stream()
                .map(arc -> {
                    SzegoShears<T> matrix = shears(ascending(-arc / 2, arc / 2));
                    List<Complex<T>> halves = onCircle(list(n, j -> arc * ((double) j / n - 0.5) / 2));
                    return new Call<T>(
                            "an arc of " + arc,
                            () -> arguments(matrix, halves),
                            kernels -> sensitive(kernels.circleDeterminants(matrix, halves).stream(), arc));
                })
                .toList();
    }

    List<Call<T>> lineMasses() {
        List<T> nodes = even();
        JacobiCoefficients<T> matrix = generic.lineSweep(nodes, weights(4));
        return masses(
                () -> all(List.of(matrix.beta(), matrix.gamma(), nodes)),
                2,
                (kernels, twists, row) -> kernels.lineMasses(matrix, nodes, twists, row));
    }

    List<Call<T>> circleMasses() {
        List<Double> angles = ascending(-1, 1);
        SzegoShears<T> matrix = shears(angles);
        List<Complex<T>> halves = onCircle(list(n, j -> angles.get(j) / 2));
        return masses(
                () -> arguments(matrix, halves),
                2,
                (kernels, twists, row) -> kernels.circleMasses(matrix, halves, twists, row));
    }

    private interface MassLoop<T> {
        List<RowMass<T>> run(Kernels<T> kernels, List<Integer> twists, int row);
    }

    /** At an eigenvalue any good twist gives the same masses, and those in the first row are the measure's weights. */
    private List<Call<T>> masses(Supplier<Stream<T>> arguments, double width, MassLoop<T> loop) {
        Supplier<List<Integer>> twists = () ->
                loop.run(generic, List.of(), 0).stream().map(RowMass::twist).toList();
        return List.of(
                new Call<>(
                        "the first row, with free twists",
                        arguments,
                        kernels -> sensitive(
                                loop.run(kernels, List.of(), 0).stream().map(RowMass::mass), width)),
                new Call<>(
                        "the last row, with given twists",
                        arguments,
                        kernels -> sensitive(
                                loop.run(kernels, twists.get(), n - 1).stream().map(RowMass::mass), width)));
    }

    /** The angles are doubles, so each node is made the square of its half. */
    private SzegoShears<T> shears(List<Double> angles) {
        List<Complex<T>> nodes = onCircle(list(n, j -> angles.get(j) / 2)).stream()
                .map(h -> new Complex<>(
                        field.subtract(field.multiply(h.re(), h.re()), field.multiply(h.im(), h.im())),
                        field.multiply(field.add(h.re(), h.re()), h.im())))
                .toList();
        return SzegoShears.of(field, generic.circleSweep(nodes, weights(1), tiny()));
    }

    private Stream<T> arguments(SzegoShears<T> matrix, List<Complex<T>> halves) {
        return Stream.concat(all(List.of(matrix.slopes(), matrix.couplings())), parts(halves));
    }

    /** Values that move, beside themselves, as a coefficient does. */
    private List<Reading> sensitive(Stream<Scaled<T>> values, double width) {
        return values.map(value -> relative(exact(value), Rational.of(SWEEP_ERROR * n / width)))
                .toList();
    }

    private Rational exact(Scaled<T> value) {
        return field.toRational(value.mantissa()).scale(Math.toIntExact(value.exponent()));
    }

    private static List<Reading> counts(int[] counts) {
        return Arrays.stream(counts)
                .mapToObj(count -> new Reading(Rational.of(count), Rational.ZERO))
                .toList();
    }

    private static Reading relative(Rational value, Rational epsilons) {
        return new Reading(value, value.multiply(epsilons));
    }

    /** One value in the middle of each of n equal parts. */
    private List<Double> ascending(double from, double to) {
        return list(n, j -> from + (to - from) * (j + random.nextDouble(0.2, 0.8)) / n);
    }

    private List<T> even() {
        List<Double> values = ascending(-1, 1);
        return list(n, j -> number(values.get(j)));
    }

    /** Ascending from 2^−span to 1. */
    private List<T> graded(int span) {
        List<Double> exponents = ascending(-span, 0);
        return list(n, j -> number(Math.pow(2, exponents.get(j))));
    }

    /** Between 2^−spread and 2^spread. */
    private List<T> weights(int spread) {
        return list(n, j -> number(Math.pow(2, random.nextDouble(-spread, spread))));
    }

    /** (1 + it)/(1 − it) with t = tan(θ/2), whose modulus is 1 to every digit. */
    private List<Complex<T>> onCircle(List<Double> angles) {
        return list(n, j -> {
            Rational t = Rational.of(Math.tan(angles.get(j) / 2));
            Rational factor = Rational.of(2).divide(Rational.ONE.add(t.multiply(t)));
            return new Complex<>(factor.subtract(Rational.ONE), factor.multiply(t)).map(field::from);
        });
    }

    private T tiny() {
        return field.from(Rational.ONE.scale(4 - 2 * bits));
    }

    private T number(double value) {
        return field.from(Rational.of(value).multiply(FILLER));
    }

    private T times(T a, double factor) {
        return field.multiply(a, number(factor));
    }

    private Stream<T> parts(List<Complex<T>> numbers) {
        return numbers.stream().flatMap(z -> Stream.of(z.re(), z.im()));
    }

    private Stream<T> all(List<List<T>> lists) {
        return lists.stream().flatMap(List::stream);
    }

    private static <E> List<E> list(int size, IntFunction<E> entry) {
        return IntStream.range(0, size).mapToObj(entry).collect(Collectors.toCollection(ArrayList::new));
    }
}
