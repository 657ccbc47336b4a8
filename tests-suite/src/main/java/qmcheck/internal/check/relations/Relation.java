package qmcheck.internal.check.relations;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.result.Text;

/**
 * Axes of which each follows in part from the others.
 *
 * @param axes in increasing order
 * @param signs those of a sum of the coordinates that is constant modulo 1; empty if it is the sum
 *     of the first binary digits that is constant, modulo 2
 * @param bits it holds among the first 2^bits points
 */
public record Relation(int[] axes, int[] signs, int bits) implements Symptom {
  public boolean ofDigits() {
    return signs.length == 0;
  }

  public int last() {
    return axes[axes.length - 1];
  }

  Relation upTo(int reached) {
    return new Relation(axes, signs, reached);
  }

  /** Names every axis, however many there are. */
  public String name() {
    return "dimensions "
        + Text.list(
            Arrays.stream(axes).mapToObj(axis -> Integer.toString(axis + 1)).toList(), "and");
  }

  /** Returns the signed sum, such as "x_2 − x_5 + x_6 − x_9". */
  public String sum() {
    return IntStream.range(0, axes.length)
        .mapToObj(k -> (k == 0 ? "" : signs[k] == signs[0] ? " + " : " − ") + "x_" + (axes[k] + 1))
        .collect(Collectors.joining());
  }
}
