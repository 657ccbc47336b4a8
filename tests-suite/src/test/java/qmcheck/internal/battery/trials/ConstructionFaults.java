package qmcheck.internal.battery.trials;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.battery.trials.FaultKind.Due;
import qmcheck.internal.battery.trials.Recipe.Fault;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.JoeKuo;

/** Faults in the matrices, bases and components of particular constructions. */
final class ConstructionFaults {
  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  /** Past so many axes, chance ties four of them too often for a tie to be a sure fault. */
  private static final int FEW_AXES = 6;

  private ConstructionFaults() {}

  static List<FaultKind> all() {
    return List.of(
        inTable("borrowed-row", (columns, f) -> setRow(columns, f.axis(), row(f.axis() + f.size())))
            .sizes(40, 100)
            .causes("borrowed-row"),
        inTable("mistyped-value", ConstructionFaults::mistype).causes("changed-initial-value"),
        inTable("unit-values", (columns, fault) -> setUnitValues(columns))
            .in(recipe -> recipe.dimension() >= 6)
            .causes("unit-initial-values"),
        inMatrices(
                "singular-matrix",
                Due.FAIL,
                (columns, f) -> columns[f.axis()][f.size()] = columns[f.axis()][f.size() - 1])
            .axes(1)
            .sizes(2, 5, 9)
            .mergingValues()
            .causes("singular-matrix"),
        inMatrices("four-digits", Due.FAIL, ConstructionFaults::sumThreeMatrices)
            .axes(4)
            .visibleIf((recipe, fault) -> recipe.route() == Route.SEEKABLE)
            // A sum of three matrices may be singular.
            .causes("related-axes", "singular-matrix"),
        new FaultKind("four-components", Due.WARN_OR_FAIL, ConstructionFaults::sumThreeAxes)
            .axes(4)
            .in(recipe -> recipe.construction() == Construction.LATTICE && recipe.isUnpadded())
            .visibleIf((r, fault) -> r.route() == Route.SEEKABLE && r.dimension() <= FEW_AXES)
            .causes("related-axes", "integer-relation"),
        new FaultKind(
                "even-component",
                Due.FAIL,
                (sound, recipe, f) ->
                    sound.edited((n, x, seed) -> x[f.axis()] = x[f.axis()] * f.size() % 1))
            .axes(1)
            .sizes(2, 8)
            .mergingValues()
            .in(recipe -> recipe.construction() == Construction.LATTICE && recipe.isUnpadded())
            .causes("common-factor", "integer-relation", "short-period"),
        inHalton(
                "common-factor",
                Due.FAIL,
                (n, x, f) -> x[f.axis()] = inverse(n, multiple(f), d -> d))
            .axes(2)
            .sizes(2, 3)
            .causes("common-factor", "wrong-base"),
        inHalton(
                "merged-digits",
                Due.FAIL,
                (n, x, f) -> x[f.axis()] = inverse(n, PRIMES[f.axis()], d -> d == 1 ? 2 : d))
            .axes(1)
            .where((recipe, fault) -> fault.axis() > 0)
            .causes("permutation-not-one-to-one"),
        inHalton("digit-at-power", Due.FAIL, ConstructionFaults::dropDigitAtPowers)
            .axes(1)
            .causes("digit-at-power"),
        inHalton("poor-multipliers", Due.WARN_OR_FAIL, ConstructionFaults::multiplyDigits)
            .axes(1)
            .in(recipe -> recipe.dimension() == 3)
            .sizes(1)
            .undoneBy(recipe -> recipe.without("size"))

            // They put the points near the planes x − 2y − z = constant.
            .causes("poor-multipliers", "wrong-base", "integer-relation"));
  }

  private interface HaltonEdit {
    void apply(long index, double[] point, Fault fault);
  }

  private static FaultKind inMatrices(String name, Due due, BiConsumer<long[][], Fault> change) {
    return new FaultKind(
            name,
            due,
            (sound, recipe, fault) ->
                Composition.sound(recipe, columns -> change.accept(columns, fault)))
        .in(recipe -> recipe.construction().isBinaryNet() && recipe.isUnpadded())
        .causes("dependent-digits");
  }

  /** A scramble hides the table, and another valid row is then no fault. */
  private static FaultKind inTable(String name, BiConsumer<long[][], Fault> change) {
    return inMatrices(name, Due.WARN_OR_FAIL, change)
        .axes(1)
        .where((recipe, fault) -> fault.axis() >= 2)
        .in(recipe -> recipe.construction() == Construction.SOBOL && recipe.isInPlace())
        .in(recipe -> recipe.dimension() >= 4)
        .in(r -> !r.isRandomized() || r.scramble() == Recipe.Scramble.DIGITAL_SHIFT);
  }

  private static FaultKind inHalton(String name, Due due, HaltonEdit edit) {
    return new FaultKind(
            name,
            due,
            (sound, recipe, fault) ->
                Composition.rounded(
                    sound.edited((n, x, seed) -> edit.apply(n, x, fault)), recipe.word()))
        .in(recipe -> recipe.construction() == Construction.HALTON && recipe.isInPlace())
        .in(recipe -> !recipe.isRandomized() && recipe.dimension() <= PRIMES.length);
  }

  private static DirectionTable.Row row(int axis) {
    return JoeKuo.table().row(axis + 1);
  }

  private static void setRow(long[][] columns, int axis, DirectionTable.Row row) {
    columns[axis] = row.columns(columns[axis].length);
  }

  private static void mistype(long[][] columns, Fault fault) {
    long[] values = row(fault.axis()).initialValues();
    values[values.length - 1] ^= 2;
    setRow(columns, fault.axis(), row(fault.axis()).withInitialValues(values));
  }

  private static void setUnitValues(long[][] columns) {
    for (int axis = 1; axis < columns.length; axis++) {
      long[] ones = new long[row(axis).degree()];
      Arrays.fill(ones, 1);
      setRow(columns, axis, row(axis).withInitialValues(ones));
    }
  }

  /** Returns the partner, and the first two other axes that are not the spoilt one. */
  private static int[] threeOthers(Fault fault) {
    return IntStream.of(fault.partner(), 0, 1, 2, 3)
        .filter(axis -> axis != fault.axis())
        .distinct()
        .limit(3)
        .toArray();
  }

  private static void sumThreeMatrices(long[][] columns, Fault fault) {
    int[] of = threeOthers(fault);
    Arrays.setAll(
        columns[fault.axis()], k -> columns[of[0]][k] ^ columns[of[1]][k] ^ columns[of[2]][k]);
  }

  private static Source sumThreeAxes(Source sound, Recipe recipe, Fault fault) {
    int[] of = threeOthers(fault);
    return sound.edited((n, x, seed) -> x[fault.axis()] = (x[of[0]] + x[of[1]] + x[of[2]]) % 1);
  }

  /**
   * These multipliers give three axes a hundred times the χ² that they have at size 0, with none.
   */
  private static void multiplyDigits(long index, double[] point, Fault fault) {
    int[] bases = {5, 41, 53};
    int[] multipliers = {3, 13, 19};
    for (int k = 0; k < bases.length; k++) {
      int base = bases[k];
      int multiplier = fault.size() == 0 ? 1 : multipliers[k];
      point[(fault.axis() + k) % bases.length] = inverse(index, base, d -> d * multiplier % base);
    }
  }

  private static int multiple(Fault fault) {
    return PRIMES[fault.partner()] * fault.size();
  }

  /** A digit count from a rounded logarithm is one short at exact powers. */
  private static void dropDigitAtPowers(long index, double[] point, Fault fault) {
    long base = PRIMES[fault.axis()];
    for (long power = base * base; power <= index; power *= base) {
      if (power == index) {
        point[fault.axis()] = 0;
      }
    }
  }

  private static double inverse(long index, int base, IntUnaryOperator digit) {
    double value = 0;
    double weight = 1;
    for (long rest = index; rest > 0; rest /= base) {
      weight /= base;
      value += digit.applyAsInt((int) (rest % base)) * weight;
    }
    return value;
  }
}
