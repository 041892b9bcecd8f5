package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.testkit.Clauses.clause;
import static org.wendroff.testkit.Examples.rationals;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicContainer;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.value.Rational;

/** The promises of {@link LinearAlgebra}. Residuals are formed exactly, and the arguments cannot be changed. */
record LinearAlgebraClauses<T>(Gauge<T> gauge, LinearAlgebra<T> algebra) implements Clauses {
    @Override
    public DynamicContainer group() {
        return Clauses.group(
                "linear algebra",
                clause("eigenvalues ascend and are accurate", this::eigenvalues),
                clause("eigenvectors are orthonormal and in that order", this::eigenvectors),
                clause("pivotedQr factors tall, wide and singular matrices", this::factorisations));
    }

    private List<T> numbers(List<Rational> values) {
        return values.stream().map(gauge.field()::from).toList();
    }

    /** Clement's matrix has the eigenvalues 1 − n, 3 − n, …, n − 1. */
    private void eigenvalues() {
        for (int n : new int[] {1, 2, 3, 24}) {
            List<T> diagonal = numbers(rationals(n, k -> Rational.ZERO));
            List<T> off = numbers(rationals(n - 1, k -> gauge.reference().sqrt(Rational.of((k + 1L) * (n - k - 1)))));
            List<Rational> eigenvalues = gauge.values(algebra.eigenvalues(diagonal, off));
            assertThat(eigenvalues).hasSize(n);
            for (int j = 0; j < n; j++) {
                gauge.assertComputed(
                        "eigenvalue " + j, eigenvalues.get(j), Rational.of(2L * j + 1 - n), Rational.of(n));
            }
        }
    }

    /** Wilkinson's matrix has pairs of eigenvalues that agree to many digits. */
    private void eigenvectors() {
        for (int n : new int[] {1, 2, 21}) {
            List<Rational> diagonal = rationals(n, k -> Rational.of(Math.abs(k - n / 2)));
            List<T> off = numbers(rationals(n - 1, k -> Rational.ONE));
            List<Rational> eigenvalues = gauge.values(algebra.eigenvalues(numbers(diagonal), off));
            List<List<Rational>> vectors = values(algebra.eigenvectors(numbers(diagonal), off));
            assertThat(vectors).hasSize(n);
            assertOrthonormal(vectors);
            for (int j = 0; j < n; j++) {
                List<Rational> v = vectors.get(j);
                for (int k = 0; k < n; k++) {
                    Rational image = diagonal.get(k)
                            .multiply(v.get(k))
                            .add(k > 0 ? v.get(k - 1) : Rational.ZERO)
                            .add(k < n - 1 ? v.get(k + 1) : Rational.ZERO);
                    gauge.assertComputed("(J v)_" + k, image, eigenvalues.get(j).multiply(v.get(k)), Rational.of(n));
                }
            }
        }
    }

    private void factorisations() {
        for (int[] shape : new int[][] {{1, 1}, {7, 4}, {3, 6}, {5, 5}}) {
            int height = shape[0];
            List<T> entries = gauge.samples(height * shape[1], 2);
            assertFactors(IntStream.range(0, shape[1])
                    .mapToObj(j -> entries.subList(j * height, (j + 1) * height))
                    .toList());
        }
        List<T> column = gauge.samples(4, 2);
        assertFactors(List.of(Collections.nCopies(4, gauge.field().zero()), column, column));
    }

    private void assertFactors(List<List<T>> matrix) {
        LinearAlgebra.Qr<T> qr = algebra.pivotedQr(matrix);
        List<List<Rational>> q = values(qr.q());
        List<List<Rational>> r = values(qr.r());
        Rational scale = Rational.of(8);
        assertThat(qr.order())
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, matrix.size()).boxed().toList());
        assertThat(r).hasSameSizeAs(q).allSatisfy(row -> assertThat(row).hasSameSizeAs(matrix));
        assertOrthonormal(q);
        for (int j = 0; j < matrix.size(); j++) {
            List<Rational> column = gauge.values(matrix.get(qr.order().get(j)));
            List<Rational> coordinates = column(r, j);
            for (int k = 0; k < column.size(); k++) {
                gauge.assertComputed("(QR)_" + k + "," + j, dot(column(q, k), coordinates), column.get(k), scale);
            }
            for (int i = 0; i < r.size(); i++) {
                List<Rational> rest = coordinates.subList(i, r.size());
                Rational pivot = i > j
                        ? Rational.ZERO
                        : r.get(i).get(i).multiply(r.get(i).get(i));
                gauge.assertComputed(
                        "the squared length of column " + j + " of R from row " + i,
                        Gauge.larger(dot(rest, rest), pivot),
                        pivot,
                        i > j ? Rational.ZERO : scale);
            }
        }
    }

    private void assertOrthonormal(List<List<Rational>> vectors) {
        for (int i = 0; i < vectors.size(); i++) {
            for (int j = 0; j <= i; j++) {
                gauge.assertComputed(
                        "the product of vectors " + i + " and " + j,
                        dot(vectors.get(i), vectors.get(j)),
                        Rational.of(i == j ? 1 : 0),
                        Rational.ONE);
            }
        }
    }

    private List<List<Rational>> values(List<List<T>> vectors) {
        return vectors.stream().map(gauge::values).toList();
    }

    private static List<Rational> column(List<List<Rational>> rows, int j) {
        return rows.stream().map(row -> row.get(j)).toList();
    }

    private static Rational dot(List<Rational> a, List<Rational> b) {
        return rationals(a.size(), i -> a.get(i).multiply(b.get(i))).stream().reduce(Rational.ZERO, Rational::add);
    }
}
