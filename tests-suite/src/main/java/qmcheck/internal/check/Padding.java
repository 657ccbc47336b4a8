package qmcheck.internal.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.api.Claims;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.recognition.AxisGroups;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.PluginFault;

/** The groups of axes within which the points are built together, as declared or as measured. */
public final class Padding {
  /** Under nested orders, the variance of a coarse count is up to twice that of random points. */
  private static final double NESTED_VARIANCE = 2;

  private record Measured(Optional<AxisGroups> groups) {}

  private Padding() {}

  /** Returns the groups that the source claims. Those of a Latin hypercube are single axes. */
  public static Optional<AxisGroups> declared(CheckContext context) {
    Claims claims = claims(context);
    int width = claims.padded().orElse(claims.latin() ? 1 : 0);
    return width == 0 ? Optional.empty() : Optional.of(inGroupsOf(context, width));
  }

  /** A source that cannot state its claims has none here. The checks of claims report its fault. */
  private static Claims claims(CheckContext context) {
    return context.once(
        Claims.class,
        () -> {
          try {
            return context.guarded().claims(context.dimension());
          } catch (PluginFault fault) {
            return Claims.none();
          }
        });
  }

  /** Returns groups of so many axes of the source, of which the user may have chosen some. */
  public static AxisGroups inGroupsOf(CheckContext context, int width) {
    return AxisGroups.labelled(context.dimension(), j -> context.usage().sourceAxis(j) / width);
  }

  /** Returns the groups that the sample shows, if it is padded. They omit a random tail. */
  public static Optional<AxisGroups> measured(CheckContext context) {
    return context.once(Measured.class, () -> new Measured(measure(context))).groups;
  }

  private static Optional<AxisGroups> of(CheckContext context) {
    return declared(context).or(() -> measured(context));
  }

  /** Returns how many of the first axes, up to so many, are meant to be even together. */
  public static int leadingAxes(CheckContext context, int most) {
    int width = Math.min(most, context.dimension());
    return of(context)
        .map(
            groups -> (int) IntStream.range(0, width).takeWhile(j -> groups.together(0, j)).count())
        .orElse(width);
  }

  /** Returns whether these axes lie in more than one group. */
  public static boolean separates(CheckContext context, int... axes) {
    return of(context)
        .filter(groups -> Arrays.stream(axes).allMatch(j -> j < groups.dimension()))
        .filter(groups -> Arrays.stream(axes).anyMatch(j -> !groups.together(axes[0], j)))
        .isPresent();
  }

  /** Returns the factor by which padding widens a bound on χ² for random points. */
  public static double allowance(CheckContext context, int... axes) {
    return separates(context, axes) ? NESTED_VARIANCE : 1;
  }

  /** Skips a check of three axes or more for a design that ties them together on purpose. */
  public static void requireFreeTriples(CheckContext context) {
    if (claims(context).latin()
        && context.structure().netBase() != 2
        && OrthogonalArray.levels(context.sample()) > 1) {
      throw CheckSkippedException.notApplicable(
          "A Latin hypercube on an orthogonal array balances its pairs, and ties its triples together to do so.");
    }
  }

  private static Optional<AxisGroups> measure(CheckContext context) {
    Structure structure = context.structure();
    if (structure.groups().length > 0) {
      return Optional.of(AxisGroups.ofSizes(structure.groups()));
    }
    if (context.dimension() < 3
        || context.sample().size() < AxisGroups.FEWEST_POINTS
        || isOneConstruction(context.recognition())) {
      return Optional.empty();
    }
    double[][] axes = Arrays.copyOf(context.sample().axes(), RandomLike.tail(context));
    return Optional.of(AxisGroups.measure(axes, context.runner()))
        .filter(AxisGroups::arePadding)
        .filter(groups -> Arrays.stream(groups.lone()).allMatch(j -> isEven(context, j)))
        .filter(groups -> groups.joint().size() > 1 || showsLoneAxis(context, groups));
  }

  private static boolean isOneConstruction(Recognition recognition) {
    Structure structure = recognition.structure();
    return recognition.recognised()
        && recognition.unexplainedAxes().length == 0
        && (!structure.nested() || structure.netBase() > 0 || structure.radicalBases().length > 0);
  }

  private static boolean isEven(CheckContext context, int axis) {
    double[] values = context.sample().axis(axis);
    return GridCounts.ofAxis(values, 0, values.length, 64).unevenness()
            < GridCounts.BETTER_THAN_RANDOM
        || RandomLike.isJittered(values);
  }

  /** An axis with a large base stands alone too, until it has had the points to show otherwise. */
  private static boolean showsLoneAxis(CheckContext context, AxisGroups groups) {
    return context.sample().size() >= Coupling.FEWEST_POINTS
        && Arrays.stream(groups.lone()).anyMatch(Coupling.of(context)::isUncoupled);
  }
}
