package org.wendroff.internal.geometry.circle;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.number.Lists;
import org.wendroff.result.Analysis;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.Family;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Circuit;
import org.wendroff.spectrum.Cone;
import org.wendroff.value.Real;

/** Shows the results of one type of number in another. */
record Lowering<U, T>(Function<Values<U>, Values<T>> lower) {
    CircleSolution<T> of(CircleSolution<U> solution) {
        return new LoweredSolution<>(this, solution);
    }

    Analysis<T> of(Analysis<U> analysis) {
        return new LoweredAnalysis<>(this, analysis);
    }

    CmvMatrix<T> of(CmvMatrix<U> matrix) {
        return new LoweredMatrix<>(this, matrix);
    }

    Values<T> of(Values<U> values) {
        return lower.apply(values);
    }

    ComplexValues<T> of(ComplexValues<U> values) {
        return new ComplexValues<>(of(values.re()), of(values.im()));
    }

    private record LoweredAnalysis<U, T>(Lowering<U, T> lowering, Analysis<U> inner) implements Analysis<T> {
        @Override
        public Values<T> spectrum() {
            return lowering.of(inner.spectrum());
        }

        @Override
        public List<Values<T>> leading() {
            return Lists.map(inner.leading(), lowering::of);
        }

        @Override
        public Optional<Values<T>> secondSpectrum() {
            return inner.secondSpectrum().map(lowering::of);
        }

        @Override
        public Optional<BigDecimal> moved() {
            return inner.moved();
        }

        @Override
        public int dimension() {
            return inner.dimension();
        }

        @Override
        public Optional<Family<T>> family() {
            return inner.family().map(family -> new LoweredFamily<>(lowering, family));
        }

        @Override
        public List<String> warnings() {
            return inner.warnings();
        }

        @Override
        public String toString() {
            return inner.toString();
        }
    }

    private record LoweredFamily<U, T>(Lowering<U, T> lowering, Family<U> inner) implements Family<T> {
        @Override
        public Cone cone() {
            return inner.cone();
        }

        @Override
        public Values<T> weights(Circuit circuit) {
            return lowering.of(inner.weights(circuit));
        }

        @Override
        public int rank() {
            return inner.rank();
        }

        @Override
        public List<Circuit> kernelBasis() {
            return inner.kernelBasis();
        }

        @Override
        public boolean contains(List<? extends Real> weights) {
            return inner.contains(weights);
        }

        @Override
        public Decomposition<T> decompose(List<? extends Real> weights) {
            Decomposition<U> sum = inner.decompose(weights);
            return new Decomposition<>(sum.circuits(), lowering.of(sum.coefficients()));
        }
    }

    private record LoweredMatrix<U, T>(Lowering<U, T> lowering, CmvMatrix<U> inner) implements CmvMatrix<T> {
        @Override
        public int order() {
            return inner.order();
        }

        @Override
        public ComplexValues<T> alpha() {
            return lowering.of(inner.alpha());
        }

        @Override
        public Values<T> rho() {
            return lowering.of(inner.rho());
        }

        @Override
        public Optional<Values<T>> rhoSquared() {
            return inner.rhoSquared().map(lowering::of);
        }

        @Override
        public ComplexValues<T> boundary() {
            return lowering.of(inner.boundary());
        }

        @Override
        public ComplexValues<T> band() {
            return lowering.of(inner.band());
        }

        @Override
        public String toString() {
            return inner.toString();
        }
    }
}
