package org.wendroff.internal.geometry.circle;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Check;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.Fit;
import org.wendroff.result.Values;

/** A solution on the circle, shown in the backend's own type of number. */
record LoweredSolution<U, T>(Lowering<U, T> lowering, CircleSolution<U> inner) implements CircleSolution<T> {
    @Override
    public Problem.Circle problem() {
        return inner.problem();
    }

    @Override
    public Analysis<T> analysis() {
        return lowering.of(inner.analysis());
    }

    @Override
    public Optional<Check> check() {
        return inner.check();
    }

    @Override
    public Optional<Fit> fit() {
        return inner.fit();
    }

    @Override
    public Values<T> weights() {
        return lowering.of(inner.weights());
    }

    @Override
    public Optional<Values<T>> logWeights() {
        return inner.logWeights().map(lowering::of);
    }

    @Override
    public Values<T> weightScale() {
        return lowering.of(inner.weightScale());
    }

    @Override
    public Values<T> paperWeights() {
        return lowering.of(inner.paperWeights());
    }

    @Override
    public Values<T> parameters() {
        return lowering.of(inner.parameters());
    }

    @Override
    public Values<T> trailing() {
        return lowering.of(inner.trailing());
    }

    @Override
    public List<Values<T>> zeros() {
        return Lists.map(inner.zeros(), lowering::of);
    }

    @Override
    public CmvMatrix<T> matrix() {
        return lowering.of(inner.matrix());
    }

    @Override
    public List<CmvMatrix<T>> leadingMatrices() {
        return Lists.map(inner.leadingMatrices(), lowering::of);
    }

    @Override
    public ComplexValues<T> moments() {
        return lowering.of(inner.moments());
    }

    @Override
    public List<ComplexValues<T>> polynomials() {
        return Lists.map(inner.polynomials(), lowering::of);
    }

    @Override
    public List<ComplexValues<T>> opuc() {
        return Lists.map(inner.opuc(), lowering::of);
    }

    @Override
    public List<ComplexValues<T>> system() {
        return Lists.map(inner.system(), lowering::of);
    }

    @Override
    public Optional<ComplexValues<T>> secondBoundary() {
        return inner.secondBoundary().map(lowering::of);
    }

    @Override
    public ComplexValues<T> reflection() {
        return lowering.of(inner.reflection());
    }

    @Override
    public ComplexValues<T> predictor() {
        return lowering.of(inner.predictor());
    }

    @Override
    public List<ComplexValues<T>> hessenberg() {
        return Lists.map(inner.hessenberg(), lowering::of);
    }

    @Override
    public String toString() {
        return inner.toString();
    }
}
