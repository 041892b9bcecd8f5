package org.wendroff.internal.precision;

import java.util.AbstractList;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.OrderedField;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;

/** Exact values that may lie beyond their type: each has its text and its digits, and perhaps a number. */
public final class SpelledValues<T> extends AbstractList<T> implements Values<T>, RandomAccess {
    private final int size;
    private final IntFunction<String> texts;
    private final IntFunction<Optional<T>> numbers;
    private final Digits digits;
    private final OrderedField<T> field;

    /** As {@link Values#approximate}. */
    public interface Digits {
        Rational of(int index, int bits);
    }

    public SpelledValues(
            OrderedField<T> field,
            int size,
            IntFunction<String> texts,
            IntFunction<Optional<T>> numbers,
            Digits digits) {
        this.field = field;
        this.size = size;
        this.texts = texts;
        this.numbers = numbers;
        this.digits = digits;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public T get(int index) {
        return numbers.apply(Objects.checkIndex(index, size))
                .orElseThrow(() -> new ArithmeticException("value " + index + " is " + text(index)
                        + ", which is irrational; text() and approximate() give it"));
    }

    @Override
    public String text(int index) {
        return texts.apply(index);
    }

    @Override
    public boolean isInRange(int index) {
        return numbers.apply(index).isPresent();
    }

    @Override
    public Rational exact(int index) {
        return field.toRational(get(index));
    }

    @Override
    public Rational approximate(int index, int bits) {
        return digits.of(index, bits);
    }

    @Override
    public double[] toDoubles() {
        return IntStream.range(0, size)
                .mapToDouble(i -> approximate(i, 64).doubleValue())
                .toArray();
    }

    @Override
    public String toString() {
        return Lists.tabulate(size, texts).toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpelledValues<?> that ? toString().equals(that.toString()) : super.equals(other);
    }

    @Override
    public int hashCode() {
        return IntStream.range(0, size).allMatch(this::isInRange)
                ? super.hashCode()
                : toString().hashCode();
    }
}
