package qmcheck.internal.battery.trials;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import qmcheck.internal.battery.trials.Recipe.Extra;
import qmcheck.internal.random.Hash;

/** The recipe of each trial, which depends on nothing but its number. */
final class RandomRecipes {
  private static final double FAULTY = 0.6;

  /** Mostly small, since the time grows with the number of pairs. */
  private static final List<Integer> DIMENSIONS =
      List.of(1, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 6, 6, 8, 8, 9, 12);

  /** The share of trials that do each piece of costly work though their fault does not need it. */
  private static final Map<Extra, Double> SHARES =
      Map.of(
          Extra.LATE, 0.08,
          Extra.THREADS, 0.03,
          Extra.SEEDS, 0.08,
          Extra.WHOLE, 0.004,
          Extra.WIDER, 0.3,
          Extra.LONGER, 0.08);

  private static final double SECOND_ROUTE = 0.25;

  private RandomRecipes() {}

  /** The kind of fault is drawn first, so that those which suit few recipes are no rarer. */
  static Recipe of(long trial) {
    RandomGenerator random = new SplittableRandom(Hash.key(trial, 0));
    Optional<FaultKind> kind =
        random.nextDouble() < FAULTY ? Optional.of(any(FaultKind.ALL, random)) : Optional.empty();
    Construction construction = any(List.of(Construction.values()), random);
    while (true) {
      Recipe recipe =
          draw(
              kind.isPresent() ? any(List.of(Construction.values()), random) : construction,
              kind,
              random);
      if (random.nextDouble() < 0.15) {
        recipe = recipe.with("start", recipe.blockLength() * random.nextInt(1, 100));
      }
      if (recipe.isValid() && random.nextDouble() < shareKept(recipe)) {
        return recipe;
      }
    }
  }

  /**
   * Thins out the recipes that take seconds. A source with no seek is stepped to 2^20, and by the
   * standard battery to 2^24; some scrambles and orders cost ten times as much for each point.
   */
  private static double shareKept(Recipe recipe) {
    boolean noSeek = recipe.route().reach == 1 || recipe.second().reach == 1;

    boolean slowPoints =
        recipe.order() == Recipe.Order.SHUFFLED
            || (recipe.construction().hasDigits()
                && !recipe.construction().isBinaryNet()
                && recipe.isRandomized()
                && recipe.scramble() != Recipe.Scramble.SHIFT);

    boolean late =
        recipe.extras().contains(Extra.LATE)
            || recipe.fault().filter(fault -> fault.kind().isLate()).isPresent();
    if (recipe.extras().contains(Extra.LONGER) && (noSeek || (late && slowPoints))) {
      return 0;
    }
    boolean stepped = noSeek || late;

    return slowPoints && stepped ? (recipe.dimension() > 4 ? 0.05 : 0.3) : 1;
  }

  private static Recipe draw(
      Construction construction, Optional<FaultKind> kind, RandomGenerator random) {
    int dimension = random.nextDouble() < 0.01 ? 32 : any(DIMENSIONS, random);
    Route route = simplestOrAny(Route.values(), 0.25, random);
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    for (Extra extra : Extra.values()) {
      if (random.nextDouble() < SHARES.getOrDefault(extra, 0.0)) {
        extras.add(extra);
      }
    }
    Recipe.Padding padding = simplestOrAny(Recipe.Padding.values(), 0.5, random);
    return new Recipe(
        construction,
        simplestOrAny(Recipe.Order.values(), 0.2, random),
        simplestOrAny(Recipe.Scramble.values(), 0.1, random),
        0,
        random.nextDouble() < 0.15,
        padding,
        padding == Recipe.Padding.NONE ? 2 : any(List.of(2, 2, 3, 4, 4, 8), random),
        simplestOrAny(Recipe.Word.values(), 0.7, random),
        dimension,
        random.nextInt(1, 1000),
        kind.map(chosen -> chosen.draw(dimension, random)),
        route,
        random.nextDouble() < SECOND_ROUTE ? any(List.of(Route.values()), random) : route,
        extras);
  }

  private static <T> T simplestOrAny(T[] values, double simplest, RandomGenerator random) {
    return random.nextDouble() < simplest ? values[0] : any(List.of(values), random);
  }

  private static <T> T any(List<T> values, RandomGenerator random) {
    return values.get(random.nextInt(values.size()));
  }
}
