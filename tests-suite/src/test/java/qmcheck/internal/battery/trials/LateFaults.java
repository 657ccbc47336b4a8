package qmcheck.internal.battery.trials;

import java.util.Arrays;
import java.util.List;
import qmcheck.internal.battery.trials.FaultKind.Due;
import qmcheck.internal.battery.trials.Recipe.Extra;
import qmcheck.internal.battery.trials.Recipe.Fault;
import qmcheck.internal.random.Hash;

/** Faults that begin beyond the sample, at the fault's index. */
final class LateFaults {
  /** Every generator is stepped to 2^20, so a fault of all axes must be seen by half of that. */
  private static final long SURELY_STEPPED = 1 << 19;

  private LateFaults() {}

  static List<FaultKind> all() {
    return List.of(
        ofAllAxes(from("late-zeros", (x, fault, noise) -> Arrays.fill(x, 0))),
        ofAllAxes(
                late("index-wraps", Due.FAIL, (sound, r, f) -> sound.reindexed(n -> n % f.index())))
            .causes("short-period", "restart"),
        ofAllAxes(late("new-randomization", Due.WARN_OR_FAIL, LateFaults::newRandomization))
            .in(recipe -> recipe.isRandomized() && recipe.construction().isBinaryNet())
            .where((recipe, fault) -> fault.index() <= 1 << 18)
            .causes("new-randomization", "restart", "mixed-streams"),
        from("late-garbage", (x, fault, noise) -> x[fault.axis()] = noise)
            .axes(1)
            .visibleIf((recipe, fault) -> recipe.route() == Route.SEEKABLE)
            .where((recipe, fault) -> fault.index() < 1 << 29)
            .causes("independent-values"),
        late(
                "late-one",
                Due.WARN_OR_FAIL,
                (sound, recipe, fault) ->
                    sound.edited(
                        (n, x, seed) -> {
                          if (n == fault.index()) {
                            x[fault.axis()] = 1;
                          }
                        }))
            .axes(1)
            .indices(1 << 15, 1 << 20)
            .isolated()
            .visibleIf((recipe, fault) -> false));
  }

  private interface Breakdown {
    void apply(double[] point, Fault fault, double noise);
  }

  /** Short words repeat at late indices by themselves, which would be a second fault. */
  private static FaultKind late(String name, Due due, FaultKind.Planter planter) {
    return new FaultKind(name, due, planter)
        .needs(Extra.LATE)
        .indices(1 << 15, (1L << 32) - 1)
        .in(recipe -> recipe.isSequence() && recipe.isUnpadded() && recipe.start() == 0)
        .in(recipe -> recipe.word() == Recipe.Word.DOUBLE && recipe.route() != Route.FILE)
        .where((recipe, fault) -> fault.index() < recipe.construction().maxSize() / 2);
  }

  private static FaultKind ofAllAxes(FaultKind kind) {
    return kind.atPowerOfTwo()
        .visibleIf((r, fault) -> r.route() == Route.SEEKABLE || fault.index() <= SURELY_STEPPED)
        .causes("index-bits");
  }

  private static FaultKind from(String name, Breakdown breakdown) {
    return late(
        name,
        Due.FAIL,
        (sound, recipe, fault) ->
            sound.edited(
                (n, x, seed) -> {
                  if (n >= fault.index()) {
                    breakdown.apply(x, fault, Source.uniform(seed, 0, n));
                  }
                }));
  }

  /** Each block of points is the first block again, under another seed. */
  private static Source newRandomization(Source sound, Recipe recipe, Fault fault) {
    return Source.of(
        (dimension, size, seed) -> {
          long[] block = {0};
          Source.Points[] points = {sound.points(dimension, size, seed)};
          return (n, x) -> {
            if (n / fault.index() != block[0]) {
              block[0] = n / fault.index();
              points[0] =
                  sound.points(dimension, size, block[0] == 0 ? seed : Hash.key(seed, block[0]));
            }
            points[0].at(n % fault.index(), x);
          };
        });
  }
}
