package org.wendroff.doubles.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.ejml.dense.row.decomposition.qr.QRColPivDecompositionHouseholderColumn_DDRM;
import org.jspecify.annotations.Nullable;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.value.PrecisionException;

/** The linear algebra port over EJML. */
final class EjmlLinearAlgebra implements LinearAlgebra<Double> {
    @Override
    public List<Double> eigenvalues(List<Double> diagonal, List<Double> offDiagonal) {
        double[] values = diagonalise(diagonal, offDiagonal, null);
        Arrays.sort(values);
        return new DoubleList(values);
    }

    @Override
    public List<List<Double>> eigenvectors(List<Double> diagonal, List<Double> offDiagonal) {
        int n = diagonal.size();
        DMatrixRMaj rows = CommonOps_DDRM.identity(n);
        double[] values = diagonalise(diagonal, offDiagonal, rows);
        return IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .map(i -> row(rows, i))
                .toList();
    }

    /** The eigenvalues, unsorted. The rotations reach the rows only through a helper that is set up beforehand. */
    private static double[] diagonalise(List<Double> diagonal, List<Double> offDiagonal, @Nullable DMatrixRMaj rows) {
        int n = diagonal.size();
        var helper = new SymmetricQREigenHelper_DDRM();
        helper.init(DoubleList.toArray(diagonal), DoubleList.toArray(offDiagonal), n);
        if (rows != null) {
            helper.setQ(rows);
        }
        var algorithm = new SymmetricQrAlgorithm_DDRM(helper);
        algorithm.setFastEigenvalues(false);
        algorithm.setMaxIterations(1000);
        if (!algorithm.process(-1, null, null)) {
            throw new PrecisionException("the QR iteration for the eigenvalues did not converge in doubles", 30);
        }
        return IntStream.range(0, n).mapToDouble(algorithm::getEigenvalue).toArray();
    }

    @Override
    public Qr<Double> pivotedQr(List<List<Double>> columns) {
        int height = columns.get(0).size();
        var matrix = new DMatrixRMaj(height, columns.size());
        for (int j = 0; j < columns.size(); j++) {
            for (int i = 0; i < height; i++) {
                matrix.unsafe_set(i, j, columns.get(j).get(i));
            }
        }
        var qr = new QRColPivDecompositionHouseholderColumn_DDRM();
        qr.setSingularThreshold(0);
        if (!qr.decompose(matrix)) {
            throw new PrecisionException("a QR factorisation failed in doubles", 30);
        }
        DMatrixRMaj q = CommonOps_DDRM.transpose(qr.getQ(null, true), null);
        DMatrixRMaj r = qr.getR(null, true);
        return new Qr<>(
                IntStream.range(0, qr.getRank()).mapToObj(i -> row(q, i)).toList(),
                IntStream.range(0, qr.getRank()).mapToObj(i -> row(r, i)).toList(),
                Arrays.stream(qr.getColPivots(), 0, columns.size()).boxed().toList());
    }

    private static List<Double> row(DMatrixRMaj matrix, int i) {
        return new DoubleList(Arrays.copyOfRange(matrix.data, i * matrix.numCols, (i + 1) * matrix.numCols));
    }
}
