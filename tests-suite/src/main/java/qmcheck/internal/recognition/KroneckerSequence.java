package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.List;
import qmcheck.internal.result.Text;

/** The points start + n·alpha modulo 1. */
record KroneckerSequence(double[] alpha) implements Structure {

  @Override
  public List<String> phrases() {
    return List.of("Kronecker sequence with α = (" + decimals(alpha) + ")");
  }

  @Override
  public Start start() {
    return Start.ANY;
  }

  /** A step of 2/N or less may be that of an axis n/N. */
  @Override
  public boolean ignoresSize(int size) {
    return Arrays.stream(alpha).allMatch(step -> step > 2.0 / size);
  }

  @Override
  public boolean takesEqualSteps() {
    return true;
  }

  @Override
  public boolean hasFreeSteps() {
    return true;
  }

  /** Lists the first few values of a vector. */
  static String decimals(double[] values) {
    return Text.some(Arrays.stream(values).mapToObj(value -> Text.number(value, 6)).toList());
  }
}
