package org.wendroff.internal.kernel;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.Field;

/**
 * Ascending points, each a base plus an offset. A free point is based on its nearer node, so its distance from every
 * other point keeps full relative accuracy.
 */
public record Points<T>(List<T> base, List<T> offset) {
    public static <T> Points<T> at(Field<T> field, List<T> values) {
        return new Points<>(values, Collections.nCopies(values.size(), field.zero()));
    }

    public static <T> Points<T> join(List<Points<T>> parts) {
        return new Points<>(
                Lists.flatten(Lists.map(parts, Points::base)), Lists.flatten(Lists.map(parts, Points::offset)));
    }

    public int size() {
        return base.size();
    }

    public Points<T> slice(int from, int to) {
        return new Points<>(base.subList(from, to), offset.subList(from, to));
    }

    public T value(Field<T> field, int i) {
        return field.add(base.get(i), offset.get(i));
    }

    /** Point i of these less point j of the others. */
    public T minus(Field<T> field, int i, Points<T> others, int j) {
        return field.add(
                field.subtract(base.get(i), others.base.get(j)), field.subtract(offset.get(i), others.offset.get(j)));
    }

    public <U> Points<U> map(Function<T, U> function) {
        return new Points<>(Lists.map(base, function), Lists.map(offset, function));
    }
}
