package org.wendroff.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
    private final Spectrum spectrum;
    private final List<Spectrum> leading;
    private final Member member;
    private final Tolerance tolerance;

    private Problem(Spectrum spectrum, List<? extends Spectrum> leading, Member member, Tolerance tolerance) {
        this.spectrum = spectrum;
        this.leading = leading.stream()
                .map(Spectrum.class::cast)
                .sorted(Comparator.comparingInt(Spectrum::size))
                .toList();
        this.member = Objects.requireNonNull(member);
        this.tolerance = Objects.requireNonNull(tolerance);
        int previous = 0;
        for (Spectrum block : this.leading) {
            if (block.unit() != spectrum.unit()) {
                throw new InvalidInputException(
                        "the spectrum is in " + spectrum.unit() + " but a leading spectrum is in " + block.unit());
            }
            if (block.size() >= spectrum.size()) {
                throw new InvalidInputException(
                        "a leading spectrum must have fewer values than the spectrum, but has %d against %d%s"
                                .formatted(
                                        block.size(),
                                        spectrum.size(),
                                        block.size() > spectrum.size() ? "; the two look swapped" : ""));
            }
            if (block.size() == previous) {
                throw new InvalidInputException(
                        "two leading spectra have the same size, " + previous + ", but a block has only one spectrum");
            }
            previous = block.size();
        }
    }

    /** Returns the problem of a Jacobi matrix, with the default member and no tolerance. */
    public static Line of(Spectrum.Line spectrum, Spectrum.Line... leading) {
        return new Line(spectrum, List.of(leading), new Member.Default(), Tolerance.NONE, null);
    }

    /** Returns the problem of a CMV matrix, with the default member and no tolerance. */
    public static Circle of(Spectrum.Circle spectrum, Spectrum.Circle... leading) {
        return new Circle(spectrum, List.of(leading), new Member.Default(), Tolerance.NONE);
    }

    /** Returns a problem in the spectrum's geometry, for callers that learn it at run time. */
    public static Problem of(Spectrum spectrum, List<? extends Spectrum> leading) {
        return spectrum instanceof Spectrum.Circle
                ? new Circle(spectrum, leading, new Member.Default(), Tolerance.NONE)
                : new Line(spectrum, leading, new Member.Default(), Tolerance.NONE, null);
    }

    /** Returns the spectrum of the whole matrix. */
    public final Spectrum spectrum() {
        return spectrum;
    }

    /** Returns the leading spectra, smallest first. */
    public final List<Spectrum> leading() {
        return leading;
    }

    /** Returns the choice of member. */
    public final Member member() {
        return member;
    }

    /** Returns how far the values may move. */
    public final Tolerance tolerance() {
        return tolerance;
    }

    /** Returns this problem with another member. */
    public abstract Problem withMember(Member member);

    /** Returns this problem with another tolerance. */
    public abstract Problem withTolerance(Tolerance tolerance);

    /** Two problems are equal if their spectra, members, tolerances and total masses are. */
    @Override
    @SuppressWarnings("exports") // The annotation is not needed at run time.
    public final boolean equals(@Nullable Object other) {
        return other instanceof Problem that && parts().equals(that.parts());
    }

    @Override
    public final int hashCode() {
        return parts().hashCode();
    }

    @Override
    public final String toString() {
        return "spectrum " + spectrum + ", leading " + leading + ", " + member + ", tolerance " + tolerance;
    }

    private List<Object> parts() {
        return List.of(
                spectrum, leading, member, tolerance, this instanceof Line line ? line.totalMass() : Optional.empty());
    }

    /** A problem on the real line. */
    public static final class Line extends Problem {
        private final @Nullable Rational totalMass;

        private Line(
                Spectrum spectrum,
                List<? extends Spectrum> leading,
                Member member,
                Tolerance tolerance,
                @Nullable Rational totalMass) {
            super(spectrum, leading, member, tolerance);
            this.totalMass = totalMass;
        }

        @Override
        public Line withMember(Member member) {
            return new Line(spectrum(), leading(), member, tolerance(), totalMass);
        }

        @Override
        public Line withTolerance(Tolerance tolerance) {
            return new Line(spectrum(), leading(), member(), tolerance, totalMass);
        }

        /**
         * Returns this problem as one about a fixed-free chain of masses and springs. The solution then has a chain of
         * this total mass, and a fit measures distance on the chain.
         *
         * @throws InvalidInputException if the mass or an eigenvalue is not positive
         */
        public Line asChain(Rational totalMass) {
            if (totalMass.signum() <= 0) {
                throw new InvalidInputException("the total mass must be positive, not " + totalMass.toLiteral());
            }
            Real least = spectrum().points().stream().findFirst().orElse(Rational.ONE);
            if (least.signum() <= 0) {
                throw new InvalidInputException(
                        "the eigenvalue " + least.toLiteral() + " is not positive, but those of "
                                + "a chain fixed to a wall are its squared angular frequencies");
            }
            return new Line(spectrum(), leading(), member(), tolerance(), totalMass);
        }

        /** Returns {@link #asChain(Rational)} for the exact value of a double. */
        public Line asChain(double totalMass) {
            return asChain(Rational.of(totalMass));
        }

        /** Returns the total mass, if this is a problem about a chain. */
        public Optional<Rational> totalMass() {
            return Optional.ofNullable(totalMass);
        }
    }

    /** A problem on the unit circle. */
    public static final class Circle extends Problem {
        private Circle(Spectrum spectrum, List<? extends Spectrum> leading, Member member, Tolerance tolerance) {
            super(spectrum, leading, member, tolerance);
        }

        @Override
        public Circle withMember(Member member) {
            return new Circle(spectrum(), leading(), member, tolerance());
        }

        @Override
        public Circle withTolerance(Tolerance tolerance) {
            return new Circle(spectrum(), leading(), member(), tolerance);
        }
    }
}
