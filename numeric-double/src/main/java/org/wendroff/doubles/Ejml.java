package org.wendroff.doubles;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.ZMatrixRMaj;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.value.Complex;

/**
 * Results as EJML matrices. Each method throws an {@link ArithmeticException} sooner than return an entry that has
 * underflowed or overflowed.
 */
public final class Ejml {
    private Ejml() {}

    /** Returns the symmetric form, dense. */
    public static DMatrixRMaj dense(JacobiMatrix<Double> matrix) {
        double[] band = band(matrix);
        var dense = new DMatrixRMaj(matrix.order(), matrix.order());
        for (int at = 1; at < band.length - 1; at++) {
            dense.set(at / 3, at / 3 + at % 3 - 1, band[at]);
        }
        return dense;
    }

    /** Returns the symmetric form, in O(n) memory. */
    public static DMatrixSparseCSC sparse(JacobiMatrix<Double> matrix) {
        int n = matrix.order();
        double[] band = band(matrix);
        var sparse = new DMatrixSparseCSC(n, n, 3 * n - 2);
        for (int at = 1; at < 3 * n - 1; at++) {
            sparse.nz_rows[at - 1] = at / 3 + at % 3 - 1;
            sparse.nz_values[at - 1] = band[at];
            sparse.col_idx[at / 3 + 1] = at;
        }
        sparse.nz_length = 3 * n - 2;
        sparse.indicesSorted = true;
        return sparse;
    }

    /** Returns the unitary matrix, dense. */
    public static ZMatrixRMaj dense(CmvMatrix<Double> matrix) {
        int n = matrix.order();
        ComplexValues<Double> band = matrix.band();
        var dense = new ZMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = Math.max(0, i - 2); j <= Math.min(n - 1, i + 2); j++) {
                Complex<Double> entry = band.get(5 * i + j - i + 2);
                dense.set(i, j, entry.re(), entry.im());
            }
        }
        return dense;
    }

    /** Three entries for each row, of which the first and the last of all lie outside the matrix. */
    private static double[] band(JacobiMatrix<Double> matrix) {
        double[] beta = matrix.beta().toDoubles();
        double[] offDiagonal = matrix.offDiagonal().orElseThrow().toDoubles();
        double[] band = new double[3 * beta.length];
        for (int k = 0; k < beta.length; k++) {
            band[3 * k + 1] = beta[k];
            if (k > 0) {
                band[3 * k - 1] = offDiagonal[k - 1];
                band[3 * k] = offDiagonal[k - 1];
            }
        }
        return band;
    }
}
