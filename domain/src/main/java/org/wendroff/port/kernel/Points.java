package org.wendroff.port.kernel;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.Field;

/**
 * Ascending points, each the unevaluated sum of a base and an offset. A free point is based on its nearer node, so its
 * distance from every other point keeps full relative accuracy. The lists are not copied.
 *
 * @param base a base for each point
 * @param offset an offset for each point, which is often 0
 * @param <T> the type of the numbers
 */
public record Points<T>(List<T> base, List<T> offset) {
    /** Returns these values as points without offsets. */
    public static <T> Points<T> at(Field<T> field, List<T> values) {
        return new Points<>(values, Collections.nCopies(values.size(), field.zero()));
    }

    /** Returns the points of all the parts, in order. */
    public static <T> Points<T> join(List<Points<T>> parts) {
        return new Points<>(
                Lists.flatten(Lists.map(parts, Points::base)), Lists.flatten(Lists.map(parts, Points::offset)));
    }

    /** Returns the number of points. */
    public int size() {
        return base.size();
    }

    /** Returns the points from one index up to, but without, another. */
    public Points<T> slice(int from, int to) {
        return new Points<>(base.subList(from, to), offset.subList(from, to));
    }

    /** Returns point i, rounded to one number. */
    public T value(Field<T> field, int i) {
        return field.add(base.get(i), offset.get(i));
    }

    /** Returns point i of these less point j of the others: the bases' difference plus that of the offsets. */
    public T minus(Field<T> field, int i, Points<T> others, int j) {
        return field.add(
                field.subtract(base.get(i), others.base.get(j)), field.subtract(offset.get(i), others.offset.get(j)));
    }

    /** Returns the points in another type of number. */
    public <U> Points<U> map(Function<? super T, ? extends U> function) {
        return new Points<>(Lists.map(base, function), Lists.map(offset, function));
    }
}
