package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * The points that every family of constructions examines.
 *
 * @param places gives each axis its place in the source, from 0, which is its row in a table
 */
record AxisSample(
    double[][] axes, double tolerance, ParallelRunner runner, IntUnaryOperator places) {

  /** Enough for a majority to outvote two faulty axes. */
  private static final int LEADING = 5;

  /** A rule that more than one point in ten breaks is not the rule. */
  static final int POINTS_PER_DEPARTURE = 10;

  /** A test of digits lets one point in so many fail, for values rounded across an edge. */
  static final int POINTS_PER_ROUNDED = 16;

  /** Lifts over the edge of its cell a double that was rounded to just below it. */
  static final double EDGE = 1e-13;

  AxisSample(double[][] axes, double tolerance, ParallelRunner runner) {
    this(axes, tolerance, runner, IntUnaryOperator.identity());
  }

  int size() {
    return axes[0].length;
  }

  /** Returns the first few axes, on which a family is tried before it is tried on all. */
  double[][] leading() {
    return Arrays.copyOf(axes, Math.min(LEADING, axes.length));
  }

  /** Returns other values of the same precision. */
  AxisSample with(double[][] values) {
    return new AxisSample(values, tolerance, runner, places);
  }

  /** Returns the indices of the points in the order of their first coordinates. */
  int[] orderOfFirstAxis() {
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.comparingDouble(n -> axes[0][n]))
        .mapToInt(n -> n)
        .toArray();
  }

  /** Returns the points at these indices. */
  AxisSample select(int[] indices) {
    double[][] selected = new double[axes.length][indices.length];
    for (int j = 0; j < axes.length; j++) {
      for (int i = 0; i < indices.length; i++) {
        selected[j][i] = axes[j][indices[i]];
      }
    }
    return with(selected);
  }

  /** Fits a rule to the values of every axis, unless it fails on most of the leading ones. */
  <M> Optional<List<Optional<M>>> fitAll(Function<double[], Optional<M>> fit) {
    return fitEach(j -> fit.apply(axes[j]));
  }

  /** Does the same for a rule that takes the axis's number. */
  <M> Optional<List<Optional<M>>> fitEach(IntFunction<Optional<M>> fit) {
    int leading = leading().length;
    List<Optional<M>> models = new ArrayList<>(runner.map("recognising", leading, fit));
    if (2 * models.stream().filter(Optional::isPresent).count() <= leading) {
      return Optional.empty();
    }
    models.addAll(runner.map("recognising", axes.length - leading, j -> fit.apply(leading + j)));
    return Optional.of(models);
  }

  /** Returns the numbers of the axes that have a rule. */
  static int[] fitted(List<? extends Optional<?>> axes) {
    return IntStream.range(0, axes.size()).filter(j -> axes.get(j).isPresent()).toArray();
  }

  /** Returns the distance between the least and the greatest of the first values. */
  static double range(double[] values, int count) {
    double least = values[0];
    double greatest = values[0];
    for (int n = 1; n < count; n++) {
      least = values[n] < least ? values[n] : least;
      greatest = values[n] > greatest ? values[n] : greatest;
    }
    return greatest - least;
  }
}
