package qmcheck.internal.battery.trials;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import qmcheck.internal.battery.trials.FaultKind.Due;
import qmcheck.internal.battery.trials.Recipe.Fault;
import qmcheck.internal.random.Hash;
import qmcheck.internal.random.Permutation;

/** Faults in the values of axes, whatever the construction. */
final class AxisFaults {
  private AxisFaults() {}

  static List<FaultKind> all() {
    return List.of(
        badValue("one", 1),
        badValue("nan", Double.NaN),
        badValue("negative", -0.25),
        onAxis("constant", (x, fault) -> fault.size() / 8.0)
            .sizes(0, 3, 4)
            .causes("past-dimension-limit", "unrandomized-axis"),
        onAxis("squared", (x, fault) -> x[fault.axis()] * x[fault.axis()]),
        onAxis("narrowed", (x, fault) -> x[fault.axis()] * fault.size() / 100)
            .sizes(50, 75, 90)
            .causes("scaled-axis", "wrong-scale", "narrow-shift"),
        copy("copy", x -> x),
        copy("mirror", x -> (1 - x) % 1),
        copy("shifted-copy", x -> (x + 0.3) % 1),
        new FaultKind(
                "delayed-copy",
                Due.WARN_OR_FAIL,
                (sound, recipe, fault) ->
                    sound.withAxis(
                        fault.axis(), sound.reindexed(n -> n + fault.size()), fault.partner()))
            .axes(2)
            .sizes(1, 2, 7)
            .in(recipe -> recipe.isSequence() && recipe.isUnpadded())
            .causes("delayed-axis", "copied-axis", "common-factor", "integer-relation")
            .causes("dependent-digits", "shared-shift"),
        new FaultKind(
                "random-axis",
                Due.WARN_OR_FAIL,
                (sound, recipe, fault) ->
                    sound.edited(
                        (n, x, seed) -> x[fault.axis()] = Source.uniform(seed, fault.axis(), n)))
            .axes(1)
            .in(recipe -> recipe.isUnpadded() && recipe.isRandomized())
            .causes("independent-values"),
        new FaultKind(
                "random",
                Due.FAIL,
                (sound, recipe, fault) ->
                    Source.of(
                        (dimension, size, seed) ->
                            (n, x) -> Arrays.setAll(x, j -> Source.uniform(seed, j, n))))
            .in(recipe -> recipe.isUnpadded() && recipe.isRandomized())
            .causes("independent-values"),
        new FaultKind("latin", Due.FAIL, (sound, recipe, fault) -> latinHypercube())
            .in(recipe -> recipe.dimension() > 1 && recipe.isUnpadded() && recipe.isRandomized())
            .dependingOnSize()
            .causes("latin-hypercube", "independent-axes"),
        new FaultKind("shuffled-axes", Due.FAIL, (sound, recipe, fault) -> shuffledAxes(sound))
            .in(recipe -> recipe.dimension() > 1 && recipe.dimension() <= 6)
            .in(recipe -> recipe.isUnpadded() && recipe.isRandomized())
            .in(recipe -> recipe.construction().isBinaryNet())
            .causes("latin-hypercube", "independent-axes"));
  }

  private static FaultKind badValue(String name, double value) {
    return new FaultKind(
            name,
            Due.FAIL,
            (sound, recipe, fault) ->
                sound.edited(
                    (n, x, seed) -> {
                      if (n == fault.index()) {
                        x[fault.axis()] = value;
                      }
                    }))
        .axes(1)
        .indices(2, Route.SAMPLE - 1);
  }

  private static FaultKind onAxis(String name, ToDoubleBiFunction<double[], Fault> value) {
    return new FaultKind(
            name,
            Due.FAIL,
            (sound, recipe, fault) ->
                sound.edited((n, x, seed) -> x[fault.axis()] = value.applyAsDouble(x, fault)))
        .axes(1);
  }

  private static FaultKind copy(String name, DoubleUnaryOperator map) {
    return onAxis(name, (x, fault) -> map.applyAsDouble(x[fault.partner()]))
        .axes(2)
        .causes("copied-axis", "shared-shift", "integer-relation", "dependent-digits")
        .causes("borrowed-row", "common-factor");
  }

  private static Source latinHypercube() {
    return Source.of(
        (dimension, size, seed) -> {
          long[] keys = Hash.keys(seed, dimension);
          return (n, x) ->
              Arrays.setAll(
                  x,
                  j -> (Permutation.apply(keys[j], size, n) + Source.uniform(seed, j, n)) / size);
        });
  }

  /** Keeps each axis and destroys the joint structure, by an order of its own for each. */
  private static Source shuffledAxes(Source sound) {
    return Source.of(
        (dimension, size, seed) -> {
          long[] keys = Hash.keys(~seed, dimension);
          Source.Points points = sound.points(dimension, size, seed);
          double[] buffer = new double[dimension];
          return (n, x) -> {
            for (int j = 0; j < dimension; j++) {
              points.at(Composition.shuffle(n, keys[j]), buffer);
              x[j] = buffer[j];
            }
          };
        });
  }
}
