package org.wendroff.internal.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Scaled;

/**
 * All eigenvalues, in about ten passes over the matrix for each. Counts cut the range until every interval holds one
 * eigenvalue. There the determinant changes its sign, and interpolation closes in on its zero.
 */
final class Bisection<T> {
    /** About what it costs to choose a bracket's next point, in arithmetic steps. */
    private static final int STEPS_PER_POINT = 64;

    private final Operator<T> operator;
    private final RealArithmetic<T> real;
    private final ExtendedRangeArithmetic<T> wide;
    private final T epsilon;
    private final T floor;

    /** How far off a guess is likely to be, in tolerances. */
    private final T guessError;

    /** So near to an eigenvalue, a count and a sign may disagree. */
    private final T doubt;

    private final List<T> found = new ArrayList<>();

    /** It holds the eigenvalues whose ranks run from {@code first} up to, but without, {@code end}. */
    private record Interval<T>(T low, T high, int first, int end) {}

    private Bisection(Operator<T> operator, T width) {
        this.operator = operator;
        this.real = operator.real;
        this.wide = operator.wide;
        this.epsilon = real.epsilon();
        this.guessError = real.divide(operator.context.resultEpsilon(), epsilon);
        this.floor = operator.context.confirmsDigits()
                ? width
                : real.max(operator.leastScale(), real.multiply(width, epsilon));
        this.doubt = real.multiply(
                real.multiply(width, epsilon), real.from(operator.countingError() + operator.signError()));
    }

    /**
     * The eigenvalues, which all lie between these two positions.
     *
     * @param guesses one for each eigenvalue, ascending, or none; good ones save passes, and bad ones do no harm
     */
    static <T> List<T> eigenvalues(Operator<T> operator, T low, T high, List<T> guesses) {
        return new Bisection<>(operator, operator.real.subtract(high, low)).search(low, high, guesses);
    }

    private List<T> search(T low, T high, List<T> guesses) {
        int first = operator.counts(List.of(low))[0];
        List<Interval<T>> open = List.of(new Interval<>(low, high, first, first + operator.order));
        if (guesses.size() > 1) {
            List<T> between = Lists.zip(guesses.subList(1, guesses.size()), guesses, this::middle);
            open = parts(open, Lists.map(between, cut -> real.compare(cut, high) > 0 ? high : real.max(cut, low)));
        }
        List<Bracket> brackets = isolate(open);
        if (!guesses.isEmpty()) {
            brackets.forEach(bracket -> bracket.startAt(guesses.get(bracket.interval.first - first)));
        }
        refine(brackets);
        return found.stream().sorted(real::compare).toList();
    }

    /** At least the spacing of the numbers near a position. */
    private T tolerance(T position) {
        return real.multiply(epsilon, real.max(real.abs(position), floor));
    }

    private T middle(T low, T high) {
        return real.scale(real.add(low, high), -1);
    }

    /** Cuts each interval into as many parts as it has eigenvalues. Those that no cut can part are found at once. */
    private List<Bracket> isolate(List<Interval<T>> intervals) {
        List<Bracket> brackets = new ArrayList<>();
        List<Interval<T>> open = intervals;
        while (!open.isEmpty()) {
            List<Interval<T>> crowded = new ArrayList<>();
            for (Interval<T> interval : open) {
                int count = interval.end - interval.first;
                if (count == 1) {
                    brackets.add(new Bracket(interval));
                } else if (real.compare(
                                real.subtract(interval.high, interval.low), real.scale(tolerance(interval.high), 1))
                        <= 0) {
                    found.addAll(Collections.nCopies(count, middle(interval.low, interval.high)));
                } else {
                    crowded.add(interval);
                }
            }
            open = crowded.isEmpty() ? crowded : parts(crowded, evenCuts(crowded));
        }
        return brackets;
    }

    private List<T> evenCuts(List<Interval<T>> intervals) {
        List<T> cuts = new ArrayList<>();
        for (Interval<T> interval : intervals) {
            int count = interval.end - interval.first;
            T step = real.divide(real.subtract(interval.high, interval.low), real.from(count));
            for (int i = 1; i < count; i++) {
                cuts.add(real.add(interval.low, real.multiply(step, real.from(i))));
            }
        }
        return cuts;
    }

    /**
     * The parts that hold an eigenvalue, where each interval has one cut fewer than eigenvalues. Rounding may make a count fall,
     * and it is then held at the one before.
     */
    private List<Interval<T>> parts(List<Interval<T>> intervals, List<T> cuts) {
        int[] counts = operator.counts(cuts);
        List<Interval<T>> parts = new ArrayList<>();
        int next = 0;
        for (Interval<T> interval : intervals) {
            T low = interval.low;
            int first = interval.first;
            for (int left = interval.end - interval.first; left > 0; left--) {
                T high = left == 1 ? interval.high : cuts.get(next);
                int end = left == 1 ? interval.end : Math.max(first, Math.min(counts[next++], interval.end));
                if (end > first) {
                    parts.add(new Interval<>(low, high, first, end));
                }
                low = high;
                first = end;
            }
        }
        return parts;
    }

    private void refine(List<Bracket> brackets) {
        List<Bracket> open = brackets;
        while (!open.isEmpty()) {
            List<Bracket> round = open;
            List<Scaled<T>> values = operator.determinants(Lists.map(round, bracket -> bracket.point));
            int[] sides = sides(round, values);
            List<Boolean> closed = operator.context.parallelism.tabulate(
                    "eigenvalues",
                    round.size(),
                    STEPS_PER_POINT,
                    i -> round.get(i).narrow(sides[i], values.get(i)));
            open = IntStream.range(0, round.size())
                    .filter(i -> !closed.get(i))
                    .mapToObj(round::get)
                    .toList();
        }
        brackets.forEach(bracket -> found.add(bracket.point));
    }

    /**
     * 1 for each point below its eigenvalue, −1 above it, and 0 on it. The determinant's sign tells, but for near an end of
     * the interval, where it may be that of a neighbour's far side.
     */
    private int[] sides(List<Bracket> round, List<Scaled<T>> values) {
        int[] sides = new int[round.size()];
        Arrays.setAll(sides, i -> wide.signum(values.get(i)) * (round.get(i).interval.first % 2 == 0 ? 1 : -1));
        List<Integer> doubtful = IntStream.range(0, round.size())
                .filter(i -> !wide.isFinite(values.get(i)) || round.get(i).isNearAnEnd())
                .boxed()
                .toList();
        if (!doubtful.isEmpty()) {
            int[] counts = operator.counts(Lists.map(doubtful, i -> round.get(i).point));
            for (int k = 0; k < counts.length; k++) {
                sides[doubtful.get(k)] = counts[k] <= round.get(doubtful.get(k)).interval.first ? 1 : -1;
            }
        }
        return sides;
    }

    private record Sample<T>(T point, Scaled<T> value) {}

    /** The search for one eigenvalue. As in Brent's method, steps must shrink, or else the bracket is halved. */
    private final class Bracket {
        private final Interval<T> interval;

        /** The last three, the newest first. */
        private final List<Sample<T>> samples = new ArrayList<>();

        private T low;
        private T high;
        private T point;
        private T lastMove;
        private T moveBefore;
        private boolean isGuessed;

        /** How many steps in a row have been too short to take. */
        private int stalls;

        Bracket(Interval<T> interval) {
            this.interval = interval;
            this.low = interval.low;
            this.high = interval.high;
            this.point = middle(low, high);
            this.lastMove = real.subtract(high, low);
            this.moveBefore = lastMove;
        }

        void startAt(T guess) {
            isGuessed = real.compare(low, guess) < 0 && real.compare(guess, high) < 0;
            point = isGuessed ? guess : point;
        }

        boolean isNearAnEnd() {
            return real.compare(real.subtract(point, interval.low), doubt) < 0
                    || real.compare(real.subtract(interval.high, point), doubt) < 0;
        }

        /** Takes what is known at the point, chooses the next point, and returns whether that one is the answer. */
        boolean narrow(int side, Scaled<T> value) {
            if (side == 0) {
                return true;
            }
            if (side > 0) {
                low = point;
            } else {
                high = point;
            }
            samples.add(0, new Sample<>(point, value));
            samples.subList(Math.min(3, samples.size()), samples.size()).clear();
            T width = real.subtract(high, low);
            T tolerance = tolerance(point);
            boolean closed = real.compare(width, real.scale(tolerance, 1)) <= 0;
            // A guess is expected to have the digits of a result, so the second point lies that far beyond it.
            Optional<T> inward = isGuessed && samples.size() == 1 && !closed
                    ? Optional.of(real.multiply(tolerance, guessError))
                    : step(closed ? 2 : 3).map(step -> side > 0 ? step : real.negate(step));
            T move = inward.flatMap(step -> closed ? within(step, width) : cautious(step, width, tolerance))
                    .orElse(real.scale(width, -1));
            moveBefore = lastMove;
            lastMove = move;
            point = side > 0 ? real.add(low, move) : real.subtract(high, move);
            return closed;
        }

        private Optional<T> within(T step, T width) {
            return Optional.of(step).filter(s -> real.signum(s) >= 0 && real.compare(s, width) <= 0);
        }

        /** A step that has stalled is overshot, further each time, to close the bracket from its far side. */
        private Optional<T> cautious(T step, T width, T tolerance) {
            T least = real.scale(tolerance, 2L * stalls);
            if (real.compare(real.abs(step), least) <= 0) {
                stalls++;
                return Optional.of(least).filter(s -> real.compare(real.scale(s, 1), width) < 0);
            }
            stalls = 0;
            return within(step, width)
                    .filter(s -> real.compare(real.scale(s, 1), moveBefore) <= 0)
                    .map(s -> real.compare(real.add(s, tolerance), width) < 0 ? s : real.subtract(width, tolerance));
        }

        /**
         * The way from the newest sample to the zero of the line through two, or of the (x − λ)/(a + bx) through three. The
         * other eigenvalues make the determinant grow steeply, which the denominator follows.
         */
        private Optional<T> step(int most) {
            if (samples.size() < 2) {
                return Optional.empty();
            }
            Sample<T> newest = samples.get(0);
            Sample<T> second = samples.get(1);
            if (wide.isZero(second.value)) {
                return Optional.empty();
            }
            // With r = f_0 / f_i and d = x_i − x_0, the step s satisfies r (d − s) + s = c d for each i and one
            // constant c.
            T r = wide.narrow(wide.divide(newest.value, second.value));
            T d = real.subtract(second.point, newest.point);
            T above = real.multiply(r, d);
            T below = real.subtract(r, real.one());
            if (Math.min(most, samples.size()) == 3 && !wide.isZero(samples.get(2).value)) {
                T q = wide.narrow(wide.divide(newest.value, samples.get(2).value));
                T e = real.subtract(samples.get(2).point, newest.point);
                above = real.multiply(real.subtract(r, q), real.multiply(d, e));
                below = real.subtract(real.multiply(below, e), real.multiply(real.subtract(q, real.one()), d));
            }
            return real.isZero(below)
                    ? Optional.empty()
                    : Optional.of(real.divide(above, below)).filter(real::isFinite);
        }
    }
}
