package qmcheck.internal.check.randomization;

import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.measure.GridCounts;

/** Quantities that should each be independent and uniform, tested on one false-alarm share. */
final class UniformityTests {
  /** Values with as few as 18 random bits are uniform on so coarse a grid, at every scale used. */
  private static final int CELLS = 256;

  private final List<Test> tests = new ArrayList<>();

  /** One quantity's greatest distance from uniform. */
  record Test(String quantity, int[] axes, GridCounts.Gap gap) {
    String witness() {
      return format(
          "%s lies below %s in %,d of %,d cases, and should in %s.",
          quantity, gap.edge(), gap.count(), gap.total(), gap.share());
    }
  }

  /** Adds the test of the fractional parts of these values. */
  void add(String quantity, double[] values, int... axes) {
    double[] fractions = Arrays.stream(values).map(x -> x - Math.floor(x)).toArray();
    tests.add(
        new Test(quantity, axes, GridCounts.ofAxis(fractions, 0, fractions.length, CELLS).gap()));
  }

  double bound(Test test) {
    return FalseAlarms.uniformityBound(test.gap().total(), tests.size());
  }

  boolean rejects(Test test) {
    return test.gap().distance() > bound(test);
  }

  /** Returns the first test that rejects, since the plainest come first, or else the nearest. */
  Test deciding() {
    return tests.stream()
        .filter(this::rejects)
        .findFirst()
        .orElseGet(
            () ->
                tests.stream()
                    .max(Comparator.comparingDouble(test -> test.gap().distance() / bound(test)))
                    .orElseThrow());
  }
}
