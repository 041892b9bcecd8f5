package org.wendroff.internal.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Band;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A problem that interlaces, with the exact order of its nodes and of its largest leading spectrum. */
public final class InterlacedSpectra {
    public final Problem problem;
    public final boolean circle;
    public final Cone cone;
    public final List<Real> nodes;

    /** The largest leading spectrum, which is where the matrix is split; empty if there is none. */
    public final List<Real> leading;

    /** The nodes that lie in bands. */
    public final List<Integer> unshared;

    public InterlacedSpectra(Problem problem) {
        this.problem = problem;
        this.circle = problem instanceof Problem.Circle;
        List<Spectrum> blocks = problem.leading();
        this.cone = blocks.isEmpty() ? Cone.of(problem.spectrum()) : Cone.of(problem.spectrum(), Lists.last(blocks));
        this.nodes = cone.nodes();
        this.leading = blocks.isEmpty() ? List.of() : Lists.last(blocks).points();
        this.unshared = cone.bands().stream().flatMapToInt(Band::nodes).boxed().toList();
    }

    public int n() {
        return nodes.size();
    }

    public int m() {
        return leading.size();
    }

    public boolean hasSeveralBlocks() {
        return problem.leading().size() > 1;
    }

    /** The leading point just before a band, or −1 if there is none. */
    public int leadingBefore(int band) {
        return circle && m() > 0 ? band : band - 1;
    }

    /** Whether the leading point just before a band is also a node, and so node {@code start − 1}. */
    public boolean isSharedBefore(int band) {
        return cone.bands().get(band).start()
                > (band == 0 ? 0 : cone.bands().get(band - 1).end());
    }

    /** The nodes and the leading points in one strictly ascending list, where a shared point stands once. */
    public <V> List<V> merge(List<V> nodeValues, List<V> leadingValues) {
        List<V> merged = new ArrayList<>();
        for (int r = 0; r < cone.bands().size(); r++) {
            if (leadingBefore(r) >= 0) {
                merged.add(leadingValues.get(leadingBefore(r)));
            }
            merged.addAll(nodeValues.subList(
                    cone.bands().get(r).start(), cone.bands().get(r).end()));
        }
        return merged;
    }

    /** The free points and the leading points in one ascending list. */
    public <V> List<V> interleave(List<V> freeValues, List<V> leadingValues) {
        List<V> merged = new ArrayList<>();
        int used = 0;
        for (int r = 0; r < cone.bands().size(); r++) {
            if (leadingBefore(r) >= 0) {
                merged.add(leadingValues.get(leadingBefore(r)));
            }
            for (int i = 1; i < cone.bands().get(r).size(); i++) {
                merged.add(freeValues.get(used++));
            }
        }
        return merged;
    }

    /** A point of a spectrum in the winding of the nodes. */
    public Real wind(Real point) {
        return circle && m() > 0 && point.compareTo(leading.get(0)) < 0 ? point.plusTurns(1) : point;
    }

    /** The left node of each gap inside a band, ascending. Each such gap holds one free point. */
    public int[] gaps() {
        return cone.bands().stream()
                .flatMapToInt(band -> IntStream.range(band.start(), band.end() - 1))
                .toArray();
    }

    /** Values given in the order of the spectrum, in node order. */
    public <V> List<V> inNodeOrder(List<? extends V> given, String name) {
        requireOneEach(given, name);
        return Lists.tabulate(n(), j -> given.get(cone.position(j)));
    }

    public void requireOneEach(List<?> values, String name) {
        if (values.size() != n()) {
            throw new InvalidInputException(
                    "the spectrum has %d values, so as many %s are needed, not %d".formatted(n(), name, values.size()));
        }
    }

    public <V> List<V> inGivenOrder(List<V> byNode) {
        List<V> given = new ArrayList<>(byNode);
        for (int j = 0; j < n(); j++) {
            given.set(cone.position(j), byNode.get(j));
        }
        return given;
    }

    /** A node as it was given. */
    public String label(int node) {
        return problem.spectrum().label(rank(node));
    }

    /** A node's index among the spectrum's points. The nodes that come first there have been wound once round. */
    public int rank(int node) {
        int wound =
                circle && m() > 0 ? Collections.binarySearch(problem.spectrum().points(), nodes.get(0)) : 0;
        return (Math.max(0, wound) + node) % n();
    }

    /** A leading point as it was given. */
    public String leadingLabel(int index) {
        return Lists.last(problem.leading()).label(index);
    }

    /** The digits that the closest two points have in common, and so cost every difference between them. */
    public int sharedDigits() {
        List<Real> points = new ArrayList<>(merge(nodes, leading));
        if (circle) {
            points.add(points.get(0).plusTurns(1));
        }
        return lostDigits(points, (low, high) -> circle ? 3 : larger(low, high).exponent());
    }

    /** The digits from the largest point down to the finest detail: the least gap, or the least point other than 0. */
    public int depth() {
        if (circle) {
            return sharedDigits();
        }
        var points = new TreeSet<>(merge(nodes, leading));
        points.add(Rational.ZERO);
        int size = largest().exponent();
        return lostDigits(List.copyOf(points), (low, high) -> size);
    }

    /** About max|x| on the line, and 1 on the circle. */
    public Rational largest() {
        return circle ? Rational.ONE : larger(nodes.get(0), Lists.last(nodes));
    }

    private static Rational larger(Real a, Real b) {
        return Collections.max(
                List.of(a.approximate(64).abs(), b.approximate(64).abs()));
    }

    /** The most digits by which a gap between ascending points lies below 2^size. */
    private static int lostDigits(List<Real> points, ToIntBiFunction<Real, Real> size) {
        int lost = 0;
        for (int i = 1; i < points.size(); i++) {
            Real low = points.get(i - 1);
            Real high = points.get(i);
            lost = Math.max(lost, size.applyAsInt(low, high) - gapExponent(low, high));
        }
        return (int) Math.ceil(lost * Math.log10(2));
    }

    private static int gapExponent(Real low, Real high) {
        for (int bits = 64; ; bits *= 2) {
            Rational top = high.approximate(bits);
            Rational gap = top.subtract(low.approximate(bits));
            if (gap.signum() > 0 && (top.signum() == 0 || top.exponent() - gap.exponent() < bits - 8)) {
                return gap.exponent();
            }
        }
    }
}
