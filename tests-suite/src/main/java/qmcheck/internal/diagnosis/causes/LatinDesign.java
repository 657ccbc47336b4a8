package qmcheck.internal.diagnosis.causes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.OrthogonalArray;
import qmcheck.internal.check.sizes.SmallSetCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.source.PluginFault;

final class LatinDesign extends Cause {
  /** No powers of 2: a round number, and the square of a prime, which orthogonal arrays need. */
  private static final int[] OTHER_SIZES = {1000, 961};

  LatinDesign() {
    super(
        "latin-hypercube",
        "a Latin hypercube",
        "Each dimension has one point in each of N strata, and the dimensions are paired at random, or evenly on the grid of an orthogonal array only. A net whose axes were shuffled is one too at powers of 2, so it is named only if it is built for its size: on an orthogonal array, or at other sizes as well.",
        "If a Latin hypercube is what you want, --claim latin judges it as one. For the accuracy of quasi-Monte Carlo, use points whose axes are built together, such as scrambled Sobol' points.");
    explains(
        Coupling.class,
        (coupling, context) ->
            coupling.uncoupled().length == coupling.judged() && coupling.pairedAtRandom(context)
                ? test(context)
                : Optional.empty());
    explains(
        OrthogonalArray.class,
        (array, context) ->
            Optional.of(
                because(
                    "The points are a Latin hypercube on an orthogonal array: each axis has one point in each of %,d strata, and the array spreads the pairs of axes over its %d levels.",
                    context.sample().size(), array.levels())));
    explains(
        SmallSetCheck.LoneAxes.class,
        (lone, context) ->
            lone.axes()[0] == 0 && lone.axes().length > 1 ? test(context) : Optional.empty());
  }

  private static Optional<Explanation> test(CheckContext context) {
    return because(
            "The points are a Latin hypercube: each axis has one point in each of %,d strata, which does not spread them evenly over pairs of axes.",
            context.sample().size())
        .when(isLatin(context, context.sample().axes()) && isBuiltAsOne(context));
  }

  private static boolean isLatin(CheckContext context, double[][] axes) {
    return OrthogonalArray.isLatin(axes, context.sample().resolution().tolerance());
  }

  private static boolean isBuiltAsOne(CheckContext context) {
    if (context.recognition().recognised()
        || context.sets().kind() == AvailableSizes.Kind.SEQUENCE) {
      return false;
    }
    if (context.sets().kind() != AvailableSizes.Kind.SIZED
        || OrthogonalArray.levels(context.sample()) > 1) {
      return true;
    }
    List<double[][]> others = new ArrayList<>();
    for (int size : OTHER_SIZES) {
      try {
        others.add(PointSets.byAxis(context.sets().points(size, context.dimension())));
      } catch (PluginFault refusal) {
        // A design may exist in some sizes only.
      }
    }
    return others.isEmpty() || others.stream().anyMatch(axes -> isLatin(context, axes));
  }
}
