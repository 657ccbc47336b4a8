package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.PointSets;

/**
 * Recognises a lattice or a Kronecker sequence under the tent transform x = 1 − |2y − 1|.
 *
 * <p>A value x leaves two choices, y = ±x/2 modulo 1. The steps of y are learnt from the first
 * points, each later y is chosen to follow them, and the result is recognised like any other
 * points. Of y and −y, which give the same x, the one with the smaller step is taken.
 */
final class TentTransform {
  /** How many points decide between two candidates for a step. */
  private static final int VOTERS = 8;

  private TentTransform() {}

  static Optional<Recognition> fit(AxisSample sample) {
    return fit(sample, TentTransform::constantStep, LatticeFamily::progressions)
        .or(() -> fit(sample, TentTransform::radicalInverseSteps, LatticeFamily::extensible));
  }

  private static Optional<Recognition> fit(
      AxisSample sample,
      Function<double[], FoldedAxis> learn,
      Function<AxisSample, Optional<Recognition>> family) {
    List<Optional<FoldedAxis>> axes = new ArrayList<>();
    double[][] unfolded = new double[sample.axes().length][];
    for (int j = 0; j < unfolded.length; j++) {
      double[] values = sample.axes()[j];
      FoldedAxis axis = learn.apply(values);
      double[] original = axis.unfold(values, sample.tolerance());
      if (original == null) {
        return Optional.empty();
      }
      unfolded[j] = original;
      axes.add(Optional.of(axis));
    }
    return family
        .apply(sample.with(unfolded))
        .filter(Recognition::flawless)
        .map(found -> Recognition.of(new Tent(found.structure()), axes));
  }

  private static FoldedAxis constantStep(double[] x) {
    double plus = (x[1] - x[0]) / 2;
    double minus = (-x[1] - x[0]) / 2;
    DoubleUnaryOperator error =
        step ->
            IntStream.range(2, VOTERS)
                .mapToDouble(n -> Math.abs(tent(x[0] / 2 + n * step) - x[n]))
                .sum();
    double step =
        PointSets.wrappedDifference(
            error.applyAsDouble(plus) <= error.applyAsDouble(minus) ? plus : minus, 0);
    return new FoldedAxis(Math.copySign(x[0] / 2, step), index -> Math.abs(step));
  }

  /** Bit k of the index adds z/2^(k+1): half of what bit k − 1 adds, or that plus ½. */
  private static FoldedAxis radicalInverseSteps(double[] x) {
    double[] terms = new double[Integer.SIZE - Integer.numberOfLeadingZeros(x.length - 1)];
    for (int k = 0; k < terms.length; k++) {
      double half = k == 0 ? 0 : terms[k - 1] / 2;
      double advantage = 0;
      for (int i = 0, n = 1 << k; i < Math.min(VOTERS, 1 << k) && n < x.length; i++, n++) {
        double y = x[0] / 2 + half;
        for (int bits = i; bits != 0; bits &= bits - 1) {
          y += terms[Integer.numberOfTrailingZeros(bits)];
        }
        advantage += Math.abs(tent(y) - x[n]) - Math.abs(tent(y + 0.5) - x[n]);
      }
      terms[k] = advantage > 0 ? half + 0.5 : half;
    }
    int sign = terms[terms.length - 1] > 0.5 ? -1 : 1;
    double[] steps = new double[terms.length];
    double lower = 0;
    for (int k = 0; k < terms.length; k++) {
      steps[k] = sign * (terms[k] - lower);
      lower += terms[k];
    }
    return new FoldedAxis(
        sign * x[0] / 2,
        index -> {
          int carries = Long.numberOfTrailingZeros(~index);
          return carries < steps.length ? steps[carries] : Double.NaN;
        });
  }

  private static double tent(double y) {
    return 2 * ModuloOne.distance(y, 0);
  }

  /**
   * The tent transform of an axis with known steps.
   *
   * @param first y(0)
   * @param step y(n + 1) − y(n) for an index n, or NaN where it is not known
   */
  private record FoldedAxis(double first, LongToDoubleFunction step) implements AxisModel {
    /** Returns y, or null if some value does not follow from the one before. */
    double @Nullable [] unfold(double[] x, double tolerance) {
      double[] y = new double[x.length];
      y[0] = ModuloOne.fraction(first);
      for (int n = 1; n < x.length; n++) {
        double expected = y[n - 1] + step.applyAsDouble(n - 1);
        if (Math.abs(tent(expected) - x[n]) > allowed(tolerance, x.length)) {
          return null;
        }
        y[n] =
            ModuloOne.fraction(Math.copySign(x[n] / 2, PointSets.wrappedDifference(expected, 0)));
      }
      return y;
    }

    @Override
    public List<Departure> verify(long start, double[] x, double tolerance) {
      List<Departure> found = new ArrayList<>();
      for (int i = 1; i < x.length; i++) {
        double change = step.applyAsDouble(start + i - 1);
        double rising = tent(x[i - 1] / 2 + change);
        double falling = tent(-x[i - 1] / 2 + change);
        double expected = Math.abs(rising - x[i]) < Math.abs(falling - x[i]) ? rising : falling;
        if (Math.abs(expected - x[i]) > allowed(tolerance, start + x.length)) {
          found.add(new Departure(start + i, x[i], expected));
        }
      }
      return found;
    }

    /** The transform doubles the error of a progression's step. */
    private static double allowed(double tolerance, long index) {
      return 2 * Progression.stepError(tolerance, index);
    }
  }
}
