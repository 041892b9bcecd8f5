package org.wendroff.internal.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.result.Certificate;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * Turns multipliers of the block system's rows into a verified proof that it has no positive solution. By Stiemke's
 * alternative, one exists exactly when their sum is ≥ 0 at every node and &gt; 0 at one.
 *
 * @param digits the precision at which the multipliers were found
 */
public record Certificates(InterlacedSpectra spectra, int digits, Parallelism parallelism) {

    private static final int[] SHORT_FORMS = {2, 6};

    /** Tries the multipliers rounded to a few digits first, since a short proof is a better one. */
    Optional<Certificate> verify(List<Rational> multipliers) {
        Stream<List<Rational>> shorter =
                Arrays.stream(SHORT_FORMS).mapToObj(d -> Lists.map(multipliers, m -> Rational.of(m.toDecimal(d))));
        return Stream.concat(shorter, Stream.of(multipliers))
                .flatMap(form -> spectra.geometry.certificate(spectra, form, digits, parallelism).stream())
                .findFirst();
    }

    /** One value for each condition, grouped by leading spectrum. */
    public static <V> List<List<V>> byBlock(InterlacedSpectra spectra, List<V> values) {
        List<List<V>> blocks = new ArrayList<>();
        int used = 0;
        for (Spectrum block : spectra.problem.leading()) {
            int count = spectra.geometry.conditions(block.size());
            blocks.add(values.subList(used, used + count));
            used += count;
        }
        return blocks;
    }

    /**
     * Whether, at twice the digits, the sum stays positive however each eigenvalue moves by so much. A term has at most 2m
     * separations as factors, which bounds its relative change.
     */
    public boolean survives(List<Rational> multipliers, Rational move) {
        RoundedContext<BigFloat> fine = RoundedContext.auxiliary(2 * digits + spectra.sharedDigits() + 10, parallelism);
        ExtendedRangeArithmetic<BigFloat> wide = fine.wide;
        var system = new BlockSystem<>(spectra.chart(fine), move.scale(1));
        List<Scaled<BigFloat>> lambda = Lists.map(multipliers, wide::from);
        List<List<BigFloat>> blocks =
                Lists.map(spectra.problem.leading(), block -> Lists.map(block.points(), system.chart::coordinate));
        return IntStream.range(0, spectra.n()).filter(j -> !system.isFree(j)).allMatch(j -> {
            List<Scaled<BigFloat>> terms =
                    Lists.zip(lambda, system.rows, (factor, row) -> wide.multiply(factor, row.get(j)));
            List<Scaled<BigFloat>> doubts = Lists.zip(
                    byBlock(spectra, terms),
                    blocks,
                    (own, y) -> wide.multiply(
                            wide.sum(Lists.map(own, wide::abs)),
                            wide.add(wide.of(fine.powerOfTen(-digits - 5)), change(system.chart, j, y, move))));
            return wide.compare(wide.sum(terms), wide.sum(doubts)) > 0;
        });
    }

    /** The relative change of a node's terms in one block. Where it shares a point, they may change their signs. */
    private static <T> Scaled<T> change(Chart<T> chart, int node, List<T> block, Rational move) {
        ExtendedRangeArithmetic<T> wide = chart.wide;
        return wide.sum(Lists.map(move.signum() > 0 ? block : List.<T>of(), point -> {
            Scaled<T> d = wide.abs(chart.separation(chart.nodes().get(node), point));
            return wide.isZero(d) ? wide.from(4) : wide.divide(wide.from(move.scale(3)), d);
        }));
    }
}
