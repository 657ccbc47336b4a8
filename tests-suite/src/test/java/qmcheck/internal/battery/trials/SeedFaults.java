package qmcheck.internal.battery.trials;

import java.util.Arrays;
import java.util.List;
import qmcheck.internal.battery.trials.FaultKind.Due;
import qmcheck.internal.battery.trials.Recipe.Extra;
import qmcheck.internal.random.Hash;

/** Faults of a randomization, which show only across seeds. */
final class SeedFaults {
  private SeedFaults() {}

  static List<FaultKind> all() {
    return List.of(
        kind("seed-ignored", (sound, recipe, fault) -> sound.reseeded(seed -> 7))
            .claimingRandomized()
            .causes("seed-ignored"),
        kind("few-seeds", (sound, r, f) -> sound.reseeded(s -> Hash.below(Hash.at(0, s), f.size())))
            .sizes(4, 8)
            .causes("few-randomizations", "coarse-shift"),
        kind(
                "unrandomized-axis",
                (sound, r, fault) -> sound.withAxis(fault.axis(), plain(r), fault.axis()))
            .axes(1)
            .in(recipe -> recipe.dimension() > 1 && recipe.order() != Recipe.Order.SHUFFLED)
            .causes("unrandomized-axis", "no-random-shift"),
        shifted("shared-shift", (seed, axis) -> Source.uniform(seed, 0, 0))
            .in(recipe -> recipe.dimension() > 1)
            .causes("shared-shift"),
        shifted("narrow-shift", (seed, axis) -> Source.uniform(seed, axis, 0) / 2)
            .causes("narrow-shift"));
  }

  private interface Shift {
    double of(long seed, int axis);
  }

  /** A program is started for too few seeds to tell a bias from chance. */
  private static FaultKind kind(String name, FaultKind.Planter planter) {
    return new FaultKind(name, Due.FAIL, planter)
        .causes(FaultKind.OF_ANOTHER_DRAW)
        .needs(Extra.SEEDS)
        .in(recipe -> recipe.isRandomized() && recipe.isUnpadded() && recipe.route() != Route.FILE)
        .visibleIf((recipe, fault) -> recipe.route().hasCheapStreams());
  }

  private static FaultKind shifted(String name, Shift shift) {
    return kind(
            name,
            (sound, recipe, fault) ->
                Composition.rounded(
                    plain(recipe.without("word"))
                        .edited(
                            (n, x, seed) -> Arrays.setAll(x, j -> (x[j] + shift.of(seed, j)) % 1)),
                    recipe.word()))
        .in(recipe -> recipe.scramble() == Recipe.Scramble.SHIFT && recipe.isInPlace());
  }

  private static Source plain(Recipe recipe) {
    return Composition.sound(recipe.without("scramble"), columns -> {});
  }
}
