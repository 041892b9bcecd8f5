package org.wendroff.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.problem.Problems;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** A problem that interlaces, with the exact order of its nodes and of its largest leading spectrum. */
public final class InterlacedSpectra {
    public final Problem problem;
    public final Geometry geometry;
    public final Cone cone;
    public final List<Real> nodes;

    /** The largest leading spectrum, which is where the matrix is split; empty if there is none. */
    public final List<Real> leading;

    /** The nodes that lie in bands. */
    public final List<Integer> unshared;

    /** The spectrum of the modified matrix, which alternates with the nodes; empty if there is none. */
    public final List<Real> modified;

    private final int firstRank;
    private final Supplier<Symmetry> symmetry = new Lazy<>(() -> new Symmetry(this));

    public InterlacedSpectra(Problem problem, Geometry geometry) {
        this.problem = problem;
        this.geometry = geometry;
        List<Spectrum> blocks = problem.leading();
        this.cone = blocks.isEmpty() ? Cone.of(problem.spectrum()) : Cone.of(problem.spectrum(), Lists.last(blocks));
        this.nodes = cone.nodes();
        this.leading = blocks.isEmpty() ? List.of() : Lists.last(blocks).points();
        this.modified = Problems.modified(problem).map(Spectrum::points).orElse(List.of());
        this.unshared =
                Lists.flatten(Lists.map(cone.bands(), band -> Lists.tabulate(band.size(), i -> band.start() + i)));
        this.firstRank = IntStream.range(0, nodes.size())
                .filter(i -> problem.spectrum().position(i) == cone.position(0))
                .findFirst()
                .orElseThrow();
    }

    /** The spectrum with just one of its leading spectra. */
    public InterlacedSpectra withOnly(Spectrum block) {
        return new InterlacedSpectra(Problem.of(problem.spectrum(), List.of(block)), geometry);
    }

    /** Rounds the spectra; a {@link PrecisionException} if two points then coincide. */
    public <T> Chart<T> chart(RoundedContext<T> context) {
        return geometry.<T>matrices().rounded(this, context).chart();
    }

    /** Whether all distinct points stay distinct at this precision. */
    public boolean isResolvedBy(RoundedContext<?> context) {
        try {
            chart(context);
            return true;
        } catch (PrecisionException collision) {
            return false;
        }
    }

    public int n() {
        return nodes.size();
    }

    public int m() {
        return leading.size();
    }

    public boolean isSymmetric() {
        return problem.structure(Structure.Symmetric.class).isPresent();
    }

    public Symmetry symmetry() {
        return symmetry.get();
    }

    /** The number of free parameters, with at most one leading spectrum. */
    public int dimension() {
        if (Problems.isDetermined(problem)) {
            return 0;
        }
        return isSymmetric() ? symmetry().freeNodes().size() : cone.dimension();
    }

    /** The nodes and the leading or the modified points, strictly ascending. */
    public List<Real> points() {
        return merge(nodes, modified.isEmpty() ? leading : modified);
    }

    public boolean hasSeveralBlocks() {
        return problem.leading().size() > 1;
    }

    /** The leading point just before a band, or −1 if there is none. The last band follows the last leading point. */
    public int leadingBefore(int band) {
        return band + m() - cone.bands().size();
    }

    /** Whether the leading point just before a band is also a node, and so node {@code start − 1}. */
    public boolean isSharedBefore(int band) {
        return cone.bands().get(band).start()
                > (band == 0 ? 0 : cone.bands().get(band - 1).end());
    }

    /** Values of the nodes and of the other {@link #points}, in the order of those. A shared point stands once. */
    public <V> List<V> merge(List<V> nodeValues, List<V> otherValues) {
        if (!modified.isEmpty()) {
            int parity = nodes.get(0).compareTo(modified.get(0)) < 0 ? 0 : 1;
            return Lists.tabulate(2 * n(), i -> (i % 2 == parity ? nodeValues : otherValues).get(i / 2));
        }
        List<V> merged = new ArrayList<>();
        for (int r = 0; r < cone.bands().size(); r++) {
            if (leadingBefore(r) >= 0) {
                merged.add(otherValues.get(leadingBefore(r)));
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
        return leading.isEmpty() ? point : geometry.wind(point, leading.get(0));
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
        return (firstRank + node) % n();
    }

    /** A leading point as it was given. */
    public String leadingLabel(int index) {
        return Lists.last(problem.leading()).label(index);
    }

    /** A point of any of the spectra, in any winding, as it was given. */
    public String labelOf(Real point) {
        return Problems.allSpectra(problem).stream()
                .flatMap(spectrum -> IntStream.range(0, spectrum.size())
                        .filter(i -> wind(spectrum.points().get(i)).equals(wind(point)))
                        .mapToObj(spectrum::label))
                .findFirst()
                .orElseThrow();
    }

    /** The digits that the closest two points have in common, and so cost every difference between them. */
    public int sharedDigits() {
        return geometry.sharedDigits(points());
    }

    /** The digits from the largest point down to the finest detail. */
    public int depth() {
        return geometry.depth(points());
    }

    /** The size against which errors are measured: max|x| on the line, unless that is 0, and 1 on the circle. */
    public <T> Scaled<T> scale(NumericContext<T> context) {
        Real largest = geometry.largest(problem.spectrum());
        return largest.signum() == 0 ? context.wide.one() : context.wide.abs(context.size(largest));
    }
}
