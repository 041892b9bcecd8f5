package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/**
 * Mends the cells that splitting at spaces has torn: MATLAB's {@code 0.6 + 0.8i}, NumPy's {@code 1. +0.j}, {@code 1.5 ×
 * 10^3}, a value and its footnote's mark, a name and its unit.
 */
final class Words {
    private static final int LONGEST_REMARK = 8;

    private Words() {}

    static List<String> rejoin(List<String> words) {
        return joined(joined(words, Words::remarkLength), Words::cellLength);
    }

    private static List<String> joined(List<String> words, ToIntBiFunction<List<String>, Integer> length) {
        int at = 0;
        while (at < words.size() && length.applyAsInt(words, at) == 1) {
            at++;
        }
        if (at == words.size()) {
            return words;
        }
        List<String> cells = new ArrayList<>(words.subList(0, at));
        while (at < words.size()) {
            int end = at + length.applyAsInt(words, at);
            cells.add(end == at + 1 ? words.get(at) : String.join(" ", words.subList(at, end)));
            at = end;
        }
        return cells;
    }

    /** The number of words in a remark such as "(run 2)" that starts here, or else 1. */
    private static int remarkLength(List<String> words, int at) {
        String first = words.get(at);
        if (first.length() < 2 || "([".indexOf(first.charAt(0)) < 0 || !Character.isLetter(first.charAt(1))) {
            return 1;
        }
        String closing = first.startsWith("(") ? ")" : "]";
        return IntStream.rangeClosed(1, LONGEST_REMARK)
                .filter(length -> word(words, at + length - 1).contains(closing))
                .findFirst()
                .orElse(1);
    }

    /** The number of words in the cell that starts here. */
    private static int cellLength(List<String> words, int at) {
        String first = words.get(at);
        String second = word(words, at + 1);
        String third = word(words, at + 2);
        if (second.isEmpty() || Numerals.isDecimal(second)) {
            return 1;
        }
        if (isOperation(second, third)) {
            return word(words, at + 3).equals("I") ? 4 : 3;
        }
        if (!third.isEmpty()
                && Annotation.isMark(third)
                && UnitNames.isUnit(second)
                && Cell.of(first).isValue()) {
            return 3;
        }
        return !Cell.isWord(second) && isSuffix(first, second) ? 2 : 1;
    }

    private static String word(List<String> words, int at) {
        return at < words.size() ? words.get(at) : "";
    }

    private static boolean isOperation(String operator, String operand) {
        return switch (operator) {
            case "+", "-" -> !operand.isEmpty();
            case "*", "x" -> operand.matches("10\\^.*|[Pp]i.*");
            default -> false;
        };
    }

    private static boolean isSuffix(String word, String next) {
        boolean imaginaryPart =
                next.endsWith("j") && Numerals.isDecimal(word) && next.matches("[-+]\\d*+\\.\\d*+(e.\\d++)?j");
        boolean mark = Annotation.isMarkedUnit(next) && (Cell.of(word).isValue() || UnitNames.isUnit(word));
        boolean unitOfName = "([".indexOf(next.charAt(0)) >= 0
                && Cell.of(word).isText()
                && Cell.of(next).isText();
        return imaginaryPart || mark || unitOfName;
    }
}
