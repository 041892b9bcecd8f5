package org.wendroff.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wendroff.internal.number.Angles;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/**
 * A spectrum, the spectra of any number of leading blocks, and the choices that single out one matrix. It is immutable,
 * and well formed but not necessarily solvable.
 *
 * <p>Every factory throws an {@link InvalidInputException} if the units differ, if a leading spectrum is not smaller than
 * the spectrum, or if two have the same size.
 */
public abstract sealed class Problem {
    final Terms terms;

    private Problem(Terms terms) {
        this.terms = terms;
    }

    /** Returns the problem of a Jacobi matrix, with the default member and no tolerance. */
    public static Line of(Spectrum.Line spectrum, Spectrum.Line... leading) {
        return new Line(Terms.of(spectrum, List.of(leading)));
    }

    /** Returns the problem of a CMV matrix, with the default member and no tolerance. */
    public static Circle of(Spectrum.Circle spectrum, Spectrum.Circle... leading) {
        return new Circle(Terms.of(spectrum, List.of(leading)));
    }

    /** Returns a problem in the spectrum's geometry, for callers that learn it at run time. */
    public static Problem of(Spectrum spectrum, List<? extends Spectrum> leading) {
        Terms terms = Terms.of(spectrum, leading);
        return spectrum instanceof Spectrum.Circle ? new Circle(terms) : new Line(terms);
    }

    /**
     * Returns the problem of the linear predictor with these line spectral frequencies, which should ascend within (0, π).
     * Its spectrum is ±f_1, ±f_3, …, where b_n = −1, and its modified spectrum 0, ±f_2, ±f_4, …; π joins the shorter.
     */
    public static Circle ofLineSpectralFrequencies(Spectrum.Circle frequencies) {
        List<List<Real>> angles = List.of(new ArrayList<>(), new ArrayList<>(List.of(Rational.ZERO)));
        for (int i = 0; i < frequencies.size(); i++) {
            Real frequency = frequencies.given().get(i);
            angles.get(i % 2).addAll(List.of(frequency, frequency.negate()));
        }
        angles.get(frequencies.size() % 2).add(Angles.halfTurn(frequencies.unit()));
        return of(Spectrum.circle(frequencies.unit(), angles.get(0)))
                .withStructure(new Structure.Modified(Spectrum.circle(frequencies.unit(), angles.get(1))))
                .withStructure(new Structure.Symmetric())
                .withStructure(new Structure.LineSpectralFrequencies(frequencies));
    }

    /**
     * Returns the problem of measurements that hold only the lowest modes. It needs a member with a model.
     *
     * @param leading the lowest eigenvalues of each leading block by its order, which is one less than the number of the held mass
     */
    public static Line ofLowestModes(Spectrum.Line spectrum, Map<Integer, Spectrum.Line> leading) {
        return new Line(Terms.ofLowestModes(spectrum, new TreeMap<>(leading)));
    }

    /** Returns the spectrum of the whole matrix. */
    public final Spectrum spectrum() {
        return terms.spectrum();
    }

    /** Returns the leading spectra, that of the smallest block first. */
    public final List<Spectrum> leading() {
        return terms.leading();
    }

    /** Returns the choice of member. */
    public final Member member() {
        return terms.member();
    }

    /** Returns how far the values may move. */
    public final Tolerance tolerance() {
        return terms.tolerance();
    }

    /** Returns what else is known of the matrix: at most one structure of each kind. */
    public final List<Structure> structures() {
        return terms.structures();
    }

    /** Returns the structure of this kind, if the problem has one. */
    public final <S extends Structure> Optional<S> structure(Class<S> kind) {
        return terms.structure(kind);
    }

    /** Returns the layout as it was given, if this is a problem about a chain. */
    public final Optional<ChainLayout> chain() {
        return terms.chain();
    }

    /** Returns this problem with another member. */
    public abstract Problem withMember(Member member);

    /** Returns this problem with another tolerance. */
    public abstract Problem withTolerance(Tolerance tolerance);

    /**
     * Returns this problem with one more structure.
     *
     * @throws InvalidInputException if it does not suit the spectra, or contradicts another
     */
    public Problem withStructure(Structure structure) {
        return this instanceof Line ? new Line(terms.with(structure)) : new Circle(terms.with(structure));
    }

    /** Two problems are equal if their spectra, structures, members, tolerances and chains are. */
    @Override
    @SuppressWarnings("exports") // The annotation is not needed at run time.
    public final boolean equals(@Nullable Object other) {
        return other instanceof Problem that && terms.equals(that.terms);
    }

    @Override
    public final int hashCode() {
        return terms.hashCode();
    }

    @Override
    public final String toString() {
        return "spectrum " + spectrum() + ", leading " + leading()
                + (structures().isEmpty() ? "" : ", " + structures()) + ", " + member() + ", tolerance " + tolerance();
    }

    /** A problem on the real line. */
    public static final class Line extends Problem {
        private Line(Terms terms) {
            super(terms);
        }

        @Override
        public Line withMember(Member member) {
            return new Line(terms.with(member));
        }

        @Override
        public Line withTolerance(Tolerance tolerance) {
            return new Line(terms.with(tolerance));
        }

        @Override
        public Line withStructure(Structure structure) {
            return new Line(terms.with(structure));
        }

        /**
         * Returns this problem as one about a chain of masses and springs. The solution then has a chain of this layout,
         * and a fit measures distance on the chain.
         *
         * @throws InvalidInputException if the chain has a wall, but an eigenvalue is not positive
         */
        public Line asChain(ChainLayout layout) {
            return new Line(terms.with(layout));
        }

        /** Returns {@link #asChain(ChainLayout)} for a fixed-free chain of this positive mass. */
        public Line asChain(Rational totalMass) {
            return asChain(ChainLayout.of(Ends.FIXED_FREE).withTotalMass(totalMass));
        }

        /** Returns {@link #asChain(Rational)} for the exact value of a double. */
        public Line asChain(double totalMass) {
            return asChain(Rational.of(totalMass));
        }

        /** Returns the total mass, if this is a problem about a chain. */
        public Optional<Rational> totalMass() {
            return completeChain().flatMap(ChainLayout::totalMass);
        }

        /** Returns the last spring over the first, if this is a problem about a chain with two walls. */
        public Optional<Rational> endRatio() {
            return completeChain().flatMap(ChainLayout::endRatio);
        }

        private Optional<ChainLayout> completeChain() {
            return chain().map(layout ->
                    layout.completedBy(member().model().flatMap(Model::asChain).map(Model.ChainWithEnds::layout)));
        }
    }

    /** A problem on the unit circle. */
    public static final class Circle extends Problem {
        private Circle(Terms terms) {
            super(terms);
        }

        @Override
        public Circle withMember(Member member) {
            return new Circle(terms.with(member));
        }

        @Override
        public Circle withTolerance(Tolerance tolerance) {
            return new Circle(terms.with(tolerance));
        }

        @Override
        public Circle withStructure(Structure structure) {
            return new Circle(terms.with(structure));
        }
    }
}
