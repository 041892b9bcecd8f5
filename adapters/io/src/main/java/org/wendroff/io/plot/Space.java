package org.wendroff.io.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wendroff.problem.Problem;
import org.wendroff.value.Real;

/** All that a figure draws differently on the line and on the circle. */
enum Space {
    LINE("Jacobi", "$P$", 24, 0, 0) {
        @Override
        Track layOut(Figure figure) {
            return figure.addLine();
        }

        /** The line's scale fits its spectrum already. */
        @Override
        Optional<Stretch> around(List<Real> ascending, boolean faults, Track track) {
            Real low = ascending.get(0);
            Real high = ascending.get(ascending.size() - 1);
            return faults
                    ? Optional.of(new Stretch(low, high, track.place(high) - track.place(low)))
                    : Optional.empty();
        }
    },
    CIRCLE("CMV", "Ψ", 12, 1, 2) {
        @Override
        Track layOut(Figure figure) {
            return figure.addRings();
        }

        /** The arc starts after the widest gap, and is turned back if it would end past a full turn. */
        @Override
        Optional<Stretch> around(List<Real> ascending, boolean faults, Track track) {
            int n = ascending.size();
            ToDoubleFunction<Integer> gapBefore = i -> ascending.get(i).doubleValue()
                    - ascending.get((i + n - 1) % n).doubleValue()
                    + (i == 0 ? 2 * Math.PI : 0);
            int start = IntStream.range(0, n)
                    .boxed()
                    .max(Comparator.comparingDouble(gapBefore))
                    .orElseThrow();
            Real low = ascending.get(start);
            Real high =
                    start == 0 ? ascending.get(n - 1) : ascending.get(start - 1).plusTurns(1);
            int turns = -(int) (high.doubleValue() / (2 * Math.PI));
            double share = (high.doubleValue() - low.doubleValue()) / (2 * Math.PI);
            return Optional.of(new Stretch(low.plusTurns(turns), high.plusTurns(turns), share));
        }
    };

    final String matrix;
    final String polynomial;

    /** The largest order at which the zeros of every polynomial are drawn. */
    final int zerosUpTo;

    final int firstBand;

    /** How many turns from a close-up its points may lie. */
    final int windings;

    /** A part of the track, with its share of the whole. */
    record Stretch(Real low, Real high, double share) {}

    Space(String matrix, String polynomial, int zerosUpTo, int firstBand, int windings) {
        this.matrix = matrix;
        this.polynomial = polynomial;

        this.zerosUpTo = zerosUpTo;
        this.firstBand = firstBand;
        this.windings = windings;
    }

    static Space of(Problem problem) {
        return problem instanceof Problem.Circle ? CIRCLE : LINE;
    }

    /** Draws the spectra and the coefficients, and returns the track of the spectra. */
    abstract Track layOut(Figure figure);

    /** The shortest stretch that holds these points, which are those at fault or else the spectrum, if it may need a close-up. */
    abstract Optional<Stretch> around(List<Real> ascending, boolean faults, Track track);
}
