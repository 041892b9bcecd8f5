package org.wendroff.internal.blocks;

import java.util.List;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.Operator;
import org.wendroff.spectrum.Spectrum;

/** How far the blocks of a matrix miss some spectra, and how that changes with its entries. All is over the scale. */
public record EigenvalueMisses<T, M extends Recurrence<T>>(RoundedBuilder<T, M> builder, List<Spectrum> spectra) {
    /** For each block, its points less its eigenvalues. */
    public List<List<T>> of(M matrix) {
        RoundedContext<T> context = builder.context();
        return Lists.map(spectra, spectrum -> {
            Operator<T> operator = operator(matrix, spectrum);
            List<T> wanted = operator.positions(spectrum);
            return Lists.zip(
                    wanted,
                    operator.eigenvaluesNear(wanted),
                    (a, b) -> context.wide.narrow(context.wide.divide(
                            operator.value(context.real.subtract(a, b)),
                            builder.chart().scale())));
        });
    }

    /** For each eigenvalue of each block, its derivatives by the matrix's unknowns. */
    public List<List<T>> gradients(M matrix, List<List<T>> misses) {
        return Lists.flatten(Lists.zip(spectra, misses, (spectrum, missed) -> {
            List<T> wanted = operator(matrix, spectrum).positions(spectrum);
            return builder.gradients(
                    matrix, spectrum.size(), Lists.zip(wanted, missed, builder.context().real::subtract));
        }));
    }

    /** The matrix whose unknowns have changed by so much. */
    public M moved(M matrix, List<T> change) {
        Chart<T> chart = builder.chart();
        return builder.moved(
                matrix, Lists.map(change, part -> chart.wide.multiply(chart.wide.of(part), chart.scale())));
    }

    private Operator<T> operator(M matrix, Spectrum spectrum) {
        return matrix.operator(
                builder.context(), spectrum.size(), builder.chart().scale());
    }
}
