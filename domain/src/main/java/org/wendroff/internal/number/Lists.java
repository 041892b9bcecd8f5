package org.wendroff.internal.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Short forms for building unmodifiable lists. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> tabulate(int size, IntFunction<? extends T> entry) {
        Object[] entries = new Object[size];
        for (int i = 0; i < size; i++) {
            entries[i] = entry.apply(i);
        }
        return of(entries);
    }

    public static <S, T> List<T> map(List<S> list, Function<? super S, ? extends T> function) {
        // A loop of its own spares each entry a call that the compiler cannot inline.
        Object[] entries = new Object[list.size()];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = function.apply(list.get(i));
        }
        return of(entries);
    }

    @SuppressWarnings("unchecked") // The callers have put nothing else in.
    private static <T> List<T> of(Object[] entries) {
        return (List<T>) List.of(entries);
    }

    public static <R, S, T> List<T> zip(
            List<R> first, List<S> second, BiFunction<? super R, ? super S, ? extends T> function) {
        return tabulate(first.size(), i -> function.apply(first.get(i), second.get(i)));
    }

    public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        return tabulate(
                first.size() + second.size(), i -> i < first.size() ? first.get(i) : second.get(i - first.size()));
    }

    public static <T> List<T> flatten(List<? extends List<T>> lists) {
        List<T> all = new ArrayList<>();
        for (List<T> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }

    public static <T> List<T> reversed(List<T> list) {
        return tabulate(list.size(), i -> list.get(list.size() - 1 - i));
    }

    public static <T> List<List<T>> transpose(List<List<T>> rows) {
        return tabulate(rows.get(0).size(), j -> map(rows, row -> row.get(j)));
    }

    /** What the function gives for each entry; nothing as soon as it gives nothing for one. */
    public static <S, T> Optional<List<T>> all(List<S> list, Function<? super S, Optional<T>> function) {
        List<T> results = list.stream()
                .map(function)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        return Optional.of(results).filter(found -> found.size() == list.size());
    }

    public static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    /** A list that can be changed, of so many copies. */
    public static <T> List<T> filled(int size, T value) {
        return new ArrayList<>(Collections.nCopies(size, value));
    }
}
