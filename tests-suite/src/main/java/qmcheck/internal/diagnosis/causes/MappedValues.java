package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.contract.RangeCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.Views;

/** Tests a map of the values that would bring a sample back into [0, 1). */
record MappedValues(CheckContext context, Views.ValueMap map) {
  /** Fewer values fit any distribution. */
  private static final int FEWEST_POINTS = 64;

  /** Normal values that are scaled into [0, 1) are further than this from uniform, at any N. */
  private static final double FARTHEST = 0.1;

  /** Later axes may fill slowly, as Halton's do. */
  private static final int JUDGED_AXES = 32;

  /** Returns the axes on which more than a few values are invalid, as a wrong map makes them. */
  static int[] axesOutside(Sample sample) {
    return Arrays.stream(sample.invalidAxes())
        .filter(
            j ->
                Arrays.stream(sample.asGiven(j)).filter(x -> x < 0 || x > 1).count()
                    > Math.max(2, sample.size() / 100))
        .toArray();
  }

  /** Returns the greatest distance from uniform of the first {@code count} mapped values. */
  double distance(IntStream axes, int count) {
    return axes.limit(JUDGED_AXES)
        .mapToDouble(
            j -> {
              double[] values = mapped(j).limit(count).filter(Sample::valid).toArray();
              return values.length == 0
                  ? 1
                  : GridCounts.ofAxis(values, 0, values.length, 256).gap().distance();
            })
        .max()
        .orElse(1);
  }

  double distance(int[] axes) {
    return distance(Arrays.stream(axes), sample().size());
  }

  /** Returns whether the mapped axes are as near to uniform as random values would be. */
  boolean areUniform(int[] axes) {
    int size = sample().size();
    return size >= FEWEST_POINTS
        && distance(axes) < Math.min(FARTHEST, FalseAlarms.uniformityBound(size, axes.length));
  }

  /**
   * Completes an explanation, unless the map leaves many values invalid. A few, such as NaNs, are a
   * second defect: the finding then tells of them, and the map counts as no undoing.
   */
  Optional<Explanation> explain(String summary, String cause) {
    Sample sample = sample();
    long left =
        Arrays.stream(sample.invalidAxes())
            .mapToLong(j -> mapped(j).filter(x -> !Sample.valid(x)).count())
            .sum();
    String rest =
        left == 0
            ? ""
            : format(
                " That leaves %s unexplained, which would still be invalid.",
                count(left, "coordinate"));
    Explanation found =
        Cause.because("%s%s", cause, rest).withSummary(summary + RangeCheck.nans(sample));
    return (left == 0 ? found.undoneIn(Views.mapped(context, map)) : found)
        .when(left <= sample.invalid() / 10);
  }

  /** Returns " in dimensions 2 and 3", or nothing for all of them. */
  String where(int[] axes) {
    return axes.length == context.dimension() ? "" : " in " + dimensions(axes);
  }

  private DoubleStream mapped(int axis) {
    double[] values = sample().asGiven(axis);
    return IntStream.range(0, values.length).mapToDouble(n -> map.apply(n, axis, values[n]));
  }

  private Sample sample() {
    return context.firstDraw().sample();
  }
}
