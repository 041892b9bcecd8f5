package org.wendroff.internal.context;

import java.util.Collections;
import java.util.List;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.Field;

/** Polynomial values held one number at a time. */
final class PlainValues<T> implements PolynomialValues<T> {
    private final Field<T> field;
    private final List<T> points;
    private final List<T> weights;
    private List<T> current;
    private List<T> previous;

    PlainValues(Field<T> field, List<T> points, List<T> weights) {
        this.field = field;
        this.points = points;
        this.weights = weights;
        this.current = Collections.nCopies(points.size(), field.one());
        this.previous = Collections.nCopies(points.size(), field.zero());
    }

    @Override
    public void advance(T beta, T gamma) {
        List<T> next = Lists.tabulate(
                points.size(),
                j -> field.subtract(
                        field.multiply(field.subtract(points.get(j), beta), current.get(j)),
                        field.multiply(gamma, previous.get(j))));
        previous = current;
        current = next;
    }

    @Override
    public List<T> normAndMean() {
        List<T> terms = Lists.zip(weights, current, (w, p) -> field.multiply(w, field.multiply(p, p)));
        T norm = field.sum(terms);
        return List.of(
                norm,
                field.isZero(norm) ? norm : field.divide(field.sum(Lists.zip(terms, points, field::multiply)), norm));
    }

    @Override
    public boolean vanishes() {
        return current.stream().allMatch(field::isZero);
    }
}
