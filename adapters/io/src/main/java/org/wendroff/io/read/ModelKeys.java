package org.wendroff.io.read;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wendroff.io.Setting;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Prior;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/**
 * The keys of a problem that are about a chain, or about a model and what was measured on it.
 *
 * @param words gives the value of a setting
 * @param file what the member's file holds, if it has one
 */
record ModelKeys(Function<Setting, Optional<String>> words, Optional<MatrixFile> file) {
    private static final List<Setting> NEED_A_MODEL = List.of(Setting.LOWEST, Setting.FIX, Setting.SPREAD);

    private boolean speaksOfTheModel() {
        return NEED_A_MODEL.stream().anyMatch(setting -> words.apply(setting).isPresent())
                || file.filter(own -> !own.bounds().isEmpty()).isPresent();
    }

    /** The model's ends, where the keys are about its masses and springs though none says that the problem is. */
    Optional<Ends> impliedChain() {
        return file.flatMap(own -> own.model().asChain())
                .filter(any -> speaksOfTheModel())
                .map(Model.ChainWithEnds::ends);
    }

    /** The problem of these lists, which may hold the lowest modes alone. */
    Problem problem(Spectrum spectrum, List<Spectrum> leading) {
        NEED_A_MODEL.stream()
                .filter(setting -> words.apply(setting).isPresent() && file.isEmpty())
                .findFirst()
                .ifPresent(setting -> {
                    throw new InvalidInputException(
                            setting.option().flag() + " is about a model, which solve takes as --nearest MODEL");
                });
        Optional<List<Integer>> stated = words.apply(Setting.HELD).map(Setting::heldMasses);
        if (stated.isPresent() && stated.get().size() != leading.size()) {
            throw new InvalidInputException("--held names a mass for each --leading, but has %d for %d"
                    .formatted(stated.get().size(), leading.size()));
        }
        if (words.apply(Setting.LOWEST).isEmpty()) {
            stated.ifPresent(held -> requireAllModes(held, leading));
            return Problem.of(spectrum, leading);
        }
        if (!(spectrum instanceof Spectrum.Line line)) {
            throw new InvalidInputException("--lowest is for spectra on the line");
        }
        List<Integer> held = stated.orElse(
                Collections.nCopies(leading.size(), file.orElseThrow().model().order()));
        if (Set.copyOf(held).size() < held.size()) {
            throw new InvalidInputException("each --leading needs a mass of its own, as in --held 4,8");
        }
        return Problem.ofLowestModes(
                line, IntStream.range(0, held.size()).boxed().collect(Collectors.toMap(i -> held.get(i) - 1, i ->
                        (Spectrum.Line) leading.get(i))));
    }

    private static void requireAllModes(List<Integer> held, List<Spectrum> leading) {
        for (int i = 0; i < held.size(); i++) {
            if (leading.get(i).size() != held.get(i) - 1) {
                throw new InvalidInputException(
                        "with mass %d held, the part before it has %d modes, but the leading spectrum has %d%s"
                                .formatted(
                                        held.get(i),
                                        Math.max(0, held.get(i) - 1),
                                        leading.get(i).size(),
                                        leading.get(i).size() < held.get(i)
                                                ? "; try --lowest, if they are the lowest"
                                                : ""));
            }
        }
    }

    /** The member, with what may change in its model. */
    Member member(Member plain) {
        if (!speaksOfTheModel()) {
            return plain;
        }
        Prior prior = Prior.of(file.orElseThrow().model()).withBounds(file.get().bounds());
        prior = words.apply(Setting.SPREAD)
                .map(Setting::share)
                .map(prior::withSpread)
                .orElse(prior);
        prior = words.apply(Setting.FIX)
                .map(parts -> parts.equals("masses") ? Prior.Part.MASS : Prior.Part.SPRING)
                .map(prior::fixing)
                .orElse(prior);
        return plain instanceof Member.Given ? new Member.Given(prior) : new Member.MostProbable(prior);
    }

    Problem asChain(Problem problem) {
        Optional<Rational> mass = words.apply(Setting.TOTAL_MASS).map(Rational::parse);
        Optional<Rational> ratio = words.apply(Setting.END_RATIO).map(Rational::parse);
        Optional<Ends> ends = words.apply(Setting.CHAIN).map(Setting::ends);
        if (ends.isEmpty()) {
            if (mass.isPresent() || ratio.isPresent()) {
                throw new InvalidInputException(
                        ratio.isPresent()
                                ? "an end ratio needs --chain fixed-fixed"
                                : "a total mass needs --chain fixed-free, or other ends");
            }
            return problem;
        }
        if (!(problem instanceof Problem.Line line)) {
            throw new InvalidInputException("a chain has its spectrum on the line, not on the circle");
        }
        return line.asChain(new ChainLayout(ends.get(), mass, ratio));
    }
}
