package org.wendroff.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.internal.number.RationalField;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Member;
import org.wendroff.problem.Prior;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;
import org.wendroff.value.Unit;

/** A problem as the list of its spectra. */
public final class Problems {
    private Problems() {}

    /** The leading spectra, smallest first, and then the spectrum. */
    public static List<Spectrum> spectra(Problem problem) {
        return Lists.concat(problem.leading(), List.of(problem.spectrum()));
    }

    /** The problem with these spectra, in that order, and the tolerance, the member and the structures of the one given. */
    public static Problem withSpectra(Problem problem, List<Spectrum> all) {
        Problem changed = Problem.of(Lists.last(all), all.subList(0, all.size() - 1))
                .withTolerance(problem.tolerance())
                .withMember(problem.member());
        for (Structure structure : problem.structures()) {
            changed = changed.withStructure(structure);
        }
        return changed;
    }

    public static Optional<Spectrum> modified(Problem problem) {
        return problem.structure(Structure.Modified.class).map(Structure.Modified::spectrum);
    }

    /** The {@link #spectra}, and then that of a modified matrix or of a trailing block. */
    public static List<Spectrum> allSpectra(Problem problem) {
        return modified(problem)
                .or(() -> problem.structure(Structure.TrailingBlock.class).map(Structure.TrailingBlock::spectrum))
                .map(second -> Lists.<Spectrum>concat(spectra(problem), List.of(second)))
                .orElseGet(() -> spectra(problem));
    }

    /** Whether a structure leaves only one matrix with the spectrum. */
    public static boolean isDetermined(Problem problem) {
        return modified(problem).isPresent()
                || problem.structure(Structure.Persymmetric.class).isPresent();
    }

    /** The member's model, with what may change in it. */
    public static Optional<Prior> prior(Problem problem) {
        if (problem.member() instanceof Member.MostProbable member) {
            return Optional.of(member.prior());
        }
        return problem.member() instanceof Member.Given member
                ? Optional.of(member.prior())
                : problem.member().model().map(Prior::of);
    }

    /** The refusal of a reference of another order than the spectrum's. */
    public static InvalidInputException wrongOrder(Problem problem, int order) {
        String cause = "the reference has order %d, but the spectrum has %d values"
                .formatted(order, problem.spectrum().size());
        return !problem.spectrum().unit().isAngle()
                        && order > problem.spectrum().size()
                ? new InvalidInputException(cause, new Remedy.AsLowestModes())
                : new InvalidInputException(cause);
    }

    /** Whether it is about a chain without walls, whose least eigenvalue is 0. */
    public static boolean hasRigidMode(Problem problem) {
        return problem.chain().filter(layout -> layout.ends() == Ends.FREE_FREE).isPresent();
    }

    public static boolean isInFrequencies(Problem problem) {
        return Set.of(Unit.HERTZ, Unit.RADIANS_PER_SECOND)
                .contains(problem.spectrum().unit());
    }

    /** Only a chain without walls has the frequency 0. */
    public static void requirePositiveFrequencies(Problem problem) {
        if (isInFrequencies(problem)
                && !hasRigidMode(problem)
                && values(problem).contains(Rational.ZERO)) {
            throw new InvalidInputException(
                    "the frequency 0 is not positive, as every natural frequency of a grounded chain is");
        }
    }

    /** The sum of a spectrum on the line, if it is known to be rational. */
    public static Optional<Rational> trace(Spectrum spectrum) {
        return spectrum.polynomial().isPresent()
                ? polynomial(spectrum)
                        .map(monic -> monic.get(spectrum.size() - 1).negate())
                : fractions(spectrum).map(RationalField.INSTANCE::sum);
    }

    /** The trailing spectrum, if that is how the member is given. */
    public static Optional<List<Real>> trailing(Problem problem) {
        return problem.member() instanceof Member.Trailing given
                ? Optional.of(List.copyOf(given.values()))
                : Optional.empty();
    }

    /** All that a tolerance may move, as it was given: the values of each spectrum, and of a trailing one. */
    public static List<Real> values(Problem problem) {
        return Lists.concat(
                Lists.flatten(Lists.map(allSpectra(problem), Spectrum::given)),
                trailing(problem).orElse(List.of()));
    }

    /** The problem, which has no trailing block, with other {@link #values}. A spectrum whose values stay is kept as it is. */
    public static Problem withValues(Problem problem, List<Real> values) {
        List<Spectrum> all = new ArrayList<>();
        int used = 0;
        for (Spectrum old : allSpectra(problem)) {
            List<Real> own = values.subList(used, used + old.size());
            all.add(own.equals(old.given()) ? old : Spectrum.of(old.unit(), own));
            used += old.size();
        }
        Problem changed = withSpectra(problem, all.subList(0, problem.leading().size() + 1));
        changed = modified(problem).isPresent()
                ? changed.withStructure(new Structure.Modified(Lists.last(all)))
                : changed;
        return trailing(problem).isPresent()
                ? changed.withMember(new Member.Trailing(values.subList(used, values.size())))
                : changed;
    }

    /** With no leading spectrum, a trailing one is that of a block of any order, unless it is a member's n − 1 free points. */
    public static Problem withTrailingBlock(Problem problem) {
        Spectrum spectrum = problem.spectrum();
        return trailing(problem)
                .filter(values -> allSpectra(problem).size() == 1
                        && (spectrum.unit().isAngle() || values.size() != spectrum.size() - 1))
                .map(values -> problem.withMember(new Member.Default())
                        .withStructure(new Structure.TrailingBlock(Spectrum.of(spectrum.unit(), values))))
                .orElse(problem);
    }

    /** The value as it was given of the point with this index. */
    public static Real given(Spectrum spectrum, int index) {
        return spectrum.given().get(spectrum.position(index));
    }

    /** A polynomial with zeros that lie elsewhere, which no tolerance mends. */
    public static Optional<Obstruction> strayZeros(Problem problem) {
        return allSpectra(problem).stream()
                .filter(spectrum -> spectrum.points().isEmpty())
                .findFirst()
                .flatMap(Cone::obstruction);
    }

    /** The monic polynomial of a spectrum on the line, if its coefficients are known to be rational. */
    public static Optional<List<Rational>> polynomial(Spectrum spectrum) {
        var polynomials = new Polynomials<>(RationalField.INSTANCE);
        return spectrum.polynomial()
                .map(given -> polynomials.monic(Lists.map(given.coefficients(), Complex::re)))
                .or(() -> fractions(spectrum).map(polynomials::withZeros));
    }

    private static Optional<List<Rational>> fractions(Spectrum spectrum) {
        return Lists.all(spectrum.points(), point -> point instanceof Rational q ? Optional.of(q) : Optional.empty());
    }

    /** Whether some points on the line are irrational, though every spectrum has a rational polynomial. */
    public static boolean needsPolynomials(Problem problem) {
        return allSpectra(problem).stream()
                        .anyMatch(spectrum -> spectrum.polynomial().isPresent()
                                && fractions(spectrum).isEmpty())
                && allSpectra(problem).stream()
                        .allMatch(spectrum -> spectrum.polynomial().isPresent()
                                || fractions(spectrum).isPresent());
    }

    /** Each leading spectrum must interlace the spectrum, and every larger leading one. */
    public static Optional<Obstruction> obstruction(Problem problem) {
        List<Spectrum> all = spectra(problem);
        for (int larger = all.size() - 1; larger > 0; larger--) {
            for (int smaller = larger - 1; smaller >= 0; smaller--) {
                Optional<Obstruction> found = Cone.obstruction(all.get(larger), all.get(smaller));
                if (found.isPresent()) {
                    String pair = all.size() == 2
                            ? ""
                            : "the spectra of orders %d and %d do not interlace: "
                                    .formatted(
                                            all.get(smaller).size(),
                                            all.get(larger).size());
                    return found.map(o -> new Obstruction(pair + o.reason(), o.nodes(), o.leading()));
                }
            }
        }
        return all.size() == 1 ? Cone.obstruction(all.get(0)) : Optional.empty();
    }
}
