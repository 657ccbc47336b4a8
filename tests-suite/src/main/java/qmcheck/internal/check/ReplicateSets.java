package qmcheck.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import qmcheck.internal.source.Seeds;

/**
 * The point sets on which figures are quoted: one for a deterministic source, and one for each of
 * several seeds for a randomized one. The first is that of the run's own seed.
 */
public record ReplicateSets(List<double[][]> sets) {
  /** One integration error says little, and so many give a gain to within about 30%. */
  public static final int MOST_SEEDS = 16;

  /** A discrepancy varies little between seeds, and so many give it to a few percent. */
  public static final int SEEDS = 8;

  /** Where sets are large or a figure is slow, so many seeds still give a useful interval. */
  public static final int FEWEST_SEEDS = 4;

  private static final int MOST_AXES = 1024;

  /** All the sets together should fit 64 MB. */
  private static final int MOST_COORDINATES = 1 << 23;

  /** The sets of a source that cannot be cut get no more points in all than 16 of 8,192 have. */
  private static final int MOST_POINTS = 1 << 17;

  /** Returns the sets, or skips the check if the source has no whole set to give. */
  public static ReplicateSets of(CheckContext context) {
    context.sample(16);
    context.sets().whole();
    return context.once(ReplicateSets.class, () -> draw(context));
  }

  private static ReplicateSets draw(CheckContext context) {
    int size =
        chosenSize(context)
            .orElseGet(
                () -> SuitedSizes.near(context, context.sizes().figurePoints(context.dimension())));
    // A set that cannot be cut to fewer points is cut to fewer axes.
    int width = Math.min(context.dimension(), Math.min(MOST_AXES, MOST_COORDINATES / size + 1));
    List<double[][]> sets = new ArrayList<>();
    sets.add(context.sets().points(size, width));
    if (SeedDraws.randomized(context)) {
      for (long seed : Seeds.scattered(context.seed(), randomizations(size, width) - 1)) {
        sets.add(SeedDraws.points(context, seed, context.dimension(), size, width));
      }
    }
    return new ReplicateSets(sets);
  }

  /** Returns the user's own size, if the source gives it and figures are affordable there. */
  private static Optional<Integer> chosenSize(CheckContext context) {
    int most = Math.min(context.sample().size(), MOST_POINTS / SEEDS);
    return context.usage().points().stream()
        .boxed()
        .filter(size -> size >= 16 && size <= most && context.sets().offers(size))
        .findFirst();
  }

  private static int randomizations(int size, int width) {
    int affordable = Math.min(MOST_POINTS, MOST_COORDINATES / width) / size;
    return Math.max(FEWEST_SEEDS, Math.min(MOST_SEEDS, Integer.highestOneBit(affordable)));
  }

  /** Returns how many sets a randomized source of this size has. */
  public int randomizations() {
    return randomizations(size(), dimension());
  }

  /** Returns the first sets, no more than so many. */
  public List<double[][]> first(int count) {
    return sets.subList(0, Math.min(count, sets.size()));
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
