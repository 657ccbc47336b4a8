package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.axes.DegenerateAxesCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Sample;

final class PastDimensionLimit extends Cause {
  /** Enough to see whether an axis is even, and quick to draw at each step of the bisection. */
  private static final int POINTS = 1024;

  /** Every sound construction spreads so many points evenly on these first axes. */
  private static final int EVEN_AXES = 64;

  PastDimensionLimit() {
    super(
        "past-dimension-limit",
        "more dimensions than the generator has",
        "The generator's table ends, and it goes on without an error. Named if it gives even, repeatable points in fewer dimensions. The limit is given only if the next dimension plainly fails.",
        "Use fewer dimensions, and have the generator refuse those that it lacks.");
    explains(
        DegenerateAxesCheck.ConstantAxes.class,
        (constant, context) -> test(constant.axes(), context));
  }

  /** Past its last dimension a generator's state is undefined, so it may break any contract. */
  @Override
  public boolean predicts(Observation other) {
    return other.aspect().isContract() && other.status() == Status.FAIL;
  }

  private static Optional<Explanation> test(int[] constant, CheckContext context) {
    int s = context.dimension();
    // Either the last axes are lost, or the whole state and with it the first axis.
    if (!context.can(Capability.GENERATION)
        || (constant[0] > 0 && constant[0] + constant.length < s)) {
      return Optional.empty();
    }
    int least = Math.max(1, context.profile().minDimension());
    // One constant axis at the end may be a fault of that axis alone.
    if (!works(context, least)
        || (constant.length == 1
            && (s == context.profile().maxDimension() || !isLastConstant(context, s + 1)))) {
      return Optional.empty();
    }
    int most = least;
    for (int fails = s; fails - most > 1; ) {
      int middle = (most + fails) / 2;
      if (works(context, middle)) {
        most = middle;
      } else {
        fails = middle;
      }
    }
    // Memory that a generator never set can pass for points, so the limit needs a clear edge.
    boolean certain = most == s - 1 || isLastConstant(context, most + 1);
    Explanation found =
        certain
            ? because(
                    "The generator has only %s. Asked for more, it gives constants and no error.",
                    count(most, "dimension"))
                .withRemedy(
                    format(
                        "Use at most %s, and have the generator refuse more.",
                        count(most, "dimension")))
            : because(
                "The generator works in fewer dimensions. Asked for %,d, it gives constants and no error.",
                s);
    return Optional.of(constant[0] == 0 ? found.spoiling(context.allAxes()) : found);
  }

  private static boolean works(CheckContext context, int dimension) {
    double[][] axes = draw(context, dimension);
    return axes.length > 0
        && Arrays.deepEquals(axes, draw(context, dimension))
        && Arrays.stream(axes)
            .allMatch(axis -> Arrays.stream(axis).allMatch(Sample::valid) && !isConstant(axis))
        && Arrays.stream(axes)
            .limit(EVEN_AXES)
            .allMatch(axis -> GridCounts.ofAxis(axis, 0, axis.length, 4).gap().distance() < 0.2);
  }

  private static boolean isLastConstant(CheckContext context, int dimension) {
    double[][] axes = draw(context, dimension);
    return axes.length > 0 && isConstant(axes[dimension - 1]);
  }

  private static boolean isConstant(double[] axis) {
    return Arrays.stream(axis).allMatch(x -> x == axis[0]);
  }

  /** Returns the first points by axis, or no axes if the generator fails to give them. */
  private static double[][] draw(CheckContext context, int dimension) {
    int count = Math.min(POINTS, context.sample().size());
    try {
      return PointSets.byAxis(
          context.guarded().firstPoints(dimension, count, context.seed(), count));
    } catch (PluginFault fault) {
      return new double[0][];
    }
  }
}
