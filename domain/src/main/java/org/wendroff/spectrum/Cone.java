package org.wendroff.spectrum;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;

/**
 * The positive weights on a spectrum whose orthogonal polynomial of degree m vanishes on a leading spectrum. Each ray
 * inside it is one solution. The cone exists exactly when no band is empty.
 *
 * <p>Nodes are numbered upwards; on the circle, counterclockwise from the leading point of least angle in [0, 2π).
 */
public final class Cone {
    private final Interlacing interlacing;
    private final List<Band> bands;
    private final List<Integer> shared;

    private Cone(Interlacing interlacing, Optional<Obstruction> obstruction) {
        if (obstruction.isPresent()) {
            throw new InvalidInputException(
                    "no solution exists: " + obstruction.get().reason());
        }
        this.interlacing = interlacing;
        this.bands = List.copyOf(interlacing.bands);
        this.shared = List.copyOf(interlacing.shared);
    }

    /**
     * Returns the cone of two spectra of the same geometry, in linear time.
     *
     * @throws InvalidInputException if they have an {@link #obstruction}
     */
    public static Cone of(Spectrum spectrum, Spectrum leading) {
        Interlacing interlacing = interlacing(spectrum, leading);
        return new Cone(interlacing, interlacing.walk(leading));
    }

    /**
     * Returns the cone of all positive weights on a spectrum, which is a single band.
     *
     * @throws InvalidInputException if a point repeats
     */
    public static Cone of(Spectrum spectrum) {
        Interlacing interlacing = spectrum.interlacing();
        return new Cone(interlacing, interlacing.walk());
    }

    /** Returns the first reason why no matrix has these two spectra, or nothing if one has. */
    public static Optional<Obstruction> obstruction(Spectrum spectrum, Spectrum leading) {
        return interlacing(spectrum, leading).walk(leading);
    }

    /** Returns the index, as in {@link #bands}, of the band that the {@link #obstruction} of these two spectra finds empty. */
    public static OptionalInt emptyBand(Spectrum spectrum, Spectrum leading) {
        return interlacing(spectrum, leading).firstEmptyBand(leading);
    }

    /** Returns the first point that the spectrum repeats, if any. */
    public static Optional<Obstruction> obstruction(Spectrum spectrum) {
        return spectrum.interlacing().walk();
    }

    private static Interlacing interlacing(Spectrum spectrum, Spectrum leading) {
        if (spectrum.unit().isAngle() != leading.unit().isAngle()) {
            throw new InvalidInputException("one spectrum lies on the line and the other on the circle");
        }
        return spectrum.interlacing();
    }

    /** Returns the nodes in their order. On the circle they are radians in [y_1, y_1 + 2π). */
    public List<Real> nodes() {
        List<Real> points = interlacing.spectrum.points();
        return Lists.tabulate(points.size(), j -> {
            int i = interlacing.firstNode + j;
            return points.get(i % points.size()).plusTurns(i / points.size());
        });
    }

    /** Returns the index in {@link Spectrum#given} of a node. */
    public int position(int node) {
        return interlacing.spectrum.position(interlacing.index(node));
    }

    /** Returns the bands, in node order. */
    public List<Band> bands() {
        return bands;
    }

    /** Returns the nodes that are also leading points, ascending. They lie in no band. */
    public List<Integer> shared() {
        return shared;
    }

    /** Returns the number of free parameters of the matrix: n − m − 1 on the line and n − m on the circle. */
    public int dimension() {
        return interlacing.spectrum.size() - bands.size();
    }

    /** Returns the number of extreme rays: the product of the bands' sizes, plus the number of shared points. */
    public BigInteger circuitCount() {
        return bandCircuitCount().add(BigInteger.valueOf(shared.size()));
    }

    private BigInteger bandCircuitCount() {
        return Integers.product(
                bands.stream().map(band -> BigInteger.valueOf(band.size())).toList());
    }

    /**
     * Returns an extreme ray by its index, without those before it. The last band varies fastest, and the shared points
     * come last.
     *
     * @throws IndexOutOfBoundsException unless 0 ≤ index &lt; {@link #circuitCount}
     */
    public Circuit circuit(BigInteger index) {
        BigInteger beyond = index.subtract(bandCircuitCount());
        if (index.signum() < 0 || beyond.compareTo(BigInteger.valueOf(shared.size())) >= 0) {
            throw new IndexOutOfBoundsException("there is no circuit " + index + " among " + circuitCount());
        }
        if (beyond.signum() >= 0) {
            return Circuit.of(shared.get(beyond.intValue()));
        }
        int[] support = new int[bands.size()];
        BigInteger rest = index;
        for (int r = support.length - 1; r >= 0; r--) {
            BigInteger[] digit =
                    rest.divideAndRemainder(BigInteger.valueOf(bands.get(r).size()));
            support[r] = bands.get(r).start() + digit[1].intValue();
            rest = digit[0];
        }
        return Circuit.of(support);
    }

    /** Returns the extreme rays, lazily, in the order of {@link #circuit}. */
    public Stream<Circuit> circuits() {
        BigInteger count = circuitCount();
        return Stream.iterate(BigInteger.ZERO, i -> i.compareTo(count) < 0, i -> i.add(BigInteger.ONE))
                .map(this::circuit);
    }
}
