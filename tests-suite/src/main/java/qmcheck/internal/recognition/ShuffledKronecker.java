package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The first points of a Kronecker sequence, in another order. */
record ShuffledKronecker() implements Structure {
  /**
   * Sorted along one axis, such points are a fixed number of indices apart in one of three ways, by
   * the three-distance theorem.
   */
  private static final int MOST_STEPS = 3;

  /** A wider gap on the first axis is as well put down to a wrong scale. */
  private static final double WIDEST_GAP = 1.0 / 32;

  /** Rounding moves the ratio of two gaps by less than this. */
  private static final double NEARLY_WHOLE = 1.0 / 64;

  static Optional<Recognition> fit(AxisSample sample) {
    double[][] axes = sample.axes();
    if (axes.length < 2) {
      return Optional.empty();
    }
    int[] order = sample.orderOfFirstAxis();
    double error = Progression.stepError(sample.tolerance(), sample.size());
    List<double[]> steps = new ArrayList<>();
    for (int i = 0; i < order.length && steps.size() <= MOST_STEPS; i++) {
      int from = order[i];
      int to = order[(i + 1) % order.length];
      double[] step =
          Arrays.stream(axes).mapToDouble(x -> ModuloOne.fraction(x[to] - x[from])).toArray();
      if (steps.stream()
          .noneMatch(
              known ->
                  IntStream.range(0, step.length)
                      .allMatch(j -> ModuloOne.distance(known[j], step[j]) <= error))) {
        steps.add(step);
      }
    }
    // The gaps in a part of a lattice are multiples of the least.
    DoubleSummaryStatistics gaps = steps.stream().mapToDouble(step -> step[0]).summaryStatistics();
    return steps.size() <= MOST_STEPS
            && gaps.getMax() < WIDEST_GAP
            && ModuloOne.distance(gaps.getMax() / gaps.getMin(), 0) > NEARLY_WHOLE
        ? Optional.of(Recognition.ofSet(new ShuffledKronecker(), axes.length))
        : Optional.empty();
  }

  @Override
  public List<String> phrases() {
    return List.of("Kronecker sequence", "in another order");
  }

  @Override
  public Start start() {
    return Start.ANY;
  }

  @Override
  public boolean ordered() {
    return false;
  }

  @Override
  public boolean hasFreeSteps() {
    return true;
  }
}
