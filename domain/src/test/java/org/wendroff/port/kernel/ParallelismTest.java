package org.wendroff.port.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wendroff.port.Progress;

class ParallelismTest {
    private final Progress progress = mock(Progress.class);
    private final Parallelism parallelism = new Parallelism(4, progress);

    @Test
    void aTableKeepsItsOrderAndReportsItsEnd() {
        assertThat(parallelism.tabulate("squares", 1000, 500, i -> i * i))
                .isEqualTo(IntStream.range(0, 1000).mapToObj(i -> i * i).toList());
        verify(progress).advanced("squares", 1000, 1000);
    }

    @Test
    void quietWorkReportsNothingButStillStops() {
        when(progress.isCancelled()).thenReturn(false, false, false, true);
        assertThatThrownBy(() -> parallelism.quietly().tabulate("squares", 1000, 500, i -> i * i))
                .isInstanceOf(CancellationException.class);
        verify(progress, never()).advanced(anyString(), anyLong(), anyLong());
    }

    @Test
    void aSweepThatFailsReleasesThoseThatWaitForIt() {
        var failure = new ArithmeticException("division by zero");
        assertThatThrownBy(() -> Pipeline.run(parallelism, 500, 1, (pipeline, sweep) -> {
                    pipeline.await(sweep, 1);
                    if (sweep == 100) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }
}
