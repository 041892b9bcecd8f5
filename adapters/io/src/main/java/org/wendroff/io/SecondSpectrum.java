package org.wendroff.io;

import java.util.List;
import java.util.Optional;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.spectrum.Spectrum;

/**
 * The spectrum of a modified matrix or of a trailing block, which stands where leading ones would.
 *
 * @param setting the key that gives it
 */
public record SecondSpectrum(Setting setting, Spectrum spectrum) {
    /** Returns that of the problem, if it has one. */
    public static Optional<SecondSpectrum> of(Problem problem) {
        return problem.structure(Structure.Modified.class)
                .map(given -> new SecondSpectrum(Setting.MODIFIED, given.spectrum()))
                .or(() -> problem.structure(Structure.TrailingBlock.class)
                        .map(given -> new SecondSpectrum(Setting.TRAILING_BLOCK, given.spectrum())));
    }

    /** Returns the spectra beside the whole one, smallest first: the second, or else the leading ones. */
    public static List<Spectrum> orLeading(Problem problem) {
        return of(problem).map(second -> List.of(second.spectrum)).orElse(problem.leading());
    }

    /** Returns the key that gives those. */
    public static Setting settingOf(Problem problem) {
        return of(problem).map(SecondSpectrum::setting).orElse(Setting.LEADING);
    }
}
