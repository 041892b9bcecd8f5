package org.wendroff.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A value in a report: a tree like JSON's, whose leaves know what kind of number they are. */
sealed interface Node permits Node.Words, Node.Flag, Node.Literal, Node.Pair, Node.Items, Node.Group, Numeral {
    /** A name or a sentence. It may come from the user, so every format escapes it. */
    record Words(String text) implements Node {}

    record Flag(boolean value) implements Node {}

    /** An exact input as it was typed: a decimal, a fraction, a multiple of π or a complex point. */
    record Literal(String text) implements Node {}

    /** A complex number. */
    record Pair(Numeral re, Numeral im) implements Node {
        boolean isZero() {
            return re.isZero() && im.isZero();
        }
    }

    /** A list whose elements are made as they are read, so that a dense matrix takes no more memory than its band. */
    record Items(int size, IntFunction<? extends Node> element) implements Node {
        static <E> Items of(List<E> list, Function<? super E, ? extends Node> node) {
            return new Items(list.size(), i -> node.apply(list.get(i)));
        }

        /** Visits every element now, in case the list computes it on demand and fails. */
        static <E> Items gathered(List<E> list, Function<? super E, Node> node) {
            return of(list.stream().<Node>map(node).toList(), Function.identity());
        }

        Node get(int index) {
            return element.apply(index);
        }

        /** An element of a list of lists. */
        Items row(int index) {
            return (Items) get(index);
        }

        Stream<Node> stream() {
            return IntStream.range(0, size).mapToObj(this::get);
        }
    }

    /** Named values, in order. */
    record Group(List<Map.Entry<String, Node>> entries) implements Node {
        static Group of(String name, Node value) {
            return new Group(List.of(Map.entry(name, value)));
        }

        Group and(String name, Node value) {
            List<Map.Entry<String, Node>> more = new ArrayList<>(entries);
            more.add(Map.entry(name, value));
            return new Group(more);
        }

        Node get(String name) {
            return find(name).orElseThrow();
        }

        Optional<Node> find(String name) {
            return entries.stream()
                    .filter(entry -> entry.getKey().equals(name))
                    .findFirst()
                    .map(Map.Entry::getValue);
        }
    }
}
