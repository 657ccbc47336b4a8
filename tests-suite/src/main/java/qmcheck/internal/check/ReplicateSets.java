package qmcheck.internal.check;

import java.util.ArrayList;
import java.util.List;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.Seeds;

/**
 * The point sets on which figures are quoted: one for a deterministic source, and one for each of
 * several seeds for a randomized one. The first is that of the run's own seed.
 */
public record ReplicateSets(List<double[][]> sets) {
  public static final int SEEDS = 8;

  /** Where sets are large or a figure is slow, so many seeds still give a useful interval. */
  public static final int FEWEST_SEEDS = 4;

  private static final int MOST_AXES = 1024;
  private static final int MOST_COORDINATES = 1 << 23;

  /** Returns the sets, or skips the check if the source has no whole set to give. */
  public static ReplicateSets of(CheckContext context) {
    context.sample(16);
    if (context.sets().fragment()) {
      throw new CheckSkippedException(
          "The set is too large to draw whole, and its start is not spread out.");
    }
    return context.once(ReplicateSets.class, () -> draw(context));
  }

  private static ReplicateSets draw(CheckContext context) {
    int size = context.sets().size(context.sizes().figurePoints(context.dimension()));
    // A set that cannot be cut to fewer points is cut to fewer axes.
    int width = Math.min(context.dimension(), Math.min(MOST_AXES, MOST_COORDINATES / size + 1));
    List<double[][]> sets = new ArrayList<>();
    sets.add(context.sets().points(size, width));
    if (SeedDraws.randomized(context)) {
      int seeds = (long) SEEDS * size * width <= MOST_COORDINATES ? SEEDS : FEWEST_SEEDS;
      for (long seed : Seeds.scattered(context.seed(), seeds - 1)) {
        sets.add(SeedDraws.points(context, seed, context.dimension(), size, width));
      }
    }
    return new ReplicateSets(sets);
  }

  public int size() {
    return sets.get(0).length;
  }

  public int dimension() {
    return sets.get(0)[0].length;
  }

  public boolean overSeeds() {
    return sets.size() > 1;
  }
}
