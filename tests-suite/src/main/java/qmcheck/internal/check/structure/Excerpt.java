package qmcheck.internal.check.structure;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Sample;

/** Recognises some of the sample's points on its first axes, which is quick enough to try often. */
final class Excerpt {
  /** They show a start modulo a quarter as many, and Halton's and Faure's usual bases. */
  private static final int POINTS = 4096;

  static final int AXES = 8;

  private Excerpt() {}

  /** Returns the first axes of the first of {@code count} points, which are at these indices. */
  static double[][] axes(Sample sample, IntUnaryOperator index, int count, int width) {
    double[][] axes =
        new double[Math.min(width, sample.dimension())]
            [Math.min(Math.min(POINTS, sample.size()), count)];
    for (int j = 0; j < axes.length; j++) {
      double[] values = sample.axis(j);
      Arrays.setAll(axes[j], n -> values[index.applyAsInt(n)]);
    }
    return axes;
  }

  /** Returns the construction, if every value follows it. */
  static Optional<Recognition> recognize(CheckContext context, IntUnaryOperator index, int count) {
    Sample sample = context.sample();

    double[][] axes = axes(sample, index, count, AXES);
    // The points that are left out may have more digits than these.
    Resolution own = Resolution.of(axes);
    Resolution resolution =
        own.tolerance() > sample.resolution().tolerance() ? own : sample.resolution();
    return Optional.of(
            Recognizer.recognize(axes, resolution, Recognizer.FarPoints.NONE, context.runner()))
        .filter(Excerpt::isExact);
  }

  static boolean isExact(Recognition found) {
    return found.recognised() && found.flawless();
  }
}
