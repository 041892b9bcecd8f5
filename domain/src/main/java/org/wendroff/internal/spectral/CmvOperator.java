package org.wendroff.internal.spectral;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.SzegoStep;
import org.wendroff.internal.number.Vectors;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.RowMass;
import org.wendroff.port.kernel.SzegoShears;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** A CMV matrix, seen through the unit numbers v_k = z Φ_k / Φ*_k. At an eigenvalue, b_n v_{n−1} = 1. */
public final class CmvOperator<T> extends Operator<T> {
    private final VerblunskyCoefficients<T> matrix;
    private final List<Scaled<T>> rhoSquared;
    private final Complexes<T> complexes;
    private final SzegoStep<T> szego;
    private final Supplier<SzegoShears<T>> shears;

    /**
     * An eigenvector.
     *
     * @param masses ω |φ_k(z)|², which sum to 1
     * @param phases the v_k
     * @param twist the row at which the two recurrences are joined
     * @param mismatch the sine of the angle between their phases there
     */
    public record Mode<T>(List<Scaled<T>> masses, List<Complex<T>> phases, int twist, T mismatch) {}

    public CmvOperator(RoundedContext<T> context, VerblunskyCoefficients<Scaled<T>> matrix) {
        super(context, matrix.order());
        this.matrix = matrix.map(wide::narrow);
        this.rhoSquared = matrix.rhoSquared();
        this.complexes = new Complexes<>(real);
        this.szego = new SzegoStep<>(real, context.tiny());
        this.shears = new Lazy<>(() -> SzegoShears.of(real, this.matrix));
    }

    @Override
    public T position(Real point) {
        return context.principalAngle(point);
    }

    @Override
    public Scaled<T> value(T position) {
        return wide.of(position);
    }

    @Override
    public List<T> eigenvalues() {
        return search(List.of());
    }

    /** The search starts a little before 0, so that an eigenvalue at 1 is not given as almost a whole turn. */
    private List<T> search(List<T> guesses) {
        T start = real.negate(real.scale(real.epsilon(), context.confirmsDigits() ? 20 : 6));
        T turn = real.scale(real.pi(), 1);
        return Bisection.eigenvalues(
                this,
                start,
                real.add(start, turn),
                guesses.stream()
                        .map(angle -> real.compare(angle, start) < 0 ? real.add(angle, turn) : angle)
                        .sorted(real::compare)
                        .toList());
    }

    /** An eigenvalue may have crossed the angle 0 either way, which turns the list by one. */
    @Override
    public List<T> eigenvaluesNear(List<T> positions) {
        List<T> found = search(positions);
        T turn = real.scale(real.pi(), 1);
        Function<List<T>, T> miss = list -> new Vectors<>(real).maxAbs(Lists.zip(list, positions, real::subtract));
        return IntStream.of(0, -1, 1)
                .mapToObj(shift -> Lists.<T>tabulate(order, j -> {
                    T angle = found.get(Math.floorMod(j + shift, order));
                    long turns = Math.round(real.toDouble(real.subtract(angle, positions.get(j))) / (2 * Math.PI));
                    return real.subtract(angle, real.multiply(turn, real.from(turns)));
                }))
                .min(Comparator.comparing(miss, real::compare))
                .orElseThrow();
    }

    @Override
    public int[] counts(List<T> positions) {
        List<Complex<T>> points = points(positions);
        int[] counts = context.kernels.phaseCounts(matrix, points, context.tiny());
        for (int i = 0; i < counts.length; i++) {
            double middle = real.signum(points.get(i).im()) < 0 ? -Math.PI / 2 : Math.PI / 2;
            if (counts[i] != Kernels.NO_COUNT) {
                counts[i] += order * (int) Math.round((real.toDouble(positions.get(i)) - middle) / (2 * Math.PI));
            }
        }
        return counts;
    }

    /** The constant is read in the middle of the widest gap. The points ascend in [0, 2π), so negative ones come last. */
    @Override
    public int[] ranks(List<T> positions) {
        IntPredicate wraps = j -> real.signum(positions.get(j)) < 0;
        IntToDoubleFunction angle = j ->
                real.toDouble(positions.get(j % order)) + 2 * Math.PI * (j / order + (wraps.test(j % order) ? 1 : 0));
        int widest = IntStream.range(0, order)
                .boxed()
                .max(Comparator.comparingDouble(j -> angle.applyAsDouble(j + 1) - angle.applyAsDouble(j)))
                .orElseThrow();
        T middle = context.from((angle.applyAsDouble(widest) + angle.applyAsDouble(widest + 1)) / 2);
        int constant = counts(List.of(middle))[0] - widest - 1;
        return IntStream.range(0, order)
                .map(j -> constant + j - (wraps.test(j) ? order : 0))
                .toArray();
    }

    @Override
    public int countingError() {
        return 16;
    }

    /**
     * Each step of {@link SzegoShears} keeps the order of directions, and θ turns the pair by θ/2 before it. So steps that each
     * err in direction by E give a sign that is true within 2E of θ. With u = ε/2, E is at most 17u: 1.5u from h, 2.3u from the
     * product with it, 4.1u from the first shear, and 9.1u from the second, the roundings of l and κ included. Rounding the
     * angle and its probe adds 2ε to those 17ε.
     */
    @Override
    public int signError() {
        return 20;
    }

    @Override
    public List<Scaled<T>> determinants(List<T> positions) {
        return context.kernels.circleDeterminants(shears.get(), halves(positions));
    }

    private List<Complex<T>> halves(List<T> positions) {
        return points(Lists.map(positions, angle -> real.scale(angle, -1)));
    }

    private List<Complex<T>> points(List<T> angles) {
        return context.parallelism.tabulate(
                "sines", angles.size(), context.digits(), i -> Complexes.polar(real, angles.get(i)));
    }

    @Override
    public List<T> gaps(List<T> positions) {
        T turn = real.scale(real.pi(), 1);
        return Lists.tabulate(order, j -> {
            T gap = real.subtract(positions.get((j + 1) % order), positions.get(j));
            return real.signum(gap) < 0 ? real.add(gap, turn) : gap;
        });
    }

    @Override
    T leastScale() {
        return real.one();
    }

    @Override
    List<RowMass<T>> rowMasses(List<T> positions, List<Integer> twists, int row) {
        return context.kernels.circleMasses(shears.get(), halves(positions), twists, row);
    }

    @Override
    List<T> couplings() {
        return matrix.rhoSquared();
    }

    @Override
    Twisted<T> twisted(T position, OptionalInt twist) {
        Mode<T> mode = mode(position, twist);
        return new Twisted<>(mode.masses(), mode.twist(), mode.mismatch());
    }

    public Mode<T> mode(T eigenvalue) {
        return mode(eigenvalue, OptionalInt.empty());
    }

    /**
     * Runs the recurrence from both ends and joins the two where they agree. Backwards, conj(z) v_{k+1} steps to v_k as
     * v_k steps to conj(z) v_{k+1}, with −α_k for α_k. Either way a step multiplies |φ|² by |1 − α v|² / ρ².
     */
    private Mode<T> mode(T eigenvalue, OptionalInt row) {
        Complex<T> z = Complexes.polar(real, eigenvalue);
        Complex<T> one = complexes.of(real.one());
        List<Complex<T>> down = Lists.filled(order, z);
        List<Complex<T>> up = Lists.filled(order, complexes.conjugate(matrix.boundary()));
        List<T> downGain = Lists.filled(order, real.one());
        List<T> upGain = Lists.filled(order, real.one());
        for (int k = 0; k < order - 1; k++) {
            Complex<T> factor =
                    szego.factor(matrix.alpha().get(k), matrix.rhoSquared().get(k), down.get(k));
            downGain.set(k, complexes.norm(factor));
            down.set(k + 1, szego.advance(z, down.get(k), szego.rotation(factor, downGain.get(k))));
            int back = order - 2 - k;
            Complex<T> w = complexes.multiply(complexes.conjugate(z), up.get(back + 1));
            factor = szego.factor(
                    complexes.negate(matrix.alpha().get(back)),
                    matrix.rhoSquared().get(back),
                    w);
            upGain.set(back, complexes.norm(factor));
            up.set(back, szego.advance(one, w, szego.rotation(factor, upGain.get(back))));
        }
        int twist = row.orElseGet(() -> twist(k -> complexes.norm(complexes.subtract(down.get(k), up.get(k)))));
        List<Scaled<T>> masses = outwardFrom(
                twist,
                k -> wide.divide(rhoSquared.get(k), wide.of(downGain.get(k))),
                k -> wide.divide(rhoSquared.get(k - 1), wide.of(upGain.get(k - 1))));
        return new Mode<>(
                wide.normalised(masses),
                Lists.concat(down.subList(0, twist + 1), up.subList(twist + 1, order)),
                twist,
                complexes
                        .multiply(down.get(twist), complexes.conjugate(up.get(twist)))
                        .im());
    }

    /** The g_k in dθ = Σ Im(g_k dα_k) for a mode's angle θ: −2 ω |φ_k|² v_k conj(1 − α_k v_k) / ρ_k². */
    public List<Complex<T>> gradient(Mode<T> mode) {
        return Lists.tabulate(order - 1, k -> {
            Complex<T> v = mode.phases().get(k);
            T size = wide.narrow(wide.divide(mode.masses().get(k), rhoSquared.get(k)));
            Complex<T> factor =
                    szego.factor(matrix.alpha().get(k), matrix.rhoSquared().get(k), v);
            return complexes.scale(complexes.multiply(v, factor), real.scale(real.negate(size), 1));
        });
    }
}
