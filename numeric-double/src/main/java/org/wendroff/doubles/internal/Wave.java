package org.wendroff.doubles.internal;

import org.wendroff.port.kernel.Pipeline;

/**
 * A batch of nodes that sweep together, one position apart. The first node has the last lane, so the lanes' coefficients
 * are a window on the arrays, which slides by one each step. The arrays may be shorter than the nodes are many.
 */
abstract class Wave {
    /** With its header an array fills whole cache lines, so those that are made together are aligned alike. */
    static final int LANES = 382;

    private static final int STRIDE = 64;

    /** For each kind of coefficient, the entry that each lane works on. */
    final double[][] window;

    final int lanes;
    private final double[][] coefficients;
    private final int first;

    Wave(double[][] coefficients, int nodes, int batch) {
        this.coefficients = coefficients;
        this.first = batch * LANES;
        this.lanes = Math.min(LANES, nodes - first);
        this.window = new double[coefficients.length][lanes];
    }

    final int node(int lane) {
        return first + lanes - 1 - lane;
    }

    /** One step in these lanes. If {@code arrives}, the last of them is at its node's own position, where it ends. */
    abstract void step(int from, int to, boolean arrives);

    final void run(Pipeline pipeline, int batch) {
        int end = Math.min(first + lanes, coefficients[0].length);
        int steps = end + lanes - 1;
        for (int front = 0; front < steps; front++) {
            int back = front - lanes + 1;
            if (front % STRIDE == 0) {
                pipeline.leave(batch, back);
                pipeline.await(batch, front + STRIDE);
            }
            for (int c = 0; c < window.length; c++) {
                System.arraycopy(window[c], 1, window[c], 0, lanes - 1);
                window[c][lanes - 1] = front < end ? coefficients[c][front] : 0;
            }
            int past = front - first;
            int unfinished = lanes - Math.max(0, past + 1) / 2;
            int to = Math.min(unfinished, end - back);
            step(Math.max(0, -back), to, to == unfinished && past >= 0 && past % 2 == 0);
            for (int c = 0; c < window.length && back >= 0; c++) {
                coefficients[c][back] = window[c][0];
            }
        }
    }
}
