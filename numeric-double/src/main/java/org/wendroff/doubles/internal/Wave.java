package org.wendroff.doubles.internal;

import java.util.Arrays;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Pipeline;

/**
 * A batch of nodes that sweep together. Each lane has a few successive nodes, and stands one position behind the next lane,
 * whose nodes are earlier. So the lanes' coefficients are a window on the arrays, which slides by one when each of a lane's
 * nodes has taken its step.
 */
final class Wave {
    /** With its header an array fills whole cache lines, so those that are made together are aligned alike. */
    static final int LANES = 190;

    /** Sliding the window costs a quarter of a step, so several nodes share it. */
    static final int BATCH = 4 * LANES;

    private static final int STRIDE = 64;

    private final double[][] coefficients;
    private final double[][] window;
    private final int first;
    private final int count;
    private final int depth;
    private final int width;

    /** One node of each lane, at work on the window. */
    interface Lanes {
        /** One step in these lanes. If {@code arrives}, the last of them is at its node's own position, where it ends. */
        void step(int from, int to, boolean arrives);
    }

    interface Geometry {
        /** The lanes for the nodes with these indices. The window has an array for each kind of coefficient. */
        Lanes lanes(double[][] window, int[] nodes);
    }

    private Wave(double[][] coefficients, int first, int count) {
        this.coefficients = coefficients;
        this.first = first;
        this.count = count;
        this.depth = (count + LANES - 1) / LANES;
        this.width = (count + depth - 1) / depth;
        this.window = new double[coefficients.length][width];
    }

    /** Adds so many nodes to the coefficients, whose arrays may be shorter than that. */
    static void sweep(Parallelism parallelism, double[][] coefficients, int nodes, Geometry geometry) {
        Pipeline.run(parallelism, nodes, coefficients[0].length, BATCH, (pipeline, batch) -> {
            int first = batch * BATCH;
            new Wave(coefficients, first, Math.min(BATCH, nodes - first)).run(geometry, pipeline, batch);
        });
    }

    private int node(int lane, int turn) {
        return first + (width - 1 - lane) * depth + turn;
    }

    private void run(Geometry geometry, Pipeline pipeline, int batch) {
        Lanes[] turns = new Lanes[depth];
        Arrays.setAll(turns, turn -> geometry.lanes(window, nodes(turn)));
        int end = Math.min(first + count, coefficients[0].length);
        for (int back = 1 - width; back < end; back++) {
            int front = back + width - 1;
            if (front % STRIDE == 0) {
                pipeline.leave(batch, back);
                pipeline.await(batch, front + STRIDE);
            }
            for (int c = 0; c < window.length; c++) {
                System.arraycopy(window[c], 1, window[c], 0, width - 1);
                window[c][width - 1] = front < end ? coefficients[c][front] : 0;
            }
            for (int turn = 0; turn < depth; turn++) {
                step(turns[turn], turn, back, Math.min(width, end - back));
            }
            for (int c = 0; c < window.length && back >= 0; c++) {
                coefficients[c][back] = window[c][0];
            }
        }
    }

    /** Lane 0 may lack a node for its last turns. It is given one, and stays idle. */
    private int[] nodes(int turn) {
        int[] nodes = new int[width];
        Arrays.setAll(nodes, lane -> Math.min(node(lane, turn), first + count - 1));
        return nodes;
    }

    /** Lane i is at the position back + i, and works from position 0 up to its node's own. */
    private void step(Lanes lanes, int turn, int back, int limit) {
        int from = Math.max(node(0, turn) < first + count ? 0 : 1, -back);
        int ahead = node(0, turn) - back;
        int last = Math.floorDiv(ahead, depth + 1);
        int to = Math.min(limit, last + 1);
        if (from < to) {
            lanes.step(from, to, last < limit && ahead % (depth + 1) == 0);
        }
    }
}
