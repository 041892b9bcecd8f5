package org.wendroff.internal.rule;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Lists whose entries are made as they are read. A million objects that stay alive cost more in collection than in arithmetic. */
public final class Views {
    private Views() {}

    public static <E> List<E> of(int size, IntFunction<? extends E> entry) {
        final class View extends AbstractList<E> implements RandomAccess {
            @Override
            public E get(int index) {
                return entry.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        }
        return new View();
    }

    public static <S, E> List<E> map(List<S> list, Function<? super S, ? extends E> function) {
        return of(list.size(), i -> function.apply(list.get(i)));
    }
}
