package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import qmcheck.internal.parallel.ParallelRunner;

/** The points that every family of constructions examines. */
record AxisSample(double[][] axes, double tolerance, ParallelRunner runner) {
  private static final int LEADING = 5;

  int size() {
    return axes[0].length;
  }

  /** Returns the first few axes, on which a family is tried before it is tried on all. */
  double[][] leading() {
    return Arrays.copyOf(axes, Math.min(LEADING, axes.length));
  }

  /** Fits a rule to every axis, unless it fails on most of the leading ones. */
  <M extends AxisModel> Optional<List<Optional<M>>> fitAll(Function<double[], Optional<M>> fit) {
    int leading = leading().length;
    List<Optional<M>> models =
        new ArrayList<>(runner.map("recognising", leading, j -> fit.apply(axes[j])));
    if (2 * models.stream().filter(Optional::isPresent).count() <= leading) {
      return Optional.empty();
    }
    models.addAll(
        runner.map("recognising", axes.length - leading, j -> fit.apply(axes[leading + j])));
    return Optional.of(models);
  }
}
