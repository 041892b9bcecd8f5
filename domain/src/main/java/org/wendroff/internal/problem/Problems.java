package org.wendroff.internal.problem;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.internal.number.RationalField;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A problem as the list of its spectra. */
public final class Problems {
    private Problems() {}

    /** The leading spectra, smallest first, and then the spectrum. */
    public static List<Spectrum> spectra(Problem problem) {
        return Lists.concat(problem.leading(), List.of(problem.spectrum()));
    }

    /** The problem with these spectra, in that order, and the tolerance and the member of the one given. */
    public static Problem withSpectra(Problem problem, List<Spectrum> all) {
        return Problem.of(Lists.last(all), all.subList(0, all.size() - 1))
                .withTolerance(problem.tolerance())
                .withMember(problem.member());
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
                Lists.flatten(Lists.map(spectra(problem), Spectrum::given)),
                trailing(problem).orElse(List.of()));
    }

    /** The value as it was given of the point with this index. */
    public static Real given(Spectrum spectrum, int index) {
        return spectrum.given().get(spectrum.position(index));
    }

    /** A polynomial with zeros that lie elsewhere, which no tolerance mends. */
    public static Optional<Obstruction> strayZeros(Problem problem) {
        return spectra(problem).stream()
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
        return spectra(problem).stream()
                        .anyMatch(spectrum -> spectrum.polynomial().isPresent()
                                && fractions(spectrum).isEmpty())
                && spectra(problem).stream()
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
