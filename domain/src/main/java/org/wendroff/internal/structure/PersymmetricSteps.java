package org.wendroff.internal.structure;

import java.util.List;
import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.value.Scaled;

/** The matrix that is its own mirror image. Any distinct eigenvalues have exactly one. */
record PersymmetricSteps(Steps inner) implements DeterminingSteps {
    @Override
    public <T> List<Scaled<T>> weights(Chart<T> chart) {
        return chart.barycentricWeights();
    }

    @Override
    public <T, M extends Recurrence<T>> M matrix(MatrixFactory<T, M> matrices, RoundedBuilder<T, M> builder) {
        return builder.persymmetric();
    }

    @Override
    public <T, M extends Recurrence<T>> CheckResult check(Finished<T, M> finished) {
        M image = finished.mirrored();
        finished.requireEqual(image.entries(), image.couplings(), "its own mirror image");
        return inner.check(finished);
    }
}
