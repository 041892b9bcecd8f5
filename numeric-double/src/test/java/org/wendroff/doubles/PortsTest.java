package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyList;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wendroff.Solver;
import org.wendroff.doubles.Inputs.Tridiagonal;
import org.wendroff.port.Backend;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.port.Progress;
import org.wendroff.port.RealArithmetic;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;

/** The solver as a caller of its ports. */
class PortsTest {
    private final Tridiagonal matrix = Inputs.disordered(12, 0.1, new Random(6));
    private final LinearAlgebra<Double> algebra =
            spy(DoubleBackend.create().linearAlgebra().orElseThrow());
    private final Backend<Double> backend = mock();

    @BeforeEach
    void plugIn() {
        when(backend.name()).thenReturn("watched");
        when(backend.arithmetic()).thenReturn(DoubleBackend.create().arithmetic());
        when(backend.linearAlgebra()).thenReturn(Optional.of(algebra));
    }

    @Test
    void spectraAndSearchesGoThroughTheBackendsLinearAlgebra() {
        Solver.using(backend).spectra(matrix.model(), 5);
        verify(algebra, atLeastOnce()).eigenvalues(anyList(), anyList());
        verify(algebra, never()).pivotedQr(anyList());
        Solver.using(backend).solve(matrix.problem(2, 5)).orElseThrow();
        verify(algebra, atLeastOnce()).pivotedQr(anyList());
    }

    @Test
    void aMatrixFromFaultyArithmeticIsNeverASolution() {
        RealArithmetic<Double> faulty = spy((RealArithmetic<Double>) backend.arithmetic());
        doAnswer(call -> call.<Double>getArgument(0) / call.<Double>getArgument(1) * (1 + 1e-9))
                .when(faulty)
                .divide(any(), any());
        when(backend.arithmetic()).thenReturn(faulty);
        assertThat(Solver.using(backend).solve(matrix.problem(5)).failure().orElseThrow())
                .contains("failed its check");
    }

    @Test
    void progressHearsEachStageToItsEnd() {
        Progress progress = mock();
        double[] x = Inputs.tabulate(1500, j -> j);
        Inputs.SOLVER.withProgress(progress).solve(Problem.of(Spectrum.line(x))).orElseThrow();
        verify(progress).advanced("coefficients", 1500 * 1500, 1500 * 1500);
        verify(progress, atLeastOnce()).advanced(eq("counting eigenvalues"), anyLong(), anyLong());
    }
}
